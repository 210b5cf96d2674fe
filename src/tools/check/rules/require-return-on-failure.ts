import { blockAround } from "../blocks.js";
import { edit, type Rule } from "../rule.js";
import { is } from "../syntax/kinds.js";
import { bare, isInFinally } from "../syntax/nodes.js";

export const requireReturnOnFailure: Rule = {
  description: "Require `return` before the `yield*` of a sure failure",
  hasFixes: true,
  messages: {
    return:
      "This step always ends the block, but only `return yield*` tells the compiler so, and narrows what follows.",
  },
  visit: (file, report) => ({
    ExpressionStatement(node) {
      const step = bare(node.expression);
      if (!is(step, "YieldExpression") || !step.asteriskToken) return;
      if (!file.types.is(file.types.of(step), "Never")) return;
      // In a finally, no-yield-in-finally reports it, and a return there would be a second mistake.
      if (isInFinally(node) || !blockAround(file, node)) return;
      report({ node, messageId: "return", fix: edit("before", node, "return ") });
    },
  }),
};
