// How database clients start a transaction. Their types have no common brand, so this goes by name.
import type { TSESTree } from "@typescript-eslint/utils";
import { calledName, unwrap } from "./syntax.js";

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
function hasTransactionCall(node: TSESTree.Node): boolean {
  if (node.type !== "CallExpression") return false;
  const callee = unwrap(node.callee);
  return (
    calledName(node) === "transaction" ||
    (callee.type === "MemberExpression" && hasTransactionCall(unwrap(callee.object)))
  );
}

/** Whether a call runs its callback in a transaction. trygen's own `transaction` does too. */
export function startsTransaction(node: TSESTree.Node): boolean {
  const name = calledName(node) ?? "";
  return name === "execute" ? hasTransactionCall(node) : NAMES.includes(name);
}

/** A method's `@Transactional()`, as NestJS, TypeORM and MikroORM have it. */
export const transactionalOn = (node: TSESTree.Node | undefined): TSESTree.Decorator | undefined =>
  node?.type === "MethodDefinition"
    ? node.decorators.find(({ expression }) => calledName(expression) === "Transactional")
    : undefined;
