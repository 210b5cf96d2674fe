// Misread: a result meets an operation that cannot tell a success from a failure. Tests for truth
// are the commonest of those, and no-result-as-condition has them.
import type ts from "typescript";
import { isFresh } from "../chains.js";
import { unseenFailureIn } from "../failures.js";
import type { File } from "../file.js";
import { is, isToken } from "../syntax/kinds.js";
import {
  accessOf,
  ancestorsOf,
  argumentsOf,
  bare,
  calledName,
  everythingIn,
  functionAround,
  isFunction,
  mayBeResult,
  mayThrow,
  operatorOf,
  pathOf,
  unwrap,
  withinFunction,
} from "../syntax/nodes.js";

export interface Misreading {
  readonly node: ts.Node;
  readonly how:
    "compared" | "kind" | "key" | "fields" | "converted" | "thrown" | "settled" | "caught";
  readonly type: string;
  /** The operation, as it is written. */
  readonly name: string;
}

/** An operation, and the value that it meets. */
type Meeting = [value: ts.Expression | undefined, how: Misreading["how"], name: string];

const FUNCTIONS = new Map<string, Misreading["how"]>([
  ...["Object.keys", "Object.values", "Object.entries"].map((name) => [name, "fields"] as const),
  ...["Array.isArray", "Number.isNaN", "Number.isFinite", "Number.isInteger"].map(
    (name) => [name, "kind"] as const,
  ),
  ["Number", "converted"],
  ["Promise.any", "settled"],
]);

function inCall(call: ts.CallExpression): Meeting[] {
  const [path, name = "", args] = [pathOf(call.expression), calledName(call), argumentsOf(call)];
  const [how, object] = [FUNCTIONS.get(path), accessOf(bare(call.expression))?.object];
  if (how) return [[args[0], how, path]];
  if (path === "Object.assign") return args.slice(1).map((each) => [each, "fields", path]);
  if (["includes", "indexOf", "has"].includes(name)) return [[args[0], "compared", name]];
  if (name === "join") return [[object, "converted", name]];
  return name === "catch" && !expectsFatal(args[0]) ? [[object, "caught", name]] : [];
}

function inOperator(node: ts.BinaryExpression): Meeting[] {
  const name = operatorOf(node);
  if (name === "instanceof") return [[node.left, "kind", name]];
  if (name === "in")
    return is(node.left, "StringLiteral") ? [[node.right, "key", node.left.text]] : [];
  return /^[!=]==?$/.test(name)
    ? [node.left, node.right].map((side) => [side, "compared", name])
    : [];
}

/** A `catch` that throws again or names FatalError is there for what a Future does reject with. */
const expectsFatal = (handler: ts.Node | undefined): boolean =>
  !!handler &&
  everythingIn(handler).some((node) => is(node, "ThrowStatement") || pathOf(node) === "FatalError");

/** The value that a `try` awaits, if nothing else in it can throw. */
function inTry({ types }: File, { tryBlock, catchClause }: ts.TryStatement): Meeting[] {
  if (!catchClause || expectsFatal(catchClause)) return [];
  const risks = everythingIn(tryBlock).filter(
    (node) => mayThrow(node) && functionAround(node) === functionAround(tryBlock),
  );
  const awaited = risks
    .filter((node) => is(node, "AwaitExpression"))
    .map(({ expression }) => expression);
  const givesFuture = (node: ts.Node): boolean =>
    types
      .names(types.of(is(node, "AwaitExpression") ? node.expression : node))
      .every((name) => name === "Future");
  return awaited.length > 0 && risks.every(givesFuture) ? [[awaited[0], "caught", "catch"]] : [];
}

/** The `status` of what `allSettled` gives, in code that never gets to the `value`. */
function inStatus({ source }: File, node: ts.PropertyAccessExpression): Meeting[] {
  if (node.name.text !== "status" || !source.text.includes("allSettled")) return [];
  const code =
    [...ancestorsOf(node)]
      .filter(isFunction)
      .filter((each) => each.getText().includes("allSettled"))[0] ?? source;
  return everythingIn(code).some((each) => pathOf(each) === "value")
    ? []
    : [[node.expression, "settled", "status"]];
}

/** Most of what is thrown is a field of one of these names, which is no result. */
const ERRORS = ["left", "error", "reason", "cause"];

