import type { TSESTree } from "@typescript-eslint/utils";
import { defineRule } from "../rule.js";
import { calledName, unwrap } from "../syntax.js";

const TRANSACTIONS = ["transaction", "$transaction", "withTransaction", "begin"];

/** Whether a chain of calls has `transaction()` in it, as Kysely's has before `execute`. */
function startsTransaction(node: TSESTree.Node): boolean {
  if (node.type !== "CallExpression") return false;
  const callee = unwrap(node.callee);
  return (
    calledName(node) === "transaction" ||
    (callee.type === "MemberExpression" && startsTransaction(unwrap(callee.object)))
  );
}

export const noResultInTransaction = defineRule({
  description: "Disallow returning a result from a database client's transaction callback",
  messages: {
    commits:
      "`{{name}}` rolls back only on a throw, so it commits even if this {{type}} fails. " +
      "Wrap the call in trygen's `transaction`, and return `commit(step)` from this callback.",
  },
  create: (context, types) => ({
    CallExpression(call) {
      const name = calledName(call) ?? "";
      if (name === "execute" ? !startsTransaction(call) : !TRANSACTIONS.includes(name)) return;
      if (types.calleeOf(call) || types.expectsResults(call.callee)) return;
      for (const node of call.arguments) {
        const [type] = types.returnTypes(node).flatMap((returned) => types.results(returned));
        if (type) context.report({ node, messageId: "commits", data: { name, type } });
      }
    },
  }),
});
