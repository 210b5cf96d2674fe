// What a migration needs to know of a project. The command finds it.
import type TS from "typescript";

/** One tsconfig of a project. */
export interface Part {
  readonly folder: string;
  readonly config: TS.ParsedCommandLine;
  /** The scripts and the components in its folder that no tsconfig names. */
  readonly unnamed: string[];
}

/** The text that a file will have, if it changes. */
export type TextOf = (file: string) => string | undefined;

export interface Project {
  /** Each comes after those that it refers to. */
  readonly parts: readonly Part[];
  /** Whether a file of a program may be written to. Any other is a dependency. */
  owns(source: TS.SourceFile): boolean;
  /** A part's files as they are now, with the tests beside them. */
  programOf(part: Part): TS.Program;
  /** What the tsconfig will check once the files have these texts, and trygen is installed. */
  migratedProgramOf(part: Part, textOf: TextOf): TS.Program;
}