function meetingsIn(file: File): Meeting[] {
  const { tree } = file;
  const each = (
    nodes: { expression: ts.Expression }[],
    how: Misreading["how"],
    name: string,
  ): Meeting[] => nodes.map(({ expression }) => [expression, how, name]);
  return [
    ...tree.all("CallExpression").flatMap(inCall),
    ...tree.all("BinaryExpression").flatMap(inOperator),
    ...tree.all("TryStatement").flatMap((node) => inTry(file, node)),
    ...tree.all("PropertyAccessExpression").flatMap((node) => inStatus(file, node)),
    ...tree
      .all("PrefixUnaryExpression")
      .filter(({ operator }) => isToken(operator, "PlusToken"))
      .map(({ operand }): Meeting => [operand, "converted", "+"]),
    ...each(tree.all("SwitchStatement"), "kind", "switch"),
    ...each(tree.all("SpreadAssignment", "JsxSpreadAttribute"), "fields", "..."),
    ...each(tree.all("ForInStatement"), "fields", "for…in"),
    ...each(
      tree
        .all("ThrowStatement")
        .filter(({ expression }) => !ERRORS.includes(accessOf(expression)?.key ?? "")),
      "thrown",
      "throw",
    ),
  ];
}

/** The name of the result that an operation misreads, if it does. */
function misreadBy(
  file: File,
  node: ts.Expression,
  how: Misreading["how"],
  name: string,
): string | undefined {
  const { types } = file;
  if (how === "compared")
    return isFresh(file, node) ? types.onlyResultIn(types.of(node)) : undefined;
  const type = types.of(node);
  if (how === "settled")
    return types
      .members(type)
      .map((item) => types.failureIn(types.valueIfSettled(item) ?? item)?.type)
      .find(Boolean);

  const names = types.names(type);
  const isJoined = how === "converted" && name === "join";
  const result = isJoined ? types.resultIn(type)?.type : names.every(Boolean) && names[0];
  return result && !isMeant(file, node, how, name) ? result : undefined;
}

/** Whether an operation on a result does what its author wants after all. */
function isMeant(file: File, node: ts.Expression, how: Misreading["how"], name: string): boolean {
  const { types } = file;
  const cases = types.members(types.of(node));
  if (how === "key") return cases.some((each) => types.has(each, name));
  if (how === "caught")
    return !types.names(types.of(node)).includes("Future") || hasRethrow(file, node);
  if (how === "fields") {
    const isSeenElsewhere = !is(unwrap(node), "CallExpression") && !unseenFailureIn(file, node);
    return isSeenElsewhere || isForPeople(node);
  }
  return name === "join" && isForPeople(node);
}

/** It also looks into the variable or the function of this file that the chain starts from. */
const hasRethrow = ({ scopes }: File, chain: ts.Node): boolean =>
  everythingIn(chain)
    .flatMap((node) => [node, ...everythingIn(scopes.declarationOf(node) ?? node)])
    .some((node) => calledName(node) === "rethrow");

export function misreadIn(file: File): Misreading[] {
  const meetings = meetingsIn(file).flatMap(([value, how, name]) => {
    const node = value && bare(value);
    const mayBe =
      node &&
      (mayBeResult(node) || is(node, "ArrayLiteralExpression")) &&
      !is(node, "NewExpression", "AsExpression");
    return mayBe ? [{ node, how, name }] : [];
  });
  file.types.prefetch(meetings.filter(({ how }) => how !== "compared").map(({ node }) => node));
  return meetings.flatMap((meeting) => {
    const type = misreadBy(file, meeting.node, meeting.how, meeting.name);
    return type ? [{ ...meeting, type }] : [];
  });
}

const LOGGERS =
  /^(log|trace|debug|verbose|info|notice|warn|warning|error|fatal|panic|([A-Z]\w*)?Error)$/;

/** Whether a node goes to a log or into an Error's message, where a result's own text is wanted. */
export const isForPeople = (start: ts.Node): boolean =>
  [...withinFunction(start)].some((node) => {
    if (is(node, "NewExpression"))
      return (
        /(Error|Exception)$/.test(pathOf(node.expression)) || is(node.parent, "ThrowStatement")
      );
    if (!is(node, "CallExpression")) return false;
    const owner = accessOf(bare(node.expression))?.object.getText() ?? "";
    return LOGGERS.test(calledName(node) ?? "") || /\b(console|log|logger)$/i.test(owner);
  });
