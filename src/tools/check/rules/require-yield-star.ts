import { asStep, blockAround } from "../blocks.js";
import { edit, type Rule } from "../rule.js";
import { bare } from "../syntax/nodes.js";

export const requireYieldStar: Rule = {
  description: "Require the star on every `yield` in a block",
  hasFixes: true,
  messages: {
    star: "A block's steps are `yield* result`, with the star. A plain `yield` ends the block.",
  },
  visit: (file, report) => ({
    YieldExpression(node) {
      const block = !node.asteriskToken && blockAround(file, node);
      if (!block || block.isStream) return;
      const operand = node.expression && bare(node.expression);
      const step = operand && asStep(file, block, operand);
      // The step is written anew, which would drop a comment between `yield` and its operand.
      const isSafe = step && !node.getText().replace(operand.getText(), "").includes("/");
      report({ node, messageId: "star", fix: isSafe ? edit("instead", node, step) : undefined });
    },
  }),
};
