// TypeScript 5 and 6, which run in this process.
import { dirname } from "node:path";
import type TS from "typescript";
import { compilerApiChecker } from "../checkers/compiler-api.js";
import { stampOf } from "../files.js";
import { checkFoldersIn } from "../folders.js";
import { refuseBroken } from "../tsconfig.js";
import { type Compiler, type Config, FROM_SOURCES, type Program, syntaxError } from "./compiler.js";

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

type ProgramConfig = Pick<Config, "fileNames" | "options"> & Partial<Config>;

/** Makes the programs of one project, which share the files of its dependencies. */
export class Programs {
  private readonly installed = new Map<string, [stamp: string, TS.SourceFile | undefined]>();

  constructor(private readonly ts: typeof TS) {}

  hostOf(config: ProgramConfig, overrides: Partial<TS.CompilerHost>): TS.CompilerHost {
    const host = this.ts.createCompilerHost({ ...config.options, ...FROM_SOURCES }, true);
    const parse = host.getSourceFile.bind(host);
    host.getSourceFile = (file, format) => {
      if (!file.includes("/node_modules/")) return parse(file, format);
      const [key, stamp] = [file + JSON.stringify(format), stampOf(file)];
      if (this.installed.get(key)?.[0] !== stamp)
        this.installed.set(key, [stamp, parse(file, format)]);
      return this.installed.get(key)?.[1];
    };
    return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true }, overrides);
  }

  create(config: ProgramConfig, host: TS.CompilerHost, oldProgram?: TS.Program): TS.Program {
    return this.ts.createProgram({
      rootNames: config.fileNames,
      options: { ...config.options, ...FROM_SOURCES },
      host,
      projectReferences: config.projectReferences ?? [],
      ...(oldProgram && { oldProgram }),
    });
  }
}

/** `JSDocParsingMode.ParseForTypeErrors`, with which tsc saves time. Before 5.3 it is ignored. */
const SKIP_DOC_COMMENTS = { jsDocParsingMode: 2 };

export function compilerApi(ts: typeof TS): Compiler {
  const programs = new Programs(ts);

  /** `parsed` has the files that an earlier program has read. Only the others come from the disk. */
  function open(config: Config, parsed: Map<string, Parsed>, old?: TS.Program): Program {
    const host = programs.hostOf(config, SKIP_DOC_COMMENTS);
    const read = host.getSourceFile.bind(host);
    const exists = host.fileExists.bind(host);
    host.fileExists = (file) => parsed.has(file) || exists(file);
    host.getSourceFile = (file, format) => {
      const known = parsed.get(file) ?? read(file, format);
      const source =
        typeof known === "string" ? ts.createSourceFile(file, known, format, true) : known;
      if (source) parsed.set(file, source);
      return source;
    };
    const program = programs.create(config, host, old);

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
      resolves: (name) => resolves(ts, name, program.getCompilerOptions()),
      withText: (file, text) => open(config, new Map(parsed).set(file, text), program),
      close: () => undefined,
    };
  }

  return {
    version: ts.version,
    kinds: ts.SyntaxKind,
    readConfig(file) {
      const { fileNames, options, projectReferences = [] } = readConfig(ts, file);
      return { file, fileNames, options, projectReferences };
    },
    open: (config) => open(config, new Map()),
    close: () => undefined,
  };
}

/** A file's tree, or a text that is yet to be parsed. */
type Parsed = TS.SourceFile | string;

function resolves(ts: typeof TS, name: TS.StringLiteralLike, options: TS.CompilerOptions): boolean {
  const { fileName, impliedNodeFormat: format } = name.getSourceFile();
  return !!ts.resolveModuleName(name.text, fileName, options, ts.sys, undefined, undefined, format)
    .resolvedModule;
}
