import type { TSESLint } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { File } from "../check/file.js";

export type Context = Readonly<TSESLint.RuleContext<string, []>>;

/** The file that is being linted, which all our rules share. */
export interface LintedFile {
  readonly file: File;
  /** How much further a node is in the linter's text than in TypeScript's. */
  readonly shiftOf: (node: ts.Node) => number;
}
