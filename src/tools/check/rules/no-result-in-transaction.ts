import type ts from "typescript";
import type { Rule } from "../rule.js";
import { argumentsOf, calledName, everythingIn, isFunction } from "../syntax/nodes.js";
import { startsTransaction, transactionalOn } from "../transactions.js";
import type { Type } from "../../project/checkers/checker.js";

/** `readOnly: true`, "read only" and their like, and Dexie's mode "r". */
const READ_ONLY = /read_?only["']?\s*:\s*true|["'`][\w ,]*read ?only[\w ,]*["'`]|^["']r[!?]?["']$/i;

const isReadOnly = (settings: ts.Node[]): boolean =>
  settings.some((node) => !isFunction(node) && READ_ONLY.test(node.getText()));

const rollsBackItself = (callback: ts.Node): boolean =>
  everythingIn(callback).some((node) => calledName(node) === "rollback");

export const noResultInTransaction: Rule = {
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
  visit({ types, calleeOf }, report) {
    const resultOf = (callback: ts.Node): string | undefined =>
      types.returnTypes(callback).flatMap((returned) => types.results(returned))[0];

    /** Whether a type is the promise that the async `commit` gives. */
    const isPendingCommit = (type: Type): boolean =>
      types.isThenable(type) &&
      types.members(types.awaited(type)).some((member) => types.has(member, "~trygen.committed"));

    /** Whether a function declares that it gives no promise of its own, whatever its callback returns. */
    function isSync(callee: ts.Node): boolean {
      const returned = types.returnTypes(callee);
      const mayBeAsync = (type: Type): boolean =>
        types.is(type, "Any", "Unknown") || types.isThenable(type);
      return returned.length > 0 && !returned.some(mayBeAsync);
    }

    return {
      CallExpression(call) {
        if (!startsTransaction(call) || calleeOf(call) || types.expectsResults(call.expression))
          return;
        const name = calledName(call);
        const settings = [call.expression, ...argumentsOf(call).filter((node) => !resultOf(node))];
        for (const node of argumentsOf(call)) {
          const type = resultOf(node);
          if (type && !rollsBackItself(node) && !isReadOnly(settings))
            report({ node, messageId: "commits", data: { name, type } });
          if (types.returnTypes(node).some(isPendingCommit) && isSync(call.expression))
            report({ node, messageId: "notAwaited", data: { name } });
        }
      },
      MethodDeclaration(method) {
        const node = transactionalOn(method);
        const type = node && resultOf(method);
        if (type && !rollsBackItself(method) && !isReadOnly([node]))
          report({ node, messageId: "decorated", data: { type } });
      },
    };
  },
};
