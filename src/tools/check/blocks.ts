// Which generator functions are blocks, and what can be yielded in them.
import type ts from "typescript";
import type { File } from "./file.js";
import { is } from "./syntax/kinds.js";
import {
  functionAround,
  type FunctionNode,
  hasModifier,
  isGenerator,
  operatorOf,
  parentOf,
  withWrappers,
} from "./syntax/nodes.js";
import { isAsyncType } from "./types/types.js";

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
function usesOf({ scopes }: File, body: FunctionNode): ts.Node[] {
  const declaration = is(body, "FunctionDeclaration") ? body : withWrappers(body).parent;
  const name = is(declaration, "FunctionDeclaration", "VariableDeclaration")
    ? declaration.name
    : undefined;
  return [body, ...(is(name, "Identifier") ? scopes.referencesTo(name) : [])].map(withWrappers);
}

/** The block that a node is directly in. */
export function blockAround(
  file: File,
  node: ts.Node,
  seen: FunctionNode[] = [],
): Block | undefined {
  const body = functionAround(node);
  if (!body || !isGenerator(body) || seen.includes(body)) return undefined;
  const async = hasModifier(body, "AsyncKeyword");

  for (const use of usesOf(file, body)) {
    const call = use.parent;
    if (!is(call, "CallExpression")) continue;
    const around = parentOf(call);
    if (call.expression !== use) {
      const callee = file.calleeOf(call);
      if (callee && ["gen", "fn", "stream"].includes(callee.name))
        return { owner: callee.owner, async, isHelper: false, isStream: callee.name === "stream" };
    } else if (is(around, "YieldExpression") && around.asteriskToken) {
      const outer = blockAround(file, call, [...seen, body]);
      if (outer) return { ...outer, async, isHelper: true };
    }
  }
  return undefined;
}

/** The expressions that `await` would bind to only a part of. */
const LOOSER_THAN_AWAIT = [
  "BinaryExpression",
  "ConditionalExpression",
  "AsExpression",
  "SatisfiesExpression",
  "YieldExpression",
] as const;

/** The code of a step that yields the expression in this block, if that would compile. */
export function asStep({ types }: File, block: Block, node: ts.Expression): string | undefined {
  const type = types.of(node);
  const fits = (name: string | undefined): boolean =>
    name !== undefined &&
    (block.owner !== "Option" || name === "Option") &&
    (block.async || !isAsyncType(name));

  const text = node.getText();
  if (types.names(type).every(fits))
    return operatorOf(node) === "," ? `yield* (${text})` : `yield* ${text}`;
  if (!block.async || !types.names(types.awaited(type)).every(fits)) return undefined;
  return is(node, ...LOOSER_THAN_AWAIT) ? `yield* await (${text})` : `yield* await ${text}`;
}
