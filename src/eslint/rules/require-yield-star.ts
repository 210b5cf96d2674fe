import { asStep, blockAround } from "../blocks.js";
import { defineRule } from "../rule.js";

export const requireYieldStar = defineRule({
  description: "Require the star on every `yield` in a block",
  fixable: "code",
  messages: {
    star: "A block's steps are `yield* result`, with the star. A plain `yield` ends the block.",
  },
  create: (context, types) => ({
    YieldExpression(node) {
      const block = !node.delegate && blockAround(context, types, node);
      if (!block || block.isStream) return;
      const step = node.argument && asStep(context, types, block, node.argument);
      // The step is written anew, which would drop a comment between `yield` and its operand.
      const keepsComments =
        node.argument &&
        context.sourceCode.getCommentsInside(node).length ===
          context.sourceCode.getCommentsInside(node.argument).length;
      context.report({
        node,
        messageId: "star",
        fix: step && keepsComments ? (fixer) => fixer.replaceText(node, step) : null,
      });
    },
  }),
});
