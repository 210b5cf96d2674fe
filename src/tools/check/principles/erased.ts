// Erased: a value holds a failure, and gets a written type that holds none.
import type ts from "typescript";
import type { Type } from "../../project/checkers/checker.js";
import {
  callbacksIn,
  declaredReturnOf,
  isHandedOver,
  takerOf,
  takesPredicate,
  valuesReturnedBy,
} from "../callbacks.js";
import { endsInSuccess } from "../chains.js";
import { failureIn, unseenFailureIn } from "../failures.js";
import type { File } from "../file.js";
import { is } from "../syntax/kinds.js";
import {
  accessOf,
  argumentsOf,
  bare,
  calledName,
  FUNCTIONS,
  isAssignment,
  isFunction,
  isGenerator,
  mayBeResult,
  operatorOf,
  parentOf,
  partsOf,
  pathOf,
  unwrap,
} from "../syntax/nodes.js";
import { startsTransaction } from "../transactions.js";
import { remember } from "../remember.js";
import type { Held, Types } from "../types/types.js";

export interface Erased {
  /** The value, or the name of a function that is written elsewhere. */
  readonly node: ts.Node;
  readonly type: string;
  /** Whether the other code takes it for nothing, or for any plain value. */
  readonly as: "void" | "anything";
  readonly isReturned: boolean;
}

export const erasedIn = remember((file: File): Erased[] => {
  const [callbacks, returned, put] = [callbacksIn(file), returnedAsVague(file), putIn(file)];
  const values = callbacks.flatMap(
    (callback): ts.Node[] => valuesReturnedBy(file, callback)?.flatMap(partsOf) ?? [callback],
  );
  file.types.prefetch([...values, ...returned, ...put].filter(mayBeResult));
  const all = [
    ...returned
      .flatMap((node) => inValue(file, node))
      .map((each) => ({ ...each, isReturned: true })),
    ...put.flatMap((node) => inValue(file, node)),
    ...callbacks.flatMap((callback) => inCallback(file, callback)),
  ];
  // A function's own type and its caller's may both erase one value.
  return [...new Map(all.map((each) => [each.node, each])).values()];
});

const isAnything = (types: Types, type: Type): boolean =>
  types.split(type).some((member) => types.is(member, "Any", "Unknown", "NonPrimitive"));

/** What these types take a result for. It is nothing if they keep it, or are generic in it. */
function takenAs({ types }: File, declared: Type[]): Erased["as"] | undefined {
  const contents = declared.flatMap(types.contentsOf).map(({ type }) => type);
  if (contents.some((type) => types.is(type, "Instantiable") || types.resultIn(type)))
    return undefined;
  if (contents.some((type) => isAnything(types, type))) return "anything";
  return contents.some((type) => types.is(type, "Void")) ? "void" : undefined;
}

// Values

const isVague = (type: ts.Node | undefined): boolean =>
  !!type && /\b(unknown|any|object)\b/.test(type.getText());

/** What functions return under a vague type of their own. An argument is judged by what its caller declares. */
const returnedAsVague = ({ tree }: File): ts.Expression[] =>
  tree
    .all(...FUNCTIONS)
    .filter(
      (each) => isVague(each.type) && !isGenerator(each) && !is(parentOf(each), "CallExpression"),
    )
    .flatMap((each) => tree.returnedBy(each))
    .flatMap(partsOf);

/** The values that go into a variable, a field or a parameter that has a type. */
function putIn(file: File): ts.Expression[] {
  const { tree } = file;
  const declared = tree
    .all("VariableDeclaration", "PropertyDeclaration")
    .flatMap(({ type, initializer }) => (type && initializer) ?? []);
  const assigned = tree
    .all("BinaryExpression")
    .filter((node) => operatorOf(node) === "=")
    .map(({ right }) => right);
  const passed = tree.all("CallExpression", "NewExpression").flatMap(argumentsOf);
  return [...declared, ...assigned, ...passed]
    .flatMap(partsOf)
    .filter((node) => !is(node, "SpreadElement") && isHandedOver(file, node));
}

/** A member of a literal that is given as `unknown` has no type of its own, and gets that one. */
function expectedFor(file: File, node: ts.Expression): Type | undefined {
  const { types } = file;
  const literal = [node.parent, node.parent.parent].find((each) =>
    is(each, "ObjectLiteralExpression", "ArrayLiteralExpression"),
  );
  const own = types.checker.expectedAt(node);
  const outer = !own && literal && expectedFor(file, literal);
  return outer && isAnything(types, outer) ? outer : own;
}

