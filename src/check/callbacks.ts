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
  type FunctionNode,
  isAssignment,
  isFunction,
  isGenerator,
  parentOf,
  unwrap,
  valuesOf,
} from "./syntax/nodes.js";
import { startsTransaction } from "./transactions.js";
import type { Type } from "./types/checker.js";
import { remember } from "./types/remember.js";

/** The function that a callback is, if it is written in this file. */
function definitionOf({ scopes }: File, callback: ts.Node): FunctionNode | undefined {
  const declared = scopes.declarationOf(callback) ?? callback;
  const value = is(declared, "VariableDeclaration") ? declared.initializer : declared;
  const inner = value && unwrap(value);
  return isFunction(inner) && inner.body ? inner : undefined;
}

/** The expressions whose value a callback may return, if it is written in this file. */
export function valuesReturnedBy(file: File, callback: ts.Node): ts.Expression[] | undefined {
  const definition = definitionOf(file, callback);
  if (!definition) return undefined;
  return isGenerator(definition) ? [] : file.tree.returnedBy(definition).flatMap(valuesOf);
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
    return callerExpects ? results.map((result) => ({ ...result, callerExpects })) : [];
  }),
);

/** What may be a function that is handed to other code. The library's own are the business of no-nested-result. */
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
  const named = given.filter((node) =>
    is(node, "Identifier", "PropertyAccessExpression", "CallExpression"),
  );
  const methods = tree
    .all("MethodDeclaration")
    .filter(({ parent }) => is(parent, "ObjectLiteralExpression"));
  return [...tree.all("ArrowFunction", "FunctionExpression"), ...methods, ...named].filter(
    (node) => {
      const parent = parentOf(node);
      if (is(parent, "VariableDeclaration")) return !!parent.type;
      return !(parent && file.calleeOf(parent));
    },
  );
}

function resultsReturnedBy(file: File, callback: ts.Node): { node: ts.Node; type: string }[] {
  const { types } = file;
  const values = valuesReturnedBy(file, callback);
  if (!values) {
    const type = types
      .returnTypes(callback)
      .map((each) => types.fallible(each))
      .find(Boolean);
    return type ? [{ node: callback, type }] : [];
  }
  const results = values.flatMap((node) => {
    const type = types.fallible(types.of(node));
    if (!type || isAssignment(unwrap(node))) return [];
    return endsHandled(file, node) || endsInSuccess(file, node) ? [] : [{ node, type }];
  });
  if (isFunction(callback)) return results;
  return results.slice(0, 1).map(({ type }) => ({ node: callback, type }));
}

/** Whether a function takes a callback of any type that it is told, as the `mockImplementation(fn: T)` of Jest. */
function isGenericIn({ types }: File, call: ts.CallExpression, callback: ts.Node): boolean {
  const index = argumentsOf(call).indexOf(callback as ts.Expression);
  return types.signatures(types.of(call.expression)).some((signature) => {
    const declared = signature.declaration()?.parameters[index]?.type;
    return !!declared && types.is(types.of(declared), "TypeParameter");
  });
}

/** Whether a call has its own way with what a callback returns, or has a rule of its own. */
const knowsBetter = (file: File, call: ts.CallExpression, callback: ts.Node): boolean =>
  startsTransaction(call) ||
  takesPredicate(file, call) ||
  isGenericIn(file, call, callback) ||
  file.types.expectsResults(call.expression);

/** Whether a value is in an expression that `satisfies` only checks, and so keeps its own type. */
function keepsItsType(node: ts.Node): boolean {
  const parent = parentOf(node);
  if (
    is(
      parent,
      "PropertyAssignment",
      "ShorthandPropertyAssignment",
      "ObjectLiteralExpression",
      "ArrayLiteralExpression",
    )
  )
    return keepsItsType(parent);
  return is(parent, "SatisfiesExpression");
}

function expectedTypeOf({ types }: File, callback: ts.Node): Type | undefined {
  const member = is(callback.parent, "ShorthandPropertyAssignment") ? callback.parent : callback;
  if (!is(member, "MethodDeclaration", "ShorthandPropertyAssignment"))
    return types.checker.expectedAt(callback as ts.Expression);
  const object = types.checker.expectedAt(member.parent as ts.Expression);
  const owners = object ? types.members(object) : [];
  return owners.map((owner) => types.property(owner, member.name.getText())).find(Boolean);
}

function expectationOf(file: File, callback: ts.Node): LostResult["callerExpects"] | undefined {
  const { types } = file;
  const call = parentOf(callback);
  if (keepsItsType(callback)) return undefined;
  if (is(call, "CallExpression")) {
    // The DOM declares that these take any Function.
    const isTimer = /^set(Timeout|Interval)$/.test(calledName(call) ?? "");
    if (isTimer && argumentsOf(call)[0] === callback) return "void";
    if (knowsBetter(file, call, callback)) return undefined;
  }

  // As it is written in the caller's declaration, where a caller that is generic still has its parameter.
  const expected = expectedTypeOf(file, callback);
  const declared = (expected ? types.signatures(expected) : []).flatMap((signature) => {
    const declaration = signature.declaration();
    const isInferred = !declaration?.type || isFunction(declaration);
    return isInferred ? [] : types.split(types.of(declaration.type));
  });
  const settled = declared.flatMap((type) => types.split(types.awaited(type)));

  if (settled.some((type) => types.is(type, "Instantiable") || types.results(type).length > 0))
    return undefined;
  if (settled.some((type) => types.is(type, "Any", "Unknown"))) return "anything";
  return settled.some((type) => types.is(type, "Void")) ? "void" : undefined;
}
