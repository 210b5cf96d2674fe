// Whether an expression holds a failure. Its type must, as `Types.failureIn` defines, and its syntax
// must not show that the failure has been dealt with.
import type ts from "typescript";
import { endsHandled, withoutTaps } from "./chains.js";
import type { File } from "./file.js";
import { is, isToken } from "./syntax/kinds.js";
import {
  accessOf,
  argumentsOf,
  bare,
  calledName,
  isFunction,
  isGenerator,
  mayBeResult,
  operatorOf,
  pathOf,
  unwrap,
  valuesOf,
} from "./syntax/nodes.js";
import { isOwnVariable, readsOf, valuesPutIn } from "./syntax/variables.js";
import { remember } from "./remember.js";
import type { Held } from "./types/types.js";

/** The function whose values a call passes on: that of an array's `map`, or the work of `withSpan`. */
function workOf({ types }: File, call: ts.CallExpression): ts.Node | undefined {
  const [first, , third] = argumentsOf(call);
  if (calledName(call) === "map") return first;
  const [signature] = isFunction(third) ? types.signatures(types.of(bare(call.expression))) : [];
  return signature?.declaration()?.name?.getText() === "withSpan" ? third : undefined;
}

/** The expressions that a value is put together from. */
export function sourcesOf(file: File, expression: ts.Expression): ts.Expression[] {
  const all = (inner: readonly ts.Expression[]): ts.Expression[] =>
    inner.flatMap((each) => sourcesOf(file, each));
  const node = unwrap(expression) as ts.Expression;
  const values = valuesOf(node);
  if (values[0] !== node) return all(values);
  if (is(node, "ArrayLiteralExpression")) return all([...node.elements]);
  if (is(node, "SpreadElement")) return all([node.expression]);
  if (!is(node, "CallExpression") || file.calleeOf(node)) return [expression];
  if (/^Promise\.(all|allSettled|race|any|resolve)$/.test(pathOf(node.expression)))
    return all(argumentsOf(node));
  const work = workOf(file, node);
  return isFunction(work) && !isGenerator(work) ? all(file.tree.returnedBy(work)) : [expression];
}

/** The failure that an expression holds. Those of its sources that are `isExcused` do not count. */
export function failureIn(
  file: File,
  expression: ts.Expression,
  isExcused?: (source: ts.Expression) => boolean,
): Held | undefined {
  const held = (node: ts.Node): Held | undefined => file.types.failureIn(file.types.of(node));
  const mayHold = mayBeResult(expression) || is(expression, "ArrayLiteralExpression");
  const whole = mayHold && held(expression);
  if (!whole) return undefined;
  const isOpen = (source: ts.Expression): boolean =>
    mayBeResult(source) && !!held(source) && !endsHandled(file, source) && !isExcused?.(source);
  const open = sourcesOf(file, expression).find(isOpen);
  return open && { ...whole, type: (held(open) ?? whole).type };
}

/** As `failureIn`, unless other code can still look at the value. */
export const unseenFailureIn = (file: File, expression: ts.Expression): Held | undefined =>
  failureIn(file, expression, (source) => isSeenElsewhere(file, source));

/** The expressions whose value a statement drops. */
export function droppedBy(expression: ts.Expression): ts.Expression[] {
  const node = bare(expression);
  const isSequence = is(node, "BinaryExpression") && operatorOf(node) === ",";
  return isSequence ? [node.left, node.right].flatMap(droppedBy) : valuesOf(node);
}

/** Among these are the names that a statement only drops, as in `await Promise.all([a, b]);`. */
const droppedIn = remember(
  (file: File): Set<ts.Node> =>
    new Set(
      file.tree
        .all("ExpressionStatement")
        .flatMap(({ expression }) => droppedBy(expression))
        .flatMap((dropped) => sourcesOf(file, dropped))
        .map((source) => withoutTaps(file, source)),
    ),
);

/** Whether an expression is a name, or a field of one. */
function isNamed(node: ts.Node): boolean {
  const access = accessOf(node);
  return access
    ? isNamed(unwrap(access.object))
    : is(node, "Identifier") || isToken(node.kind, "ThisKeyword");
}

/** These take items out of a list or reorder it, or have shown each item to a callback. */
const OF_A_LIST = ["pop", "shift", "splice", "sort", "reverse", "fill", "copyWithin", "filter"];

function isSeenElsewhere(file: File, source: ts.Expression): boolean {
  const node = withoutTaps(file, source);
  if (is(node, "CallExpression"))
    return (
      !file.calleeOf(node) &&
      (OF_A_LIST.includes(calledName(node) ?? "") ||
        /^Object\.(freeze|assign)$/.test(pathOf(node.expression)))
    );
  // Of a parameter, a field or an import, we cannot see all the uses.
  const declared = file.scopes.declarationOf(node);
  if (!isOwnVariable(declared)) return isNamed(node);
  if (readsOf(file.scopes, declared.name).some((use) => use !== node && !droppedIn(file).has(use)))
    return true;
  const values = valuesPutIn(file.scopes, declared);
  return values.length > 0 && !values.some((value) => failureIn(file, value));
}