function inValue(file: File, node: ts.Expression): Erased[] {
  const { types } = file;
  const held = unseenFailureIn(file, node);
  if (!held || endsInSuccess(file, node) || is(node, "AsExpression")) return [];
  const expected = expectedFor(file, node);
  if (!expected || takenAs(file, [expected]) !== "anything") return [];

  const taker = takerOf(node);
  if (is(taker, "CallExpression", "NewExpression")) {
    // What takes anything at all, such as a log, does not mean to wait for it and go on.
    if (isAnything(types, expected) || knowsBetter(file, taker, node)) return [];
  }
  if (
    is(taker, "BinaryExpression") &&
    isAssignment(taker) &&
    !hasWrittenType(file, bare(taker.left))
  )
    return [];
  return [{ node, type: held.type, as: "anything", isReturned: false }];
}

/** It is false for `let x;`, and for a field of something that is `any` or generic. */
function hasWrittenType({ scopes, types }: File, target: ts.Expression): boolean {
  const { object, key } = accessOf(target) ?? {};
  if (!object)
    return !!(scopes.declarationOf(target) as Partial<ts.VariableDeclaration> | undefined)?.type;
  return types.members(types.of(object)).some((owner) => {
    const field =
      key === undefined ? undefined : types.property(types.checker.genericOf(owner), key);
    return !!field && !types.is(field, "Instantiable");
  });
}

// Functions

/** Each failure that a function returns, with the place to report it at. */
function failuresReturnedBy(
  file: File,
  callback: ts.Node,
): { node: ts.Node; held: Held; isPart: boolean }[] {
  const values = valuesReturnedBy(file, callback);
  if (!values)
    return file.types.returnTypes(callback).flatMap((type) => {
      const held = file.types.failureIn(type);
      return held ? [{ node: callback, held, isPart: false }] : [];
    });
  return values.flatMap((value) =>
    partsOf(value).flatMap((part) => {
      const isPart = part !== value;
      const held = isPart ? unseenFailureIn(file, part) : failureIn(file, part);
      if (!held || isAssignment(unwrap(part)) || endsInSuccess(file, part)) return [];
      return [{ node: isFunction(callback) ? part : callback, held, isPart }];
    }),
  );
}

function inCallback(file: File, callback: ts.Node): Erased[] {
  const failures = failuresReturnedBy(file, callback);
  if (failures.length === 0) return [];
  const declared = declaredReturnOf(file, callback);
  const as = typeof declared === "string" ? declared : takenAs(file, declared);
  const call = parentOf(callback);
  if (
    !as ||
    (is(call, "CallExpression") &&
      typeof declared !== "string" &&
      knowsBetter(file, call, callback))
  )
    return [];
  // That function's own type has erased it already.
  if (as === "anything" && !isFunction(callback) && isVague(file.scopes.functionOf(callback)?.type))
    return [];
  return failures
    .filter(({ isPart }) => !isPart || as === "anything")
    .map(({ node, held }) => ({ node, type: held.type, as, isReturned: true }));
}

/** Whether a function takes a callback of any type that it is told, as the `mockImplementation(fn: T)` of Jest. */
function isGenericIn({ types }: File, call: ts.CallExpression, callback: ts.Node): boolean {
  const index = argumentsOf(call).indexOf(callback as ts.Expression);
  return types.signatures(types.of(call.expression)).some((signature) => {
    const declared = signature.declaration()?.parameters[index]?.type;
    return !!declared && types.is(types.of(declared), "TypeParameter");
  });
}

/** The assertions that fail when their callback returns, whatever it returns. */
const WANTS_A_THROW = /^(throws|throwsAsync|rejects)$/;
const MATCHERS_AND_MOCKS = /^(to[A-Z]|(do)?[mM]ock|spy|stub|each$)/;
/** These only look a function up, and never call it. */
const REMOVERS =
  /^(off|delete|has|includes|indexOf|un(subscribe|listen|watch|bind|register)\w*|remove\w*(Listener|Handler))$/;

/** Whether a call has its own way with what it is given, or has a rule of its own. */
function knowsBetter(
  file: File,
  call: ts.CallExpression | ts.NewExpression,
  given: ts.Node,
): boolean {
  if (!is(call, "CallExpression")) return false;
  return (
    [WANTS_A_THROW, MATCHERS_AND_MOCKS, REMOVERS].some((names) =>
      names.test(calledName(call) ?? ""),
    ) ||
    pathOf(call.expression).startsWith("expect") ||
    startsTransaction(call) ||
    takesPredicate(file, call) ||
    isGenericIn(file, call, given) ||
    file.types.expectsResults(call.expression)
  );
}
