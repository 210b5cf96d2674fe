import { is } from "./kinds.js";
import type { Tree } from "./tree.js";

export interface Comment {
  readonly start: number;
  readonly end: number;
  /** What stands after `//`, or between the marks of a block comment. */
  readonly text: string;
  readonly isBlock: boolean;
}

/** The nodes in which the marks of a comment are only text. */
const LITERALS = [
  "StringLiteral",
  "NoSubstitutionTemplateLiteral",
  "TemplateHead",
  "TemplateMiddle",
  "TemplateTail",
  "RegularExpressionLiteral",
  "JsxText",
] as const;

const COMMENT = /\/\/(.*)|\/\*([^]*?)\*\//g;

/** The tree has no comments, so they are found in the text between its literals. */
export function commentsIn(tree: Tree): Comment[] {
  const { text } = tree.source;
  const literals = tree
    .all(...LITERALS)
    .map((node) => ({ start: is(node, "JsxText") ? node.pos : node.getStart(), end: node.end }))
    .sort((a, b) => a.start - b.start);

  const comments: Comment[] = [];
  // A `#!` line is no comment, and has none in it.
  let from = /^#!.*/.exec(text)?.[0].length ?? 0;
  for (const literal of [...literals, { start: text.length, end: text.length }]) {
    for (const match of text.slice(from, literal.start).matchAll(COMMENT)) {
      const [whole, line, block] = match;
      const start = from + match.index;
      const isBlock = block !== undefined;
      comments.push({ start, end: start + whole.length, text: line ?? block ?? "", isBlock });
    }
    from = literal.end;
  }
  return comments;
}
