// What the rules need of a TypeScript, of whichever version.
import type ts from "typescript";
import type { Checker } from "../checkers/checker.js";

/** A compiler's `SyntaxKind`. */
export type Kinds = Readonly<Record<keyof typeof ts.SyntaxKind, number>>;

export interface ParsingError {
  readonly position: number;
  readonly message: string;
}

/** A tsconfig that has been read. */
export interface Config {
  readonly file: string;
  readonly fileNames: readonly string[];
  readonly options: ts.CompilerOptions;
  readonly projectReferences: readonly ts.ProjectReference[];
}

export interface Program {
  readonly checker: Checker;
  /** All its files, with the dependencies' among them. */
  readonly fileNames: readonly string[];
  sourceOf(file: string): ts.SourceFile | undefined;
  syntaxErrorsIn(source: ts.SourceFile): ParsingError[];
  /** The declaration of the module that an import names, if TypeScript has types for it. */
  moduleOf(name: ts.StringLiteralLike): ts.Node | undefined;
  /** Whether an import leads to a file, even one that has no types. */
  resolves(name: ts.StringLiteralLike): boolean;
  /** Another program, in which one of the files has this text. This one stays as it is. */
  withText(file: string, text: string): Program;
  close(): void;
}

export interface Compiler {
  readonly version: string;
  readonly kinds: Kinds;
  /** It refuses a tsconfig that is broken, and one that includes a folder which cannot be read. */
  readConfig(file: string): Config;
  /** Opens a program on the files as they are on disk now. */
  open(config: Config): Program;
  close(): void;
}

/** So a project that is referred to need not have been built. */
export const FROM_SOURCES = { disableSourceOfProjectReferenceRedirect: false };

export const syntaxError = (position: number, text: string): ParsingError => ({
  position,
  message: `Parsing error: ${text}`,
});
