// Which files belong to a project: its tsconfig, the ones that it refers to, and the tests beside them.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type TS from "typescript";
import type { Part, Project, TextOf } from "../migrate/project.js";
import { Refusal } from "../migrate/refusal.js";
import { ts } from "../migrate/typescript.js";

export function findTsconfig(given: string): string {
  const path = resolve(given);
  const file =
    existsSync(path) && statSync(path).isDirectory() ? join(path, "tsconfig.json") : path;
  // If the file is a link, its paths start from where the link is, as they do for tsc.
  if (existsSync(file)) return join(realpathSync(dirname(file)), basename(file));
  throw new Refusal(`There is no ${file}. Name the project's tsconfig.json, or its folder.`);
}

/** "No inputs", as in a tsconfig that only has references, and options that this TypeScript does not know. */
const HARMLESS = [18002, 18003, 5023, 5024, 5025, 6046];

function readConfig(file: string): TS.ParsedCommandLine {
  const refuse = ({ messageText }: TS.Diagnostic): never => {
    throw new Refusal(`Cannot use ${file}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  const config = ts.getParsedCommandLineOfConfigFile(file, {}, host) as TS.ParsedCommandLine;
  const error = ts
    .getConfigFileParsingDiagnostics(config)
    .find(({ code }) => !HARMLESS.includes(code));
  return error ? refuse(error) : config;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const COMPONENT = /\.(vue|svelte|astro)$/;
const BUILT = /^(\..*|node_modules|dist|build|out|coverage)$/;

/** It stays out of what is built, and of other packages and projects. */
const scriptsIn = (folder: string, isTop = false): string[] => {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (
    !isTop &&
    entries.some(
      ({ name }) =>
        name === "package.json" || (name === "tsconfig.json" && !isTest(`${basename(folder)}/`)),
    )
  )
    return [];
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return BUILT.test(entry.name) ? [] : scriptsIn(path);
    return entry.isFile() && (SCRIPT.test(path) || COMPONENT.test(path)) ? [path] : [];
  });
};

const isTest = (path: string): boolean =>
  /\.(test|spec)\.\w+$|(^|[\\/])(tests?|__tests__|__mocks__)[\\/]/.test(path);

function isInside(folder: string | undefined, file: string): boolean {
  const path = folder === undefined ? ".." : relative(folder, file);
  return !path.startsWith("..") && !isAbsolute(path);
}

export class ProjectOnDisk implements Project {
  readonly parts: Part[] = [];
  private readonly named = new Set<string>();
  /** The dependencies' files, which every program shares. */
  private readonly installed = new Map<string, TS.SourceFile | undefined>();
  private latest: [Part, TS.Program] | undefined;
  private readonly verdicts = new Map<string, boolean>();

  constructor(tsconfig: string) {
    const configs = new Map<string, TS.ParsedCommandLine>();
    const seen = new Set<string>();
    const add = (file: string): void => {
      if (seen.has(file)) return;
      seen.add(file);
      const config = readConfig(file);
      for (const reference of config.projectReferences ?? [])
        add(resolve(ts.resolveProjectReferencePath(reference)));
      configs.set(file, config);
      for (const name of config.fileNames) this.named.add(resolve(name));
    };
    add(tsconfig);

    for (const [file, config] of configs) {
      const folder = dirname(file);
      const isNew =
        config.fileNames.length > 0 &&
        !this.parts.some((part) => part.folder === folder && part.unnamed.length > 0);
      const unnamed = (isNew ? scriptsIn(folder, true) : []).filter(
        (each) => !this.named.has(each) && !isInside(config.options.outDir, each),
      );
      this.parts.push({ folder, config, unnamed });
    }
  }

  owns({ fileName, isDeclarationFile }: TS.SourceFile): boolean {
    let verdict = this.verdicts.get(fileName);
    if (verdict === undefined) {
      const real = realpathSync(fileName);
      const isBeside = ({ folder, config }: Part): boolean =>
        isInside(folder, real) && !isInside(config.options.outDir, real);
      const isInstalled = this.parts.every(({ folder }) =>
        /(^|[\\/])node_modules[\\/]/.test(relative(folder, real)),
      );
      verdict =
        SCRIPT.test(real) &&
        !isInstalled &&
        (this.named.has(real) || (!isDeclarationFile && this.parts.some(isBeside)));
      this.verdicts.set(fileName, verdict);
    }
    return verdict;
  }

  /** A tsconfig often leaves the tests out, and they must move with the code that they test. */
  programOf(part: Part): TS.Program {
    if (this.latest?.[0] === part) return this.latest[1];
    const { folder, config, unnamed } = part;
    const tests = unnamed.filter((file) => SCRIPT.test(file) && isTest(relative(folder, file)));
    const options = tests.some((file) => /jsx?$/.test(file)) ? { allowJs: true } : {};
    this.latest = [
      part,
      this.create({ ...config, fileNames: [...config.fileNames, ...tests] }, options),
    ];
    return this.latest[1];
  }

  /** Just what the tsconfig names, and what that imports. */
  namedProgramOf({ config }: Part): TS.Program {
    return this.create(config, {});
  }

  migratedProgramOf({ config }: Part, textOf: TextOf): TS.Program {
    const types = fileURLToPath(new URL("../types/cjs/index.d.ts", import.meta.url));
    return this.create(config, { paths: { trygen: [types], ...config.options.paths } }, textOf);
  }

  private create(
    config: TS.ParsedCommandLine,
    more: TS.CompilerOptions,
    textOf?: TextOf,
  ): TS.Program {
    const options = { ...config.options, ...more, disableSourceOfProjectReferenceRedirect: false };
    const host = ts.createCompilerHost(options, true);
    const parse = host.getSourceFile.bind(host);
    host.readFile = (file) => textOf?.(resolve(file)) ?? ts.sys.readFile(file);
    host.getSourceFile = (file, format) => {
      if (!file.includes("/node_modules/")) return parse(file, format);
      const key = file + JSON.stringify(format);
      if (!this.installed.has(key)) this.installed.set(key, parse(file, format));
      return this.installed.get(key);
    };
    return ts.createProgram({
      rootNames: config.fileNames,
      options,
      // So a project that is referred to need not have been built.
      host: Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true }),
      projectReferences: config.projectReferences ?? [],
    });
  }
}
