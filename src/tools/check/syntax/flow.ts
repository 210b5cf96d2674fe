// What runs after a statement, as far as syntax tells.
import type ts from "typescript";
import { is } from "./kinds.js";
import { ancestorsOf, isFunction } from "./nodes.js";

const LOOPS = [
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "WhileStatement",
  "DoStatement",
] as const;

export const isWithin = (outer: ts.Node, inner: ts.Node): boolean =>
  outer.pos <= inner.pos && inner.end <= outer.end;

/**
 * The statements that run next if none of them jumps out of an `if`, up to the end of `scope`. A loop
 * around the start is among them, for its next round.
 */
export function* statementsAfter(start: ts.Node, scope: ts.Node): Generator<ts.Node> {
  const { parent } = start;
  if (start === scope || isFunction(start) || !isWithin(scope, start)) return;
  const siblings: readonly ts.Node[] = (parent as Partial<ts.Block>).statements ?? [];
  for (const next of siblings.slice(siblings.indexOf(start) + 1)) {
    yield next;
    if (is(next, "ReturnStatement", "ThrowStatement")) return;
    if (is(next, "BreakStatement", "ContinueStatement")) {
      yield* afterJump(next, scope);
      return;
    }
  }
  if (is(parent, ...LOOPS) && start === parent.statement) yield parent;
  yield* statementsAfter(parent, scope);
}

function* afterJump(
  jump: ts.BreakStatement | ts.ContinueStatement,
  scope: ts.Node,
): Generator<ts.Node> {
  const isBreak = is(jump, "BreakStatement");
  const target = [...ancestorsOf(jump)].find(
    (node) => is(node, ...LOOPS) || (isBreak && is(node, "SwitchStatement")),
  );
  // A label is not followed, so anything in the scope may come next.
  if (jump.label || !target) yield scope;
  else
    yield* statementsAfter(isBreak ? target : (target as ts.IterationStatement).statement, scope);
}
