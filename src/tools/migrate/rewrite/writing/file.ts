// A file as it is being rewritten. A node's new text is what a rule makes of it, or else its old text
// with the new text of each child in its place. So all that no rule touches stays as it was written.
import { dirname, relative } from "node:path";
import type TS from "typescript";
import { newlineOf } from "../../lines.js";
import { ts } from "../../typescript.js";
import type { Knowledge } from "../reading/knowledge.js";
import { Names } from "../imports/names.js";
import { isReference, takesAnyExpression } from "../reading/syntax.js";
import { mark } from "./todos.js";

/** Gives a node's new text, or nothing if the node is not its business. */
export type Rule = (file: File, node: TS.Node) => string | undefined;

export class File {
  readonly names: Names;
  /** Whether it may have type syntax. */
  readonly isTyped: boolean;
  readonly newline: string;
  readonly quote: string;

  constructor(
    readonly source: TS.SourceFile,
    readonly knowledge: Knowledge,
    private readonly rules: Rule[],
  ) {
    this.names = new Names(source, knowledge);
    this.isTyped = /\.[cm]?tsx?$/.test(source.fileName);
    this.newline = newlineOf(source.text);
    this.quote =
      source.statements.find(ts.isImportDeclaration)?.moduleSpecifier.getText()[0] ?? '"';
  }

  /** `after` is a rule that has had its turn, with those before it. */
  text(node: TS.Node, after?: Rule): string {
    const outer = this.names.position;
    this.names.position = node.pos;
    const text = this.textByRules(node, after);
    this.names.position = outer;
    return text;
  }

  private textByRules(node: TS.Node, after?: Rule): string {
    const { rules } = this;
    for (let i = after ? rules.indexOf(after) + 1 : 0; i < rules.length; i++) {
      const text = rules[i]?.(this, node);
      if (text !== undefined) return text;
    }
    if (
      ts.isIdentifier(node) &&
      isReference(node) &&
      (!this.names.imported(node.text) || this.names.exportAt(node))
    )
      this.names.kept.add(node.text);
    return this.edit(node);
  }

  /** A node's text from `start` on, with these texts in place of some of its children. */
  edit(node: TS.Node, given?: [child: TS.Node, text: string][], start = node.getStart()): string {
    let [text, position] = ["", start];
    ts.forEachChild(node, (child) => {
      const from = child.getStart();
      if (from < position) return;
      text +=
        this.slice(position, from) +
        (given?.find(([each]) => each === child)?.[1] ?? this.text(child));
      position = child.end;
    });
    return text + this.slice(position, node.end);
  }

  slice(start: number, end: number): string {
    return this.source.text.slice(start, end);
  }

  /** The brackets of a call and what is in them, without its type arguments. */
  argumentsText(call: TS.CallExpression | TS.NewExpression, given?: [TS.Node, string][]): string {
    return call.arguments ? this.edit(call, given, call.arguments.pos - 1) : "()";
  }

  /** Whether there is a comment in a node, outside its children. */
  hasComments(node: TS.Node): boolean {
    const blanks: [TS.Node, string][] = [];
    ts.forEachChild(node, (child) => void blanks.push([child, ""]));
    return /\/[/*]/.test(this.edit(node, blanks));
  }

  /** A node's text, fit to have a member read from it. */
  operand(node: TS.Node, text = this.text(node)): string {
    const isTight =
      ts.isLeftHandSideExpression(node) &&
      !ts.isFunctionExpression(node) &&
      !/ as [^)]*$/.test(text);
    return isTight ? text : `(${text})`;
  }

  /** The text of a loose expression, fit for this node's place. */
  loose(node: TS.Node, text: string): string {
    return takesAnyExpression(node) ? text : `(${text})`;
  }

  /** Has a TODO put above the line on which this text starts. */
  todo(text: string, what: string): string {
    return mark(what) + text;
  }

  /** A type as it can be written at a node, unless it has an `any` or a result in it. */
  print(type: TS.Type | undefined, at: TS.Node): string | undefined {
    if (!type || !this.isTyped) return undefined;
    const { NoTruncation, UseFullyQualifiedType, InTypeAlias } = ts.TypeFormatFlags;
    const flags = NoTruncation | UseFullyQualifiedType | (type.aliasSymbol ? 0 : InTypeAlias);
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- a union of its flags
    const text = this.knowledge.checker.typeToString(type, at, flags);
    const words = text.replace(/"[^"]*"/g, "").match(/[\w$]+/g) ?? [];
    if (
      /node_modules|neverthrow/.test(text) ||
      words.some((word) => word === "any" || this.names.imported(word))
    )
      return undefined;
    for (const word of words) this.names.kept.add(word);
    return text
      .replaceAll("; }", " }")
      .replace(/import\("((?:\w:)?\/[^"]*)"[^)]*\)/g, (_, path: string) => {
        const from = relative(dirname(this.source.fileName), path).replaceAll("\\", "/");
        return `import("${from.startsWith(".") ? "" : "./"}${from}.js")`;
      });
  }
}
