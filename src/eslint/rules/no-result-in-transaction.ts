import type { TSESTree } from "@typescript-eslint/utils";
import { defineRule } from "../rule.js";
import { calledName, everythingIn, isFunction } from "../syntax.js";
import { startsTransaction, transactionalOn } from "../transactions.js";

/** `readOnly: true`, "read only" and their like, and Dexie's mode "r". */
const READ_ONLY = /read_?only["']?\s*:\s*true|["'`][\w ,]*read ?only[\w ,]*["'`]|^["']r[!?]?["']$/i;

const rollsBackItself = (callback: TSESTree.Node): boolean =>
  [...everythingIn(callback)].some((node) => calledName(node) === "rollback");

export const noResultInTransaction = defineRule({
  description: "Disallow returning a result from a database client's transaction callback",
  messages: {
    commits:
      "`{{name}}` rolls back only on a throw, so it commits even if this {{type}} fails. " +
      "Wrap the call in trygen's `transaction`, and return `commit(step)` from this callback.",
    decorated:
      "`@Transactional()` rolls back only on a throw, so it commits even if this method's {{type}} fails. " +
      "In its place, call `withTransaction` inside trygen's `transaction`, and return `commit(step)`.",
    notAwaited:
      "`{{name}}` is sync, so it commits before this async `commit` can fail. " +
      "Use `Either.transaction` or `Try.transaction` with a sync block, or an async driver.",
  },
  create(context, types) {
    const resultOf = (callback: TSESTree.Node): string | undefined =>
      types.returnTypes(callback).flatMap((returned) => types.results(returned))[0];

    const isReadOnly = (settings: TSESTree.Node[]): boolean =>
      settings.some(
        (node) => !isFunction(node) && READ_ONLY.test(context.sourceCode.getText(node)),
      );

    return {
      CallExpression(call) {
        if (!startsTransaction(call) || types.calleeOf(call) || types.expectsResults(call.callee))
          return;
        const name = calledName(call);
        const settings = [call.callee, ...call.arguments.filter((node) => !resultOf(node))];
        for (const node of call.arguments) {
          const type = resultOf(node);
          if (type && !rollsBackItself(node) && !isReadOnly(settings))
            context.report({ node, messageId: "commits", data: { name, type } });
          if (
            types.returnTypes(node).some((each) => types.isPendingCommit(each)) &&
            types.isSync(call.callee)
          )
            context.report({ node, messageId: "notAwaited", data: { name } });
        }
      },
      MethodDefinition(method) {
        const node = transactionalOn(method);
        const type = node && resultOf(method.value);
        if (type && !rollsBackItself(method) && !isReadOnly([node]))
          context.report({ node, messageId: "decorated", data: { type } });
      },
    };
  },
});
