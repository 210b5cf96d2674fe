// What the rules ask the syntax tree. Parentheses are nodes in it, and these functions look past them.
import type ts from "typescript";
import { remember } from "../remember.js";
import { is, isToken } from "./kinds.js";

export type FunctionNode = ts.FunctionLikeDeclaration;

export const FUNCTIONS = [
  "ArrowFunction",
  "FunctionExpression",
  "FunctionDeclaration",
  "MethodDeclaration",
  "GetAccessor",
  "SetAccessor",
  "Constructor",
] as const;

export const isFunction = (node: ts.Node | undefined): node is FunctionNode =>
  is(node, ...FUNCTIONS);

export const isGenerator = (node: FunctionNode | undefined): boolean => !!node?.asteriskToken;

export const hasModifier = (node: ts.Node, keyword: "AsyncKeyword" | "ExportKeyword"): boolean =>
  (node as ts.HasModifiers).modifiers?.some(({ kind }) => isToken(kind, keyword)) ?? false;

/** "var", "let", "const" or "using". */
export const keywordOf = (list: ts.VariableDeclarationList): string | undefined =>
  /\b(var|let|const|using)\b/.exec(list.getText())?.[1];

/** An expression without its parentheses. */
export const bare = (node: ts.Expression): ts.Expression =>
  is(node, "ParenthesizedExpression") ? bare(node.expression) : node;

/** The node around this one. The root has none. */
export function parentOf(node: ts.Node): ts.Node | undefined {
  const parent = node.parent as ts.Node | undefined;
  return is(parent, "ParenthesizedExpression") ? parentOf(parent) : parent;
}

export const argumentsOf = (call: ts.CallExpression | ts.NewExpression): ts.Expression[] =>
  [...(call.arguments ?? [])].map(bare);

/** The operator of a binary expression, such as "&&". Any other node has "". */
export const operatorOf = (node: ts.Node | undefined): string =>
  is(node, "BinaryExpression") ? node.operatorToken.getText() : "";

export const isLogical = (node: ts.Node): boolean => ["&&", "||", "??"].includes(operatorOf(node));

export const isAssignment = (node: ts.Node): boolean => /^(?![<>!=]=).*=$/.test(operatorOf(node));

/** The nodes around this one, from the inside out. */
export function* ancestorsOf(start: ts.Node): Generator<ts.Node> {
  for (let node = parentOf(start); node; node = parentOf(node)) yield node;
}

/** The node, and those around it, up to its function. */
export function* withinFunction(start: ts.Node): Generator<ts.Node> {
  yield start;
  for (const node of ancestorsOf(start)) {
    if (isFunction(node)) return;
    yield node;
  }
}

export function functionAround(start: ts.Node): FunctionNode | undefined {
  for (const node of ancestorsOf(start)) if (isFunction(node)) return node;
  return undefined;
}

export const isInFinally = (start: ts.Node): boolean =>
  [...withinFunction(start)].some((node) => {
    const parent = parentOf(node);
    return is(parent, "TryStatement") && parent.finallyBlock === node;
  });

/** The expressions whose value an expression may have. Of `a || b` that is `b`, since `a` was only tested. */
export function valuesOf(expression: ts.Expression): ts.Expression[] {
  const node = bare(expression);
  if (is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse].flatMap(valuesOf);
  if (is(node, "BinaryExpression") && (isLogical(node) || operatorOf(node) === ","))
    return valuesOf(node.right);
  return [node];
}

const WRAPPERS = [
  "ParenthesizedExpression",
  "AsExpression",
  "NonNullExpression",
  "SatisfiesExpression",
] as const;

/** An expression without the `await`, `!`, parentheses and casts around it. */
export const unwrap = (node: ts.Node): ts.Node =>
  is(node, "AwaitExpression", ...WRAPPERS) ? unwrap(node.expression) : node;

/** The opposite: an expression with the parentheses and casts around it. */
export const withWrappers = (node: ts.Node): ts.Node =>
  is(node.parent, ...WRAPPERS) ? withWrappers(node.parent) : node;

/** The two halves of `object.key` and of `object["key"]`. A key that is computed is not known. */
export interface Access {
  readonly object: ts.Expression;
  readonly key?: string;
}

