// How database clients start a transaction. Their types have no common brand, so this goes by name.
import type ts from "typescript";
import { is } from "./syntax/kinds.js";
import { accessOf, calledName, unwrap } from "./syntax/nodes.js";

const NAMES = [
  "transaction",
  "$transaction",
  "withTransaction",
  "begin",
  "transactional",
  "tx",
  "txIf",
  "runTransaction",
  "savepoint",
];

/** Whether a chain of calls has `transaction()` in it, as Kysely's has before `execute`. */
function hasTransactionCall(node: ts.Node): boolean {
  if (!is(node, "CallExpression")) return false;
  const access = accessOf(unwrap(node.expression));
  return (
    calledName(node) === "transaction" || (!!access && hasTransactionCall(unwrap(access.object)))
  );
}

/** Whether a call runs its callback in a transaction. trygen's own `transaction` does too. */
export function startsTransaction(node: ts.Node): boolean {
  const name = calledName(node) ?? "";
  return name === "execute" ? hasTransactionCall(node) : NAMES.includes(name);
}

/** A method's `@Transactional()`, as NestJS, TypeORM and MikroORM have it. */
export function transactionalOn(node: ts.Node): ts.Node | undefined {
  if (!is(node, "MethodDeclaration")) return undefined;
  return node.modifiers?.find(
    (each) => is(each, "Decorator") && calledName(each.expression) === "Transactional",
  );
}
