// What the rules do with the functions that are given to neverthrow.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { File } from "./file.js";
import { contains, isInlineFunction } from "../reading/syntax.js";

/** A function's text with a return type, if it is written in the call and has none. */
export function annotated(file: File, callback: TS.Node, type: () => string | undefined): string {
  const returned = isInlineFunction(callback) && !callback.type && type();
  if (!returned) return file.text(callback);
  const { parameters, body } = callback;
  const next = ts.isArrowFunction(callback) ? callback.equalsGreaterThanToken : body;
  const rest = file.edit(callback, [], next.pos);
  const texts = parameters.map((each) => file.text(each)).join(", ");
  const hasBrackets = file.slice(next.pos - 1, next.pos) === ")";
  const head = hasBrackets
    ? file.slice(callback.getStart(), parameters.pos - 1)
    : file.slice(callback.getStart(), (parameters[0] as TS.Node).getStart());
  return `${head}(${texts}): ${returned}${rest}`;
}

/** Whether a value has an array literal in it, which trygen would infer as a readonly tuple. */
export const hasArrayLiteral = (node: TS.Node): boolean =>
  ts.isArrayLiteralExpression(node) ||
  (!ts.isCallLikeExpression(node) &&
    !ts.isAsExpression(node) &&
    !!ts.forEachChild(node, hasArrayLiteral));

/** Whether a function is plain to see, and does nothing that can throw. */
export const cannotThrow = (callback: TS.Node): boolean =>
  isInlineFunction(callback) &&
  !contains(callback, (node) => {
    if (ts.isCallExpression(node)) return !/^console\.\w+$/.test(node.expression.getText());
    if (ts.isPropertyAccessExpression(node)) return node.expression.getText() !== "console";
    return [
      ts.isCallLikeExpression,
      ts.isThrowStatement,
      ts.isAwaitExpression,
      ts.isElementAccessExpression,
      ts.isBindingElement,
      ts.isSpreadElement,
      ts.isForOfStatement,
    ].some((is) => is(node));
  });

/** A name for a parameter that hides nothing in this text. */
export function freshName(name: string, text: string): string {
  return new RegExp(`\\b${name}\\b`).test(text) ? freshName(`${name}_`, text) : name;
}
