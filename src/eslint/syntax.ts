// What the rules ask the syntax tree.
import type { TSESTree } from "@typescript-eslint/utils";

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export const isFunction = (node: TSESTree.Node): node is FunctionNode =>
  ["ArrowFunctionExpression", "FunctionDeclaration", "FunctionExpression"].includes(node.type);

/** The node, and those around it, up to its function. */
export function* withinFunction(start: TSESTree.Node): Generator<TSESTree.Node> {
  for (let node = start; node.parent; node = node.parent) {
    yield node;
    if (isFunction(node.parent)) return;
  }
}

export function functionAround(node: TSESTree.Node): FunctionNode | undefined {
  const parent = [...withinFunction(node)].pop()?.parent;
  return parent && isFunction(parent) ? parent : undefined;
}

export const isInFinally = (start: TSESTree.Node): boolean =>
  [...withinFunction(start)].some(
    (node) => node.parent?.type === "TryStatement" && node.parent.finalizer === node,
  );

/** The expressions whose value an expression may have. */
export function leavesOf(node: TSESTree.Expression): TSESTree.Expression[] {
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(leavesOf);
    case "LogicalExpression":
      return leavesOf(node.right);
    case "SequenceExpression":
      return node.expressions.flatMap(leavesOf);
    default:
      return [node];
  }
}

const WRAPPERS = [
  "ChainExpression",
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
];

/** An expression without the `await`, `?.`, `!` and casts around it. */
export function unwrap(node: TSESTree.Node): TSESTree.Node {
  if (node.type === "AwaitExpression") return unwrap(node.argument);
  return WRAPPERS.includes(node.type) ? unwrap((node as TSESTree.TSAsExpression).expression) : node;
}

/** The opposite: an expression with the casts around it. */
export const withWrappers = (node: TSESTree.Node): TSESTree.Node =>
  node.parent && WRAPPERS.includes(node.parent.type) ? withWrappers(node.parent) : node;

/** The name that a function is called by: `f` in `f()` and in `object.f()`. */
export function calledName(node: TSESTree.Node): string | undefined {
  if (node.type !== "CallExpression") return undefined;
  const callee = unwrap(node.callee);
  const name = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
  return name.type === "Identifier" ? name.name : undefined;
}

/** A node and all that is in it, inner functions too. */
export function* everythingIn(node: TSESTree.Node): Generator<TSESTree.Node> {
  yield node;
  for (const [key, value] of Object.entries(node)) {
    if (key === "parent") continue;
    for (const child of [value].flat() as (Partial<TSESTree.Node> | null | undefined)[])
      if (typeof child?.type === "string") yield* everythingIn(child as TSESTree.Node);
  }
}
