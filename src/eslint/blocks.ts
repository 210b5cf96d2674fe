// Which generator functions are blocks, and what can be yielded in them.
import type { TSESTree } from "@typescript-eslint/utils";
import { functionAround, type FunctionNode, withWrappers } from "./syntax.js";
import { type Context, isAsyncType, type Types } from "./types.js";

export interface Block {
  /** The type whose runner runs it. */
  readonly owner: string;
  readonly async: boolean;
  /** Whether it is a helper generator that a block delegates to. */
  readonly isHelper: boolean;
  /** Whether `stream` runs it, so that a plain `yield` gives an item. */
  readonly isStream: boolean;
}

/** The places where a function is used: where it stands, and wherever its name does. */
function usesOf(context: Context, body: FunctionNode): TSESTree.Node[] {
  const { parent } = withWrappers(body);
  const declaration = parent?.type === "VariableDeclarator" ? parent : body;
  const [variable] =
    declaration.type === "FunctionExpression"
      ? []
      : context.sourceCode.getDeclaredVariables(declaration);
  return [body, ...(variable?.references ?? []).map(({ identifier }) => identifier)].map(
    withWrappers,
  );
}

/** The block that a node is directly in. */
export function blockAround(
  context: Context,
  types: Types,
  node: TSESTree.Node,
  seen: FunctionNode[] = [],
): Block | undefined {
  const body = functionAround(node);
  if (!body?.generator || seen.includes(body)) return undefined;

  for (const use of usesOf(context, body)) {
    const call = use.parent;
    if (call?.type !== "CallExpression") continue;
    if (call.callee !== use) {
      const callee = types.calleeOf(call);
      if (callee && ["gen", "fn", "stream"].includes(callee.name))
        return {
          owner: callee.owner,
          async: body.async,
          isHelper: false,
          isStream: callee.name === "stream",
        };
    } else if (call.parent.type === "YieldExpression" && call.parent.delegate) {
      const outer = blockAround(context, types, call, [...seen, body]);
      if (outer) return { ...outer, async: body.async, isHelper: true };
    }
  }
  return undefined;
}

/** The code of a step that yields the expression in this block, if that would compile. */
export function asStep(
  context: Context,
  types: Types,
  block: Block,
  node: TSESTree.Expression,
): string | undefined {
  const type = types.of(node);
  const fits = (name: string | undefined): boolean =>
    name !== undefined &&
    (block.owner !== "Option" || name === "Option") &&
    (block.async || !isAsyncType(name));

  const text = context.sourceCode.getText(node);
  const bracketed = (...loose: string[]): string =>
    loose.includes(node.type) ? `(${text})` : text;
  if (types.names(type).every(fits)) return `yield* ${bracketed("SequenceExpression")}`;
  if (!block.async || !types.names(types.awaited(type)).every(fits)) return undefined;
  return `yield* await ${bracketed("SequenceExpression", "ConditionalExpression", "LogicalExpression", "AssignmentExpression", "TSAsExpression", "TSSatisfiesExpression", "YieldExpression")}`;
}
