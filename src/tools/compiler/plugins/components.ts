// A .vue or a .svelte file as one program. Its scripts are parsed where they stand, and the markup
// around them is carried through Babel's printer as template literals, which it maps line by line.
import type { types as t } from "@babel/core";

export const COMPONENT = /\.(vue|svelte)$/;

/** A comment, or a script at the start of a line. One that is indented is part of the markup. */
const SCRIPT =
  /<!--[^]*?-->|^(\uFEFF?<script\b(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)([^]*?)<\/script\s*>/gm;

const EDGE = "\0trygen\0";

export interface Component {
  /** The file with its markup blanked out. */
  readonly scripts: string;
  /** The extension of a script in its language. */
  readonly extension: string;
  readonly markup: [start: number, text: string][];
}

export function splitComponent(code: string): Component {
  const markup: Component["markup"] = [];
  let [scripts, extension] = ["", ".js"];
  const addMarkup = (end: number): void => {
    const text = code.slice(scripts.length, end);
    markup.push([scripts.length, text]);
    scripts += text.replace(/[^\r\n]/g, " ");
  };
  for (const { 1: tag, 2: script = "", index } of code.matchAll(SCRIPT)) {
    if (!tag) continue;
    extension = /\blang=["']?(tsx?|jsx)/.exec(tag)?.[1]?.replace(/^/, ".") ?? extension;
    addMarkup(index + tag.length);
    scripts += script;
  }
  addMarkup(code.length);
  return { scripts, extension, markup };
}

/** Puts the markup among the program's statements. */
export function addMarkup(program: t.Program, { scripts, markup }: Component): void {
  const statements = markup.map(([start, text]): t.Statement => {
    const position = { line: scripts.slice(0, start).split("\n").length, column: 0, index: start };
    const loc = { start: position, end: position } as t.SourceLocation;
    const element: t.TemplateElement = {
      type: "TemplateElement",
      value: { raw: EDGE + text + EDGE },
      tail: true,
      loc,
    };
    return {
      type: "ExpressionStatement",
      expression: { type: "TemplateLiteral", quasis: [element], expressions: [], loc },
      start,
      loc,
    };
  });
  // A directive would be printed before the markup.
  program.directives = [];
  program.body = [...statements, ...program.body].sort((a, b) => Number(a.start) - Number(b.start));
}

export const restoreMarkup = (code: string): string =>
  code.replaceAll(`\`${EDGE}`, "").replaceAll(`${EDGE}\`;`, "");
