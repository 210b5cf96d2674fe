// TypeScript 7, which is a native program that `typescript/sync` starts and talks to.
import { dirname } from "node:path";
import type ts from "typescript";
import { type Checker, isOn } from "../checkers/checker.js";
import { nativeApiChecker, type NativeChecker } from "../checkers/native-api.js";
import { checkReadable, isExcluded } from "../folders.js";
import { type ConfigError, refuseBroken } from "../tsconfig.js";
import {
  type Compiler,
  type Config,
  FROM_SOURCES,
  type Kinds,
  type Program,
  syntaxError,
} from "./compiler.js";

// The parts of `typescript/sync`, `typescript/ast` and `typescript/fs` that are used here.

interface NativeProgram {
  readonly id: unknown;
  getProject(): { readonly checker: NativeChecker };
  getSourceFileNames(): readonly string[];
  getSourceFile(file: string): ts.SourceFile | undefined;
  getSyntacticDiagnostics(file: string): readonly { pos: number; text: string }[];
  getResolvedModuleFromModuleSpecifier(name: ts.Node): object | undefined;
}

/** The state of all files at one moment, with the programs that are made of them. */
interface Snapshot {
  readonly operation: { readonly createdPrograms: readonly [NativeProgram] };
  getProgram(id: unknown): NativeProgram;
  update(changes: object): Snapshot;
  dispose(): void;
}

interface Api {
  readConfigFile(file: string): { error?: ConfigError };
  parseConfigFile(file: string): Omit<Config, "file" | "projectReferences"> & {
    errors: ConfigError[];
    raw?: { exclude?: string[] };
  };
  createSnapshot(changes: object): Snapshot;
  batch(...requests: unknown[]): unknown;
  close(): void;
}

export interface NativeModules {
  readonly version: string;
  readonly API: new (options: object) => Api;
  readonly TypeFlags: Checker["flags"];
  readonly ObjectFlags: { readonly Anonymous: number };
  readonly SyntaxKind: Kinds;
  readonly createFileSystemLayer: (files: [name: string, text: string][]) => unknown;
  readonly serverFS: { readonly useOS: unknown };
}

/** Whoever takes over one operation of the compiler's file system must say what to do for each of the others. */
const FILE_SYSTEM = [
  "directoryExists",
  "fileExists",
  "readFile",
  "realpath",
  "stat",
  "writeFile",
  "removeFile",
];

export function nativeApi(
  {
    version,
    API,
    TypeFlags,
    ObjectFlags,
    SyntaxKind,
    createFileSystemLayer,
    serverFS,
  }: NativeModules,
  tsconfig: string,
): Compiler {
  const listed: string[] = [];
  const fs = {
    ...Object.fromEntries(FILE_SYSTEM.map((operation) => [operation, serverFS.useOS])),
    // The compiler lists each folder itself, and would pass over one that it cannot read.
    getAccessibleEntries(folder: string): unknown {
      listed.push(folder);
      return serverFS.useOS;
    },
  };
  const api = new API({ cwd: dirname(tsconfig), fs });

  function programOf(config: Config, snapshot: Snapshot, program: NativeProgram): Program {
    const { checker } = program.getProject();
    return {
      checker: nativeApiChecker(checker, {
        flags: TypeFlags,
        objectFlags: ObjectFlags,
        hasStrictNullChecks: isOn("strictNullChecks", config.options, version),
        batch: (requests) => api.batch(...requests),
      }),
      get fileNames() {
        return program.getSourceFileNames();
      },
      sourceOf: (file) => program.getSourceFile(file),
      syntaxErrorsIn: ({ fileName }) =>
        program.getSyntacticDiagnostics(fileName).map(({ pos, text }) => syntaxError(pos, text)),
      moduleOf: (name) => checker.getSymbolAtLocation(name)?.declarations[0]?.resolve(),
      resolves: (name) => !!program.getResolvedModuleFromModuleSpecifier(name),
      withText(file, text) {
        const fileSystem = createFileSystemLayer([[file, text]]);
        const next = snapshot.update({ fileSystem, ensurePrograms: true });
        return programOf(config, next, next.getProgram(program.id));
      },
      close() {
        snapshot.dispose();
      },
    };
  }

  return {
    version,
    kinds: SyntaxKind,
    readConfig(file) {
      // `parseConfigFile` reads what it can of broken JSON, and says nothing of the rest.
      const { error } = api.readConfigFile(file);
      if (error) refuseBroken(file, [error]);
      listed.length = 0;
      const { errors, raw, ...config } = api.parseConfigFile(file);
      refuseBroken(file, errors);
      const search = { base: dirname(file), excluded: raw?.exclude ?? [] };
      listed.filter((folder) => !isExcluded(folder, search)).forEach(checkReadable);
      return { file, projectReferences: [], ...config };
    },
    open(config) {
      const { fileNames: rootFiles, options, projectReferences } = config;
      const compilerOptions = { ...options, ...FROM_SOURCES };
      const snapshot = api.createSnapshot({
        createPrograms: [{ rootFiles, compilerOptions, options: { projectReferences } }],
      });
      return programOf(config, snapshot, snapshot.operation.createdPrograms[0]);
    },
    close() {
      api.close();
    },
  };
}
