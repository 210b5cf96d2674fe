import { blockAround } from "../blocks.js";
import { endsInSuccess } from "../chains.js";
import type { Rule } from "../rule.js";
import { isInFinally } from "../syntax/nodes.js";

export const noYieldInFinally: Rule = {
  description: "Disallow a step that can fail in a block's `finally`",
  messages: {
    finally:
      "If this step fails, it hides any throw that led to this `finally`. Release the resource with `using` or `bracket`, " +
      "which keep both errors, or drop the `yield*` and handle the failure with `tapFailure` or `tapLeft`.",
  },
  visit: (file, report) => ({
    YieldExpression(node) {
      const { types } = file;
      const step = isInFinally(node) && node.expression;
      const block = step && blockAround(file, node);
      if (!block) return;
      // In a stream, `yield result` is a step too.
      const isStep = node.asteriskToken ?? (block.isStream && types.results(types.of(step))[0]);
      if (isStep && types.canFail(types.of(step)) && !endsInSuccess(file, step))
        report({ node, messageId: "finally" });
    },
  }),
};
