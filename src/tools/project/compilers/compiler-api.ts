// TypeScript 5 and 6, which run in this process.
import { dirname } from "node:path";
import type TS from "typescript";
import { compilerApiChecker } from "../checkers/compiler-api.js";
import { checkFoldersIn } from "../folders.js";
import { refuseBroken } from "../tsconfig.js";
import { type Compiler, type Config, FROM_SOURCES, syntaxError } from "./compiler.js";

export function readConfig(ts: typeof TS, file: string): TS.ParsedCommandLine {
  const refuse = (diagnostics: readonly TS.Diagnostic[]): void => {
    refuseBroken(
      file,
      diagnostics.map(({ code, messageText }) => ({
        code,
        text: ts.flattenDiagnosticMessageText(messageText, " "),
      })),
    );
  };
  let excluded: readonly string[] = [];
  const host: TS.ParseConfigFileHost = {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic(diagnostic) {
      refuse([diagnostic]);
    },
    readDirectory(root, extensions, excludes = [], ...rest) {
      excluded = excludes;
      return ts.sys.readDirectory(root, extensions, excludes, ...rest);
    },
  };
  const config = ts.getParsedCommandLineOfConfigFile(file, {}, host) as TS.ParsedCommandLine;
  refuse(ts.getConfigFileParsingDiagnostics(config));
  for (const [folder, flags] of Object.entries(config.wildcardDirectories ?? {}))
    checkFoldersIn(folder, {
      base: dirname(file),
      excluded,
      isDeep: flags === ts.WatchDirectoryFlags.Recursive,
    });
  return config;
}

/** Makes the programs of one project, which share the files of its dependencies. */
export class Programs {
  private readonly installed = new Map<string, TS.SourceFile | undefined>();

  constructor(private readonly ts: typeof TS) {}

  create(
    config: Pick<Config, "fileNames" | "options"> & Partial<Config>,
    overrides: Partial<TS.CompilerHost>,
  ): TS.Program {
    const options = { ...config.options, ...FROM_SOURCES };
    const host = this.ts.createCompilerHost(options, true);
    const parse = host.getSourceFile.bind(host);
    host.getSourceFile = (file, format) => {
      if (!file.includes("/node_modules/")) return parse(file, format);
      const key = file + JSON.stringify(format);
      if (!this.installed.has(key)) this.installed.set(key, parse(file, format));
      return this.installed.get(key);
    };
    return this.ts.createProgram({
      rootNames: config.fileNames,
      options,
      host: Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true }, overrides),
      projectReferences: config.projectReferences ?? [],
    });
  }
}

/** `JSDocParsingMode.ParseForTypeErrors`, with which tsc saves time. Before 5.3 it is ignored. */
const SKIP_DOC_COMMENTS = { jsDocParsingMode: 2 };

export function compilerApi(ts: typeof TS): Compiler {
  const programs = new Programs(ts);
  return {
    version: ts.version,
    kinds: ts.SyntaxKind,
    readConfig: (file) => ({ file, projectReferences: [], ...readConfig(ts, file) }),
    open(config) {
      const program = programs.create(config, SKIP_DOC_COMMENTS);
      return {
        checker: compilerApiChecker(ts, program),
        fileNames: program.getSourceFiles().map(({ fileName }) => fileName),
        sourceOf: (file) => program.getSourceFile(file),
        syntaxErrorsIn: (source) =>
          program
            .getSyntacticDiagnostics(source)
            .map(({ start, messageText }) =>
              syntaxError(start, ts.flattenDiagnosticMessageText(messageText, " ")),
            ),
        moduleOf: (name) => program.getTypeChecker().getSymbolAtLocation(name)?.declarations?.[0],
        resolves(name) {
          const { fileName, impliedNodeFormat } = name.getSourceFile();
          const options = program.getCompilerOptions();
          return !!ts.resolveModuleName(
            name.text,
            fileName,
            options,
            ts.sys,
            undefined,
            undefined,
            impliedNodeFormat,
          ).resolvedModule;
        },
        close: () => undefined,
      };
    },
    close: () => undefined,
  };
}