// TypeScript 7 decodes a name each time that it is read, so the answers about names are remembered.
export const accessOf = remember((node: ts.Node): Access | undefined => {
  if (is(node, "PropertyAccessExpression"))
    return { object: bare(node.expression), key: node.name.text };
  if (!is(node, "ElementAccessExpression")) return undefined;
  const [object, index] = [bare(node.expression), bare(node.argumentExpression)];
  return is(index, "StringLiteral", "NumericLiteral") ? { object, key: index.text } : { object };
});

/** The name that a function is called by: `f` in `f()` and in `object.f()`. */
export const calledName = remember((node: ts.Node): string | undefined => {
  if (!is(node, "CallExpression")) return undefined;
  const callee = unwrap(node.expression);
  return is(callee, "Identifier") ? callee.text : accessOf(callee)?.key;
});

/** A node and all that is in it, inner functions too, in the order of the text. */
export function everythingIn(root: ts.Node): ts.Node[] {
  // A list and not recursion, since a long sum is a very deep tree.
  const [found, waiting]: [ts.Node[], ts.Node[]] = [[], [root]];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) waiting.push(child);
  }
  return found;
}

const PLAIN = [
  "ObjectLiteralExpression",
  "ArrayLiteralExpression",
  "StringLiteral",
  "NumericLiteral",
  "TemplateExpression",
  "PrefixUnaryExpression",
  "ArrowFunction",
  "FunctionExpression",
  "OmittedExpression",
] as const;

/** False where syntax alone shows that a value is no result, which saves a question to the checker. */
export const mayBeResult = (node: ts.Node): boolean =>
  !is(node, ...PLAIN) && !/^([<>]=?|[!=]==?|[-+*/%]|in|instanceof)$/.test(operatorOf(node));

/** The opposite of `unwrap`: an expression with the `await`, parentheses and casts around it. */
export const withAwait = (node: ts.Node): ts.Node =>
  is(node.parent, "AwaitExpression", ...WRAPPERS) ? withAwait(node.parent) : node;

/** The `object.key` of which a node is the object, and the call of that, if it is called. */
export function memberAfter(
  object: ts.Node,
): { key: string; node: ts.Node; call: ts.CallExpression | undefined } | undefined {
  const node = withWrappers(object).parent;
  if (!is(node, "PropertyAccessExpression")) return undefined;
  const callee = withWrappers(node);
  const call =
    is(callee.parent, "CallExpression") && callee.parent.expression === callee
      ? callee.parent
      : undefined;
  return { key: node.name.text, node, call };
}

/** The names in a callee such as `Promise.all`, joined by dots. It is "" for anything else. */
export function pathOf(node: ts.Node): string {
  if (is(node, "Identifier")) return node.text;
  const access = accessOf(node);
  return access?.key === undefined ? "" : `${pathOf(access.object)}.${access.key}`;
}

/** A value, or the members of an object or an array that is written out. */
export function partsOf(expression: ts.Expression): ts.Expression[] {
  return valuesOf(expression).flatMap((node) => {
    if (is(node, "ArrayLiteralExpression"))
      return node.elements
        .filter((each) => !is(each, "SpreadElement", "OmittedExpression"))
        .flatMap(partsOf);
    if (!is(node, "ObjectLiteralExpression")) return [node];
    return node.properties.flatMap((member) => {
      if (is(member, "PropertyAssignment")) return partsOf(member.initializer);
      return is(member, "ShorthandPropertyAssignment") ? [member.name] : [];
    });
  });
}

export const mayThrow = (node: ts.Node): boolean =>
  is(
    node,
    "CallExpression",
    "NewExpression",
    "AwaitExpression",
    "TaggedTemplateExpression",
    "ThrowStatement",
  ) ||
  (is(node, "ForOfStatement") && !!node.awaitModifier) ||
  (is(node, "VariableDeclarationList") && keywordOf(node) === "using");

/** Whether an expression is `null` or `undefined`. */
export const isNothing = (node: ts.Node): boolean =>
  isToken(node.kind, "NullKeyword") || pathOf(node) === "undefined";
