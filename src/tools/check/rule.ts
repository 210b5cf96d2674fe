import type ts from "typescript";
import type { File } from "./file.js";
import type { Kind, Nodes } from "./syntax/kinds.js";

/** A change to the code: this text goes before the node, after it, or in its place. */
export interface Edit {
  readonly node: ts.Node;
  readonly place: "before" | "after" | "instead";
  readonly text: string;
}

export const edit = (place: Edit["place"], node: ts.Node, text: string): Edit => ({
  node,
  place,
  text,
});

export type Range = [start: number, end: number];

export const rangeOf = (node: ts.Node): Range => [node.getStart(), node.end];

/** An edit as linters have it: this text takes the place of that range. */
export interface Change {
  readonly range: Range;
  readonly text: string;
}

export function changeOf({ node, place, text }: Edit): Change {
  const [start, end] = rangeOf(node);
  return { range: [place === "after" ? end : start, place === "before" ? start : end], text };
}

export interface Suggestion {
  readonly messageId: string;
  readonly edit: Edit;
}

export interface Report {
  readonly node: ts.Node;
  readonly messageId: string;
  /** What fills the `{{blanks}}` of the message. */
  readonly data?: Readonly<Record<string, string | undefined>>;
  /** An edit that is safe to make unasked. */
  readonly fix?: Edit | undefined;
  readonly suggest?: Suggestion | undefined;
}

/** For each kind of node that a rule looks at, the function that gets them. */
export type Visitor = { readonly [K in Kind]?: (node: Nodes[K]) => void };

export interface Rule {
  readonly description: string;
  readonly messages: Readonly<Record<string, string>>;
  readonly hasFixes?: true;
  readonly hasSuggestions?: true;
  /** Without that option any value may be missing, so the rule sees much less. */
  readonly needsStrictNullChecks?: true;
  readonly visit: (file: File, report: (report: Report) => void) => Visitor;
}

export function reportsOf(rule: Rule, file: File): Report[] {
  const reports: Report[] = [];
  const visitor = rule.visit(file, (report) => reports.push(report));
  for (const [kind, visit] of Object.entries(visitor) as [Kind, (node: ts.Node) => void][])
    for (const node of file.tree.all(kind)) visit(node);
  return reports;
}
