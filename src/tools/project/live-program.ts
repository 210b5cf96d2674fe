// A program that stays open while its files are edited. It has no watcher and no timer, so that it
// keeps no process alive: whoever uses it asks it to look at the disk.
import { dirname, join } from "node:path";
import type ts from "typescript";
import type { Compiler, Config, Program } from "./compilers/compiler.js";
import { stampOf } from "./files.js";
import { checkReadable } from "./folders.js";

export interface OpenFile {
  readonly compiler: Compiler;
  readonly program: Program;
  readonly source: ts.SourceFile;
}

/** These files, their folders, and those that packages are installed in. A new module changes one of the folders. */
function withFolders(files: readonly string[]): string[] {
  const folders = new Set(files.map((file) => dirname(file)));
  // A Set's loop also visits what is added on the way.
  const above = new Set(folders);
  for (const folder of above) above.add(dirname(folder));
  return [...files, ...folders, ...[...above].map((folder) => join(folder, "node_modules"))];
}

export class LiveProgram {
  private onDisk: Program | undefined;
  /** The same with the unsaved text of one file. Other files are always read from the disk, since nobody says when one is closed. */
  private edited: Program | undefined;
  private stamps = new Map<string, string>();

  constructor(
    private readonly compiler: Compiler,
    private config: Config,
  ) {}

  /** Takes the tsconfig as it is now, and closes the program if that or any file has changed. */
  refresh(config: Config): void {
    const isSame =
      JSON.stringify(config) === JSON.stringify(this.config) &&
      [...this.stamps].every(([path, stamp]) => stampOf(path) === stamp);
    this.config = config;
    if (!isSame) this.close();
  }

  /** One of the program's files, with this text. */
  open(file: string, text: string): OpenFile | undefined {
    const { compiler } = this;
    const onDisk = (this.onDisk ??= this.read());
    const saved = onDisk.sourceOf(file);
    if (saved?.text === text) return { compiler, program: onDisk, source: saved };
    if (!saved && !this.config.fileNames.includes(file)) return undefined;

    const program = onDisk.withText(file, text);
    this.edited?.close();
    this.edited = program;
    const source = program.sourceOf(file);
    return source && { compiler, program, source };
  }

  close(): void {
    this.edited?.close();
    this.onDisk?.close();
    this.edited = this.onDisk = undefined;
    this.stamps.clear();
  }

  private read(): Program {
    const { fileNames } = this.config;
    fileNames.forEach(checkReadable);
    // Before they are read, so that a change in between is not missed.
    this.stamps = new Map(withFolders(fileNames).map((path) => [path, stampOf(path)]));
    const readAt = Date.now();
    const program = this.compiler.open(this.config);
    // What they import is known only now.
    for (const path of withFolders(program.fileNames))
      if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path, readAt));
    return program;
  }
}
