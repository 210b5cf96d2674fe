// A rule marks the place of a TODO in the new text. At the end, each mark becomes a comment on the line above.
import type TS from "typescript";
import { linesOf, newlineOf, wholeLinesOf } from "../../lines.js";
import { ts } from "../../typescript.js";

export interface Todo {
  /** The line of the comment, counted from 1. */
  readonly line: number;
  readonly text: string;
}

const PREFIX = "// TODO(trygen): ";

// Noncharacters, which Unicode keeps for a program's own use.
const MARK = /\uFDD0(.*?)\uFDD1/g;
export const mark = (what: string): string => `\uFDD0${what}\uFDD1`;
export const withoutMarks = (text: string): string => text.replace(MARK, "");

/** Whether a comment can stand at a position: it is in no template, JSX text or other comment. */
function takesComment(node: TS.Node, position: number): boolean {
  const child = node.getChildren().find((each) => each.end > position && !ts.isJSDoc(each));
  if (child) return takesComment(child, position);
  if (ts.isJsxText(node) || node.getStart() < position) return false;
  const before = node
    .getSourceFile()
    .text.slice(node.pos, position)
    .replace(/\/\/.*|\/\*[^]*?\*\//g, "");
  return !before.includes("/*");
}

/** A comment that speaks of the next line, and must stay next to it. */
const DIRECTIVE =
  /^\s*(\/\/|\/\*)\s*(@ts-|[\w-]+-(disable-next-line|ignore)|(istanbul|c8|v8) ignore)/;

export const followsTodo = (lines: string[], line: number): boolean =>
  !!lines[line - 1]?.includes(PREFIX);

export function placeTodos(marked: string, fileName: string): string {
  const text = withoutMarks(marked);
  if (text === marked) return text;
  const source = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const lines = wholeLinesOf(text);
  const newline = newlineOf(text);
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) as number) + line.length);

  const comments = lines.map(() => new Set<string>());
  linesOf(marked).forEach((line, index) => {
    for (const [, what = ""] of line.matchAll(MARK)) {
      let at = index;
      while (
        at > 0 &&
        (!takesComment(source, starts[at] as number) || DIRECTIVE.test(lines[at - 1] as string))
      )
        at--;
      // An earlier run may have said it.
      let above = at - 1;
      while (lines[above]?.includes(PREFIX) && !lines[above]?.includes(what)) above--;
      if (!lines[above]?.includes(PREFIX)) comments[at]?.add(what);
    }
  });
  const withComments = (line: string, index: number): string =>
    [...(comments[index] ?? [])]
      .map((what) => `${line.slice(0, line.search(/[^ \t]/))}${PREFIX}${what}${newline}`)
      .join("") + line;
  return lines.map(withComments).join("");
}

export const todosIn = (text: string): Todo[] =>
  !text.includes(PREFIX)
    ? []
    : linesOf(text).flatMap((line, index) =>
        line.trimStart().startsWith(PREFIX)
          ? [{ line: index + 1, text: line.trim().slice(PREFIX.length) }]
          : [],
      );
