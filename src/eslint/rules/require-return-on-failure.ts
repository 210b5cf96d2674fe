import { blockAround } from "../blocks.js";
import { defineRule } from "../rule.js";
import { isInFinally } from "../syntax.js";

export const requireReturnOnFailure = defineRule({
  description: "Require `return` before the `yield*` of a sure failure",
  fixable: "code",
  messages: {
    return:
      "This step always ends the block, but only `return yield*` tells the compiler so, and narrows what follows.",
  },
  create: (context, types) => ({
    ExpressionStatement(node) {
      const step = node.expression;
      if (step.type !== "YieldExpression" || !step.delegate || !types.isNever(types.of(step)))
        return;
      // In a finally, no-yield-in-finally reports it, and a return there would be a second mistake.
      if (isInFinally(node) || !blockAround(context, types, node)) return;
      context.report({
        node,
        messageId: "return",
        fix: (fixer) => fixer.insertTextBefore(node, "return "),
      });
    },
  }),
});
