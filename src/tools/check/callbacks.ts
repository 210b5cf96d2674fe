// The callbacks that return a result, and what becomes of it.
import type ts from "typescript";
import { endsHandled, endsInSuccess } from "./chains.js";
import type { File } from "./file.js";
import { is } from "./syntax/kinds.js";
import {
  accessOf,
  argumentsOf,
  bare,
  calledName,
  functionAround,
  type FunctionNode,
  isAssignment,
  isFunction,
  isGenerator,
  mayBeResult,
  parentOf,
  unwrap,
  valuesOf,
} from "./syntax/nodes.js";
import { startsTransaction } from "./transactions.js";
import type { Type } from "../project/checkers/checker.js";
import { remember } from "./types/remember.js";

/** The expressions that a callback returns and that may be results, if it is written in this file. */
export function valuesReturnedBy(file: File, callback: ts.Node): ts.Expression[] | undefined {
  const definition = file.scopes.functionOf(callback);
  if (!definition) return undefined;
  if (isGenerator(definition)) return [];
  return file.tree.returnedBy(definition).flatMap(valuesOf).filter(mayBeResult);
}

const PREDICATES = ["filter", "find", "findIndex", "findLast", "findLastIndex", "some", "every"];

/** Whether a call is of a method of an array or an iterator that takes its callback's value for true or false. */
export function takesPredicate({ types }: File, call: ts.CallExpression): boolean {
  const access = PREDICATES.includes(calledName(call) ?? "") && accessOf(bare(call.expression));
  if (!access) return false;
  return types
    .members(types.of(access.object))
    .some((list) => types.has(list, "next") || !!types.checker.itemOf(list));
}

/** A result that a callback returns to a caller whose type says that it will not look into it. */
export interface LostResult {
  /** The returned expression, or the callback's name if it is written elsewhere. */
  readonly node: ts.Node;
  readonly type: string;
  readonly callerExpects: "void" | "anything";
}

export const lostResultsIn = remember((file: File): LostResult[] =>
  callbacksIn(file).flatMap((callback) => {
    const results = resultsReturnedBy(file, callback);
    const callerExpects = results.length > 0 && expectationOf(file, callback);
    if (!callerExpects) return [];
    const lost = results.flatMap(([node, returned]) => {
      const type = file.types.fallible(returned);
      return type ? [{ node, type, callerExpects }] : [];
    });
    return isFunction(callback) ? lost : lost.slice(0, 1);
  }),
);

/** The call or the declaration that a value is given to, past the objects and arrays that it is written in. */
function takerOf(node: ts.Node): ts.Node | undefined {
  const parent = parentOf(node);
  const isPart = is(
    parent,
    "PropertyAssignment",
    "ShorthandPropertyAssignment",
    "ObjectLiteralExpression",
    "ArrayLiteralExpression",
  );
  return isPart ? takerOf(parent) : parent;
}

/** Whether a function's return type comes from its body alone: it declares none, and only the library calls it. */
function isInferred(file: File, func: FunctionNode | undefined): boolean {
  const call = func && !func.type && parentOf(func);
  return !!call && !!file.calleeOf(call);
}

/** Whether a value stands where other code declares what it expects of it. */
function isHandedOver(file: File, node: ts.Node): boolean {
  const taker = takerOf(node);
  if (is(taker, "VariableDeclaration")) return !!taker.type;
  // What `satisfies` checks keeps its own type.
  if (!taker || is(taker, "SatisfiesExpression")) return false;
  if (is(taker, "ReturnStatement", "ArrowFunction")) return !isInferred(file, functionAround(node));
  // These are generic wherever they come from, and so common that it pays not to ask.
  if (["map", "flatMap", "then"].includes(calledName(taker) ?? "")) return false;
  // The library looks at what its tasks return, and no-nested-result at its other callbacks.
  const key = is(node.parent, "PropertyAssignment") ? node.parent.name.getText() : "";
  return key === "onRetry" || !file.calleeOf(taker);
}

/** The expressions that can give a function which is written elsewhere. */
const REFERENCES = [
  "Identifier",
  "PropertyAccessExpression",
  "ElementAccessExpression",
  "NonNullExpression",
  "CallExpression",
] as const;

