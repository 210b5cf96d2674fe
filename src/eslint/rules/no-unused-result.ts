import type { TSESTree } from "@typescript-eslint/utils";
import { asStep, blockAround } from "../blocks.js";
import { endsHandled, unhandledInList } from "../chains.js";
import { defineRule } from "../rule.js";
import { functionAround, isInFinally, leavesOf, unwrap } from "../syntax.js";

export const noUnusedResult = defineRule({
  description: "Disallow dropping a result, whose failure nobody would see",
  hasSuggestions: true,
  messages: {
    unused:
      "This {{type}} is dropped, so its failure goes unseen. Use it, handle its failure, or discard it with `void`.",
    list: "Each {{type}} in this list is dropped, so its failure goes unseen. Use the list, or combine it with trygen's `all`.",
    foreign:
      "This neverthrow result is dropped, so its failure goes unseen. Convert it to an Either, and `yield*` that.",
    stream:
      "This stream is dropped, so its body never runs. Loop over it, or give it to `all` and use the result.",
    unread:
      "This loop never reads its item, so the stream's failure goes unseen. Check each item, or give the stream to `all`.",
    step: "Make it a step with `yield*`.",
  },
  create(context, types) {
    function check(node: TSESTree.Expression, statement: TSESTree.ExpressionStatement): void {
      const listed = unhandledInList(types, node);
      if (listed) context.report({ node, messageId: "list", data: { type: listed } });

      const [type] = types.results(types.of(node));
      const inner = unwrap(node);
      if (inner.type === "AssignmentExpression") return;
      if (inner.type !== "YieldExpression" && types.isStream(types.awaited(types.of(node))))
        context.report({ node, messageId: "stream" });
      if (
        !type &&
        functionAround(node)?.generator &&
        types.isForeign(types.of(node)) &&
        blockAround(context, types, node)
      )
        context.report({ node, messageId: "foreign" });
      if (!type || endsHandled(types, node)) return;
      // A step's value is a result because a callback nested it, which no-nested-result reports.
      if (
        inner.type === "YieldExpression" &&
        inner.argument &&
        types.calleeOf(unwrap(inner.argument))
      )
        return;

      const block =
        node === statement.expression && !isInFinally(node) && blockAround(context, types, node);
      const step = block && asStep(context, types, block, node);
      context.report({
        node,
        messageId: "unused",
        data: { type },
        suggest: step ? [{ messageId: "step", fix: (fixer) => fixer.replaceText(node, step) }] : [],
      });
    }

    return {
      ExpressionStatement(statement) {
        for (const leaf of leavesOf(statement.expression)) check(leaf, statement);
      },
      ForOfStatement({ left, right }) {
        // An item that goes into an outer variable may be read after the loop.
        if (left.type !== "VariableDeclaration" || !types.isStream(types.of(right))) return;
        const isRead = context.sourceCode
          .getDeclaredVariables(left)
          .some(({ references }) => references.some((reference) => reference.isRead()));
        if (!isRead) context.report({ node: left, messageId: "unread" });
      },
    };
  },
});
