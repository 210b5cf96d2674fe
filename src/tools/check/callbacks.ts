// The functions that are handed to other code, and what that code declares that they return.
import type ts from "typescript";
import type { Signature, Type } from "../project/checkers/checker.js";
import type { File } from "./file.js";
import { is } from "./syntax/kinds.js";
import {
  accessOf,
  argumentsOf,
  bare,
  calledName,
  functionAround,
  type FunctionNode,
  isFunction,
  isGenerator,
  operatorOf,
  parentOf,
  valuesOf,
} from "./syntax/nodes.js";

/** The expressions that a callback returns, if it is written in this file. */
export function valuesReturnedBy(file: File, callback: ts.Node): ts.Expression[] | undefined {
  const definition = file.scopes.functionOf(callback);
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
    .some((list) => types.has(list, "next") || types.itemsOf(list).length > 0);
}

/** The call or the declaration that a value is given to, past the objects and arrays that it is written in. */
export function takerOf(node: ts.Node): ts.Node | undefined {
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

/** Whether a function of this file declares, for this argument, a callback that promises a value of some exact type. */
function isKeptBy({ scopes }: File, call: ts.Node, argument: ts.Node): boolean {
  if (!is(call, "CallExpression")) return false;
  const index = argumentsOf(call).indexOf(argument as ts.Expression);
  const declared = scopes.functionOf(call.expression)?.parameters[index]?.type?.getText() ?? "";
  return /=> Promise<\w+>$/.test(declared) && !/<(void|unknown|any|object)>$/.test(declared);
}

/** Whether a value stands where other code declares what it expects of it. */
export function isHandedOver(file: File, node: ts.Node): boolean {
  const taker = takerOf(node);
  if (is(taker, "VariableDeclaration")) return !!taker.type;
  // What `satisfies` checks keeps its own type, and a cast says that the author means it.
  if (!taker || is(taker, "SatisfiesExpression", "AsExpression")) return false;
  if (is(taker, "ReturnStatement", "ArrowFunction")) return !isInferred(file, functionAround(node));
  // These are generic wherever they come from, and so common that it pays not to ask.
  if (["map", "flatMap", "then"].includes(calledName(taker) ?? "")) return false;
  if (isKeptBy(file, taker, node)) return false;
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

/** What may be a function that is handed to other code, or that implements what other code declares. */
export function callbacksIn(file: File): ts.Node[] {
  const { tree } = file;
  const returnsFunction = ({ type }: FunctionNode): boolean =>
    !!type && /=>|^\w+$/.test(type.getText());
  const given = [
    ...tree.all("CallExpression", "NewExpression").flatMap(argumentsOf),
    ...tree
      .all("PropertyAssignment", "PropertyDeclaration", "VariableDeclaration")
      .flatMap(({ initializer }) => initializer ?? []),
    ...tree.all("ShorthandPropertyAssignment").map(({ name }) => name),
    ...tree.all("ArrayLiteralExpression").flatMap(({ elements }) => [...elements]),
    ...tree
      .all("BinaryExpression")
      .filter((node) => operatorOf(node) === "=")
      .map(({ right }) => right),
    ...tree
      .all("FunctionDeclaration", "ArrowFunction", "MethodDeclaration")
      .filter(returnsFunction)
      .flatMap((each) => tree.returnedBy(each)),
    ...tree
      .all("JsxExpression")
      .filter(({ parent }) => is(parent, "JsxAttribute"))
      .flatMap(({ expression }) => expression ?? []),
  ];
  const methods = tree
    .all("MethodDeclaration")
    .filter(
      (method) =>
        is(method.parent, "ObjectLiteralExpression") ||
        basesOf(method).length > 0 ||
        isRoute(method),
    );
  return [
    ...tree.all("ArrowFunction", "FunctionExpression"),
    ...methods,
    ...given.map(bare).filter((node) => is(node, ...REFERENCES)),
  ].filter((node) => isHandedOver(file, node));
}

/** The decorators of NestJS and its like, whose method's value goes to a client. */
const ROUTES =
  /^(Get|Post|Put|Patch|Delete|All|Head|Options|Query|Mutation|ResolveField|MessagePattern|SubscribeMessage)$/;

const isRoute = (node: ts.Node): boolean =>
  is(node, "MethodDeclaration") &&
  !!node.modifiers?.some(
    (each) => is(each, "Decorator") && ROUTES.test(calledName(each.expression) ?? ""),
  );

/** What the class of a member extends and implements. */
const basesOf = ({ parent }: ts.Node): ts.Node[] =>
  is(parent, "ClassDeclaration", "ClassExpression")
    ? [...(parent.heritageClauses ?? [])].flatMap(({ types }) => [...types])
    : [];

/** The types that other code declares for a function. */
function expectedTypesOf({ types }: File, callback: ts.Node): Type[] {
  const { parent } = callback;
  const isMember =
    is(parent, "ShorthandPropertyAssignment") ||
    (is(parent, "PropertyDeclaration") && !parent.type);
  const member = isMember ? parent : callback;
  const expectedAt = (node: ts.Node): Type[] =>
    [types.checker.expectedAt(node as ts.Expression) ?? []].flat();
  if (!is(member, "MethodDeclaration", "ShorthandPropertyAssignment", "PropertyDeclaration"))
    return expectedAt(callback);
  const owners = is(member.parent, "ObjectLiteralExpression")
    ? expectedAt(member.parent)
    : basesOf(member).map(types.of);
  return owners
    .flatMap(types.members)
    .flatMap((owner) => types.property(owner, member.name.getText()) ?? []);
}

/** It goes by the declaration as it is written, where a caller that is generic still has its parameter. */
function writtenReturnTypeOf({ types }: File, signature: Signature): Type[] {
  const declaration = signature.declaration();
  const isOfClass =
    is(declaration, "MethodDeclaration") && is(declaration.parent, "ClassDeclaration");
  if (!declaration || (isFunction(declaration) && !isOfClass)) return [];
  if (!declaration.type) return isOfClass ? [signature.returnType()] : [];
  // A router such as Fastify works the type out from the route's schema, and with none it is `unknown`.
  const written = types.of(declaration.type);
  const isWorkedOut =
    types.is(written, "Conditional") && types.is(signature.returnType(), "Unknown");
  return [isWorkedOut ? signature.returnType() : written];
}

/** What other code declares that a function returns. A timer and a route declare nothing, but we know. */
export function declaredReturnOf(file: File, callback: ts.Node): Type[] | "void" | "anything" {
  const call = parentOf(callback);
  const isTimer =
    is(call, "CallExpression") && /^set(Timeout|Interval)$/.test(calledName(call) ?? "");
  if (isTimer && argumentsOf(call)[0] === callback) return "void";
  if (isRoute(callback)) return "anything";
  return expectedTypesOf(file, callback)
    .flatMap(file.types.signatures)
    .flatMap((signature) => writtenReturnTypeOf(file, signature));
}