/** What may be a function that is handed to other code. */
function callbacksIn(file: File): ts.Node[] {
  const { tree } = file;
  const given = [
    ...tree.all("CallExpression", "NewExpression").flatMap(argumentsOf),
    ...tree.all("PropertyAssignment").map(({ initializer }) => bare(initializer)),
    ...tree.all("ShorthandPropertyAssignment").map(({ name }) => name),
    ...tree
      .all("JsxExpression")
      .filter(({ parent }) => is(parent, "JsxAttribute"))
      .flatMap(({ expression }) => expression ?? []),
  ];
  const named = given.filter((node) => is(node, ...REFERENCES));
  const methods = tree
    .all("MethodDeclaration")
    .filter(({ parent }) => is(parent, "ObjectLiteralExpression"));
  const callbacks = [
    ...tree.all("ArrowFunction", "FunctionExpression"),
    ...methods,
    ...named,
  ].filter((node) => isHandedOver(file, node));
  file.types.prefetch(
    callbacks.flatMap((callback): ts.Node[] => valuesReturnedBy(file, callback) ?? [callback]),
  );
  return callbacks;
}

/** The type of each result that a callback returns unhandled, with the place to report it at. */
function resultsReturnedBy(file: File, callback: ts.Node): [ts.Node, Type][] {
  const { types } = file;
  const isResult = (type: Type): boolean => types.results(type).length > 0;
  const values = valuesReturnedBy(file, callback);
  if (!values)
    return types
      .returnTypes(callback)
      .filter(isResult)
      .map((type) => [callback, type]);
  return values
    .filter((value) => isResult(types.of(value)) && !isAssignment(unwrap(value)))
    .filter((value) => !endsHandled(file, value) && !endsInSuccess(file, value))
    .map((value) => [isFunction(callback) ? value : callback, types.of(value)]);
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
const WANTS_A_THROW = ["throws", "throwsAsync", "rejects"];

/** Whether a call has its own way with what a callback returns, or has a rule of its own. */
const knowsBetter = (file: File, call: ts.CallExpression, callback: ts.Node): boolean =>
  WANTS_A_THROW.includes(calledName(call) ?? "") ||
  startsTransaction(call) ||
  takesPredicate(file, call) ||
  isGenericIn(file, call, callback) ||
  file.types.expectsResults(call.expression);

function expectedTypeOf({ types }: File, callback: ts.Node): Type | undefined {
  const member = is(callback.parent, "ShorthandPropertyAssignment") ? callback.parent : callback;
  if (!is(member, "MethodDeclaration", "ShorthandPropertyAssignment"))
    return types.checker.expectedAt(callback as ts.Expression);
  const object = types.checker.expectedAt(member.parent as ts.Expression);
  const owners = object ? types.members(object) : [];
  return owners.map((owner) => types.property(owner, member.name.getText())).find(Boolean);
}

function expectationOf(file: File, callback: ts.Node): LostResult["callerExpects"] | undefined {
  const call = parentOf(callback);
  if (!is(call, "CallExpression")) return declaredExpectationOf(file, callback);
  // The DOM declares that these take any Function.
  const isTimer = /^set(Timeout|Interval)$/.test(calledName(call) ?? "");
  if (isTimer && argumentsOf(call)[0] === callback) return "void";
  const expected = declaredExpectationOf(file, callback);
  return expected && !knowsBetter(file, call, callback) ? expected : undefined;
}

/** It goes by the caller's declaration as it is written, where a caller that is generic still has its parameter. */
function declaredExpectationOf(
  file: File,
  callback: ts.Node,
): LostResult["callerExpects"] | undefined {
  const { types } = file;
  const expected = expectedTypeOf(file, callback);
  const declared = (expected ? types.signatures(expected) : []).flatMap((signature) => {
    const declaration = signature.declaration();
    const written = isFunction(declaration) ? undefined : declaration?.type;
    if (!written) return [];
    // A router such as Fastify works the type out from the route's schema, and with none it is `unknown`.
    const isWorkedOut = types.is(types.of(written), "Conditional");
    if (isWorkedOut && types.is(signature.returnType(), "Unknown")) return signature.returnType();
    return types.split(types.of(written));
  });
  const settled = declared.flatMap((type) => types.split(types.awaited(type)));

  if (settled.some((type) => types.is(type, "Instantiable") || types.results(type).length > 0))
    return undefined;
  if (settled.some((type) => types.is(type, "Any", "Unknown"))) return "anything";
  return settled.some((type) => types.is(type, "Void")) ? "void" : undefined;
}
