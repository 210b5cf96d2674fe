// The projects that a linter has asked about. They stay open, and follow the disk.
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { Compiler, Config } from "./compilers/compiler.js";
import { compilerPathOf, loadCompiler } from "./compilers/load.js";
import { isBeside, isSource, slashed } from "./files.js";
import { LiveProgram, type OpenFile } from "./live-program.js";
import { tsconfigsAbove, withReferences } from "./tsconfig.js";

/** What was read from the disk is trusted for this long. A run over many files must not read it all again for each. */
const TRUSTED_MS = 1500;

/** A tsconfig as it was last read. */
interface Project {
  readonly config: Config;
  readonly listed: Set<string>;
  readonly program: LiveProgram;
  readonly readAt: number;
}

export class Workspace {
  private readonly compilers = new Map<string, Compiler>();
  private readonly projects = new Map<string, Project>();

  /** A file with this text, in the project that has it. It is nothing if no tsconfig has the file. */
  open(path: string, text: string): OpenFile | undefined {
    if (!isSource(path) || !existsSync(dirname(path))) return undefined;
    const file = slashed(join(realpathSync(dirname(path)), basename(path)));
    const createdAt = statSync(file, { throwIfNoEntry: false })?.ctimeMs;

    for (const tsconfig of tsconfigsAbove(file)) {
      const read = (since: number): Project[] => this.withReferences(tsconfig, since);
      const lists = ({ listed }: Project): boolean => listed.has(file);
      const projects = read(Date.now() - TRUSTED_MS);
      // A file that has only just been made is in no list yet. A list that seems a little newer may
      // lack it too, since the file system's clock lags behind ours.
      const owner = projects.find(lists) ?? read((createdAt ?? 0) + TRUSTED_MS).find(lists);
      if (owner) return owner.program.open(file, text);
      const opened =
        createdAt === undefined
          ? openUnsaved(projects, file, text)
          : openImported(projects, file, text);
      if (opened) return opened;
    }
    return undefined;
  }

  close(): void {
    for (const compiler of this.compilers.values()) compiler.close();
    this.compilers.clear();
    this.projects.clear();
  }

  /** A tsconfig and those that it refers to. Each is read again, unless that was done after `since`. */
  private withReferences(tsconfig: string, since: number): Project[] {
    const read = (file: string): Config => {
      const known = this.projects.get(file);
      if (known && known.readAt > since) return known.config;
      const compiler = this.compilerOf(tsconfig);
      const config = compiler.readConfig(file);
      const program = known?.program ?? new LiveProgram(compiler, config);
      program.refresh(config);
      this.projects.set(file, {
        config,
        listed: new Set(config.fileNames),
        program,
        readAt: Date.now(),
      });
      return config;
    };
    return [...withReferences(tsconfig, read).keys()].map(
      (file) => this.projects.get(file) as Project,
    );
  }

  private compilerOf(tsconfig: string): Compiler {
    const path = compilerPathOf(tsconfig);
    const compiler = this.compilers.get(path) ?? loadCompiler(tsconfig);
    this.compilers.set(path, compiler);
    return compiler;
  }
}

/** A file that a project does not list, but that its sources import. The command checks those too. */
function openImported(projects: Project[], file: string, text: string): OpenFile | undefined {
  for (const { config, listed, program } of projects) {
    const isOwn = listed.size > 0 && isBeside(dirname(config.file), config.options.outDir, file);
    const opened = isOwn && program.open(file, text);
    if (opened) return opened;
  }
  return undefined;
}

/** A file that has never been saved goes with the files of its kind in its folder. */
function openUnsaved(projects: Project[], file: string, text: string): OpenFile | undefined {
  const isSibling = (other: string): boolean =>
    dirname(other) === dirname(file) && extname(other) === extname(file);
  const owner = projects.find(({ config }) => config.fileNames.some(isSibling));
  if (!owner) return undefined;
  const { config, program } = owner;
  program.refresh({ ...config, fileNames: [...config.fileNames, file] });
  return program.open(file, text);
}
