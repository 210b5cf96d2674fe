import type { TSESTree } from "@typescript-eslint/utils";
import { blockAround } from "../blocks.js";
import { defineRule } from "../rule.js";
import { functionAround, type FunctionNode } from "../syntax.js";

export const requireStream = defineRule({
  description: "Require `stream` for a generator that has both steps and items",
  messages: {
    stream:
      "In an ordinary generator this step hands out its failure as an item, and does not end the generator. " +
      "Give the generator to `Either.stream` or `Try.stream`.",
  },
  create(context, types) {
    const firstSteps = new Map<FunctionNode | undefined, TSESTree.Node>();
    const withItems = new Set<FunctionNode | undefined>();

    return {
      YieldExpression(node) {
        const body = functionAround(node);
        if (!node.delegate) withItems.add(body);
        else if (!firstSteps.has(body) && types.names(types.of(node.argument)).some(Boolean))
          firstSteps.set(body, node);
      },
      "Program:exit"() {
        for (const [body, node] of firstSteps)
          if (withItems.has(body) && !blockAround(context, types, node))
            context.report({ node, messageId: "stream" });
      },
    };
  },
});
