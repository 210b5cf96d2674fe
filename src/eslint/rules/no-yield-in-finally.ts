import { blockAround } from "../blocks.js";
import { endsInSuccess } from "../chains.js";
import { defineRule } from "../rule.js";
import { isInFinally } from "../syntax.js";

export const noYieldInFinally = defineRule({
  description: "Disallow a step that can fail in a block's `finally`",
  messages: {
    finally:
      "If this step fails, it hides any throw that led to this `finally`. Release the resource with `using` or `bracket`, " +
      "which keep both errors, or drop the `yield*` and handle the failure with `tapFailure` or `tapLeft`.",
  },
  create: (context, types) => ({
    YieldExpression(node) {
      const step = isInFinally(node) && node.argument;
      const block = step && blockAround(context, types, node);
      // In a stream, `yield result` is a step too.
      if (
        !block ||
        !(node.delegate || (block.isStream && types.results(types.of(step)).length > 0))
      )
        return;
      if (types.canFail(types.of(step)) && !endsInSuccess(types, step))
        context.report({ node, messageId: "finally" });
    },
  }),
});
