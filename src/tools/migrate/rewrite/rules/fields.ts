// `value` and `error`, wherever they are a result's.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { File, Rule } from "../writing/file.js";
import { withoutParens } from "../reading/syntax.js";
import { FIELDS } from "./types.js";

/** Follows a field that our type may not have. narrowing.ts takes it out again. */
export const UNSETTLED = "/*\uFDD4*/";

/** Our name for a key of this type, with a TODO if another member of the union has that key too. */
function keyFor(file: File, type: () => TS.Type, key: TS.Node): string | undefined {
  const name = ts.isIdentifier(key) || ts.isStringLiteralLike(key) ? key.text : "";
  const ours = FIELDS.get(name);
  if (!ours) return undefined;
  const { knowledge } = file;
  const members = knowledge.members(type());
  const isTheirs = (member: TS.Type): boolean =>
    !!knowledge.caseOf(member) ||
    !!member.getProperty(name)?.declarations?.some((each) => knowledge.isTheirs(each));
  if (!members.some(isTheirs)) return undefined;
  const text = key.getText();
  return members.some((member) => !isTheirs(member) && member.getProperty(name))
    ? file.todo(
        text,
        `Only some of these are results, whose ${name} is now called ${ours}. Tell them apart with Either.is.`,
      )
    : text.replace(name, ours);
}

/** Whether a case was known only from `ok(…)` or `err(…)`. Ours are typed as a whole Either. */
function isInferredCase(file: File, receiver: TS.Expression): boolean {
  const { knowledge } = file;
  const node = withoutParens(receiver);
  if (
    ts.isAwaitExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isElementAccessExpression(node)
  )
    return isInferredCase(file, node.expression);
  if (ts.isArrayLiteralExpression(node))
    return node.elements.some((each) => isInferredCase(file, each));
  if (ts.isConditionalExpression(node))
    return isInferredCase(file, node.whenTrue) || isInferredCase(file, node.whenFalse);
  if (ts.isCallOrNewExpression(node)) {
    const declaration = knowledge.checker.getResolvedSignature(node)?.declaration;
    const type = knowledge.awaited(knowledge.typeOf(node));
    const isOneCase = knowledge.isOnly(type, "Ok") || knowledge.isOnly(type, "Err");
    return isOneCase && !!declaration && (knowledge.isTheirs(declaration) || !declaration.type);
  }
  const symbol = knowledge.checker.getSymbolAtLocation(node);
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias
      ? knowledge.checker.getAliasedSymbol(symbol)
      : symbol;
  const { type, initializer } = (target?.valueDeclaration ?? {}) as Partial<TS.VariableDeclaration>;
  return (
    !type &&
    !!initializer &&
    initializer.pos !== node.pos &&
    !(initializer.pos <= node.pos && node.end <= initializer.end) &&
    isInferredCase(file, initializer)
  );
}

export const fields: Rule = (file, node) => {
  const { knowledge } = file;
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
    if (ts.isElementAccessExpression(node) && !ts.isStringLiteralLike(key)) return undefined;
    const text = keyFor(file, () => knowledge.receiverType(node.expression), key);
    const isInferred =
      file.isTyped &&
      (text === "right" || text === "left") &&
      ts.isPropertyAccessExpression(node) &&
      isInferredCase(file, node.expression);
    return text && file.edit(node, [[key, isInferred ? text + UNSETTLED : text]]);
  }
  if (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.InKeyword &&
    ts.isStringLiteralLike(node.left)
  ) {
    const text = keyFor(file, () => knowledge.typeOf(node.right), node.left);
    return text && file.edit(node, [[node.left, text]]);
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    const key = node.propertyName ?? node.name;
    const text = keyFor(file, () => knowledge.typeOf(node.parent), key);
    return text && file.edit(node, [[key, node.propertyName ? text : `${text}: ${key.getText()}`]]);
  }
  if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
    // `({ value } = result)`
    const assignment = node.parent.parent;
    if (
      !ts.isBinaryExpression(assignment) ||
      assignment.left !== node.parent ||
      assignment.operatorToken.kind !== ts.SyntaxKind.EqualsToken
    )
      return undefined;
    const text = keyFor(file, () => knowledge.typeOf(assignment.right), node.name);
    return (
      text &&
      file.edit(node, [
        [node.name, ts.isPropertyAssignment(node) ? text : `${text}: ${node.name.text}`],
      ])
    );
  }
  return undefined;
};
