// What the rules ask the syntax tree.
import type TS from "typescript";
import { ts } from "../../typescript.js";

export type InlineFunction = TS.ArrowFunction | TS.FunctionExpression;

export const isInlineFunction = (node: TS.Node): node is InlineFunction =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

export const withoutParens = (node: TS.Expression): TS.Expression =>
  ts.isParenthesizedExpression(node) ? withoutParens(node.expression) : node;

export const withParens = (node: TS.Node): TS.Node =>
  ts.isParenthesizedExpression(node.parent) ? withParens(node.parent) : node;

/** Whether a node or anything in it passes the test. With `isOwn`, inner functions do not count. */
export const contains = (node: TS.Node, test: (node: TS.Node) => boolean, isOwn = false): boolean =>
  test(node) ||
  !!ts.forEachChild(
    node,
    (child) => !(isOwn && ts.isFunctionLike(child)) && contains(child, test, isOwn),
  );

/** The nodes of a function that pass the test, without those of its inner functions. */
export function ownNodes<Found extends TS.Node>(
  body: TS.Node,
  test: (node: TS.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  contains(body, (node) => test(node) && found.push(node) < 0, true);
  return found;
}

/** A node and those around it, up to its function. */
export function withinFunction(start: TS.Node): TS.Node[] {
  const nodes = [];
  for (let node = start; !ts.isFunctionLike(node) && !ts.isSourceFile(node); node = node.parent)
    nodes.push(node);
  return nodes;
}

/** Whether evaluating an expression has no effect, so that it can move or be repeated. */
export const isInert = (node: TS.Node): boolean =>
  isInlineFunction(node) ||
  ts.isIdentifier(node) ||
  node.kind === ts.SyntaxKind.ThisKeyword ||
  (ts.isPropertyAccessExpression(node) && isInert(node.expression));

/** Whether an identifier refers to something, and is no name of a member. */
export function isReference(node: TS.Identifier): boolean {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  const { name, propertyName, label } = parent as Partial<Record<string, unknown>> & TS.Node;
  return name !== node && propertyName !== node && label !== node;
}

/** Whether any expression can stand in a node's place with no brackets. */
export function takesAnyExpression(node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return (
    !ts.isExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isJsxExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node)
  );
}

/** Whether an expression is the value of a variable, or is returned by a function, whose type is written out. */
export function hasDeclaredType({ parent }: TS.Node): boolean {
  if (ts.isParenthesizedExpression(parent) || ts.isConditionalExpression(parent))
    return hasDeclaredType(parent);
  const holder = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
  return !!(holder as { type?: unknown } | undefined)?.type;
}

/** The method that is called on a node: `name` in `node.name(…)`. */
export function methodCalledOn(node: TS.Node): [name: string, call: TS.CallExpression] | [] {
  const access = withParens(node).parent;
  if (!ts.isPropertyAccessExpression(access) || access.name === node) return [];
  const call = access.parent;
  return ts.isCallExpression(call) && call.expression === access ? [access.name.text, call] : [];
}
