// Code that sees a result as plain data, whose shape changes: serializers, and the matchers of tests.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import { givesInstance, isInstance } from "./constructors.js";
import type { File, Rule } from "../writing/file.js";
import { FIELDS } from "./types.js";

const SHAPE =
  "A result as data is now { _tag, right } or { _tag, left }, not { value } or { error }. Update what reads it, or convert it with fold().";
const TEXT =
  "A result as text is now Right(…) or Left(…), not [object Object]. Update what reads it.";

const DEEP = /^(JSON\.stringify|structuredClone)$|(^|\.)(json|postMessage)$/;
const SHALLOW = /^Object\.(keys|values|entries|assign|hasOwn)$/;

export const shapes: Rule = (file, node) => {
  const { knowledge } = file;
  const isResult = (each: TS.Node): boolean => knowledge.cases(knowledge.typeOf(each)).length > 0;
  if (ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node))
    return isResult(node.expression) ? file.todo(file.edit(node), SHAPE) : undefined;
  if (ts.isTemplateSpan(node))
    return !ts.isTaggedTemplateExpression(node.parent.parent) && isResult(node.expression)
      ? file.todo(file.edit(node), TEXT)
      : undefined;
  if (ts.isBinaryExpression(node) && /^\+=?$/.test(node.operatorToken.getText()))
    return [node.left, node.right].some(isResult) ? file.todo(file.edit(node), TEXT) : undefined;
  if (!ts.isCallExpression(node)) return undefined;

  const { expression: callee } = node;
  if (ts.isPropertyAccessExpression(callee) && callee.name.text.startsWith("to"))
    return matcher(file, node, callee);
  const name = ts.isPropertyAccessExpression(callee)
    ? `${ts.isIdentifier(callee.expression) ? callee.expression.text : ""}.${callee.name.text}`
    : ts.isIdentifier(callee)
      ? callee.text
      : "";
  const [first] = node.arguments;
  if (!first) return undefined;
  if (name === "String") return isResult(first) ? file.todo(file.edit(node), TEXT) : undefined;
  const isSeen = DEEP.test(name)
    ? knowledge.holdsResult(knowledge.typeOf(first))
    : SHALLOW.test(name) && node.arguments.some(isResult);
  return isSeen ? file.todo(file.edit(node), SHAPE) : undefined;
};

/** `expect(result).toEqual({ value: 1 })` and its like. */
function matcher(
  file: File,
  call: TS.CallExpression,
  callee: TS.PropertyAccessExpression,
): string | undefined {
  let subject = callee.expression;
  while (ts.isPropertyAccessExpression(subject)) subject = subject.expression;
  const actual =
    ts.isCallExpression(subject) &&
    /^expect\b/.test(subject.expression.getText()) &&
    subject.arguments[0];
  if (!actual) return undefined;
  const { knowledge } = file;
  const name = callee.name.text;
  const [expected] = call.arguments;

  const modifiers = file.slice(subject.end, callee.name.getStart());
  const testOf = /\bresolves\b/.test(modifiers) ? givesInstance : isInstance;
  const test =
    name === "toBeInstanceOf" &&
    expected &&
    !/\brejects\b/.test(modifiers) &&
    testOf(file, actual, expected);
  if (test) return `${file.edit(subject, [[actual, test]])}${modifiers}toBe(true)`;

  const type = knowledge.awaited(knowledge.typeOf(actual));
  if (name.endsWith("Snapshot"))
    return knowledge.holdsResult(type)
      ? file.todo(file.edit(call), "A result's snapshot changes. Update it.")
      : undefined;
  if (!expected || !/^to(Equal|StrictEqual|MatchObject|HaveProperty)$/.test(name)) return undefined;
  const text = asOurData(file, expected, type, name === "toHaveProperty");
  return text && file.edit(call, [[expected, text]]);
}

/** A literal that is compared with a value of this type, with each result in it in our shape. */
function asOurData(
  file: File,
  literal: TS.Node,
  type: TS.Type,
  isPath = false,
): string | undefined {
  const { knowledge } = file;
  const isResult = knowledge.cases(type).length > 0;
  if (ts.isStringLiteralLike(literal))
    return isPath && isResult
      ? literal.getText().replace(/(?<=^.)(value|error)\b/, (key) => FIELDS.get(key) as string)
      : undefined;
  if (ts.isCallExpression(literal) && literal.expression.getText().endsWith(".objectContaining")) {
    const [inner] = literal.arguments;
    const text = inner && asOurData(file, inner, type);
    return text && file.edit(literal, [[inner, text]]);
  }
  const edits: [TS.Node, string][] = [];
  const within = (child: TS.Node, inner: TS.Type | undefined): string =>
    (inner && asOurData(file, child, inner)) ?? file.text(child);
  if (ts.isArrayLiteralExpression(literal) && knowledge.holdsResult(type))
    for (const item of literal.elements)
      edits.push([item, within(item, knowledge.members(type)[0]?.getNumberIndexType())]);
  if (ts.isObjectLiteralExpression(literal) && knowledge.holdsResult(type))
    for (const property of literal.properties) {
      const key = property.name?.getText().replace(/["']/g, "") ?? "";
      const ours = isResult && FIELDS.get(key);
      const symbol = knowledge
        .members(type)
        .map((member) => member.getProperty(key))
        .find(Boolean);
      const value = ts.isPropertyAssignment(property)
        ? within(property.initializer, symbol && knowledge.checker.getTypeOfSymbol(symbol))
        : undefined;
      const tag = `${file.quote}${ours === "right" ? "Right" : "Left"}${file.quote}`;
      if (ours)
        edits.push([
          property,
          `_tag: ${tag}, ${ours}: ${value ?? file.text(property.name as TS.Node)}`,
        ]);
      else if (value)
        edits.push([
          property,
          file.edit(property, [[(property as TS.PropertyAssignment).initializer, value]]),
        ]);
    }
  return edits.length > 0 ? file.edit(literal, edits) : undefined;
}
