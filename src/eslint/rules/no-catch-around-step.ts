import type { TSESTree } from "@typescript-eslint/utils";
import { blockAround } from "../blocks.js";
import { defineRule } from "../rule.js";
import { withinFunction } from "../syntax.js";

const MAY_THROW =
  "CallExpression, NewExpression, AwaitExpression, TaggedTemplateExpression, ImportExpression, " +
  "ThrowStatement, ForOfStatement[await=true], VariableDeclaration[kind=/using/]";

export const noCatchAroundStep = defineRule({
  description: "Disallow a `catch` around nothing but steps, whose failures it never sees",
  messages: {
    unseen:
      "A step that fails ends the block without a throw, so this `catch` never sees it. Use `recover` on the step.",
  },
  create(context, types) {
    /** The nodes that have a step in them, and those that have other work that may throw. */
    const withStep = new Set<TSESTree.Node>();
    const withWork = new Set<TSESTree.Node>();

    const isResult = (node: TSESTree.Node): boolean => types.results(types.of(node)).length > 0;
    const isStep = (node: TSESTree.Node): boolean =>
      node.type === "YieldExpression" && !!node.argument && isResult(node.argument);

    function mark(
      node: TSESTree.Node,
      marked: Set<TSESTree.Node>,
      holds: (around: TSESTree.Node[]) => boolean,
    ): void {
      const around = [...withinFunction(node)];
      if (around.some(({ type }) => type === "TryStatement") && holds(around))
        for (const each of around) marked.add(each);
    }

    return {
      YieldExpression(node) {
        mark(node, withStep, () => isStep(node));
      },
      [MAY_THROW](node: TSESTree.Node) {
        // Making a step's result, or its error, is part of the step.
        mark(
          node,
          withWork,
          (around) => !(around.some(isStep) && (node.type === "NewExpression" || isResult(node))),
        );
      },
      "TryStatement:exit"({ block, handler }) {
        if (
          handler &&
          withStep.has(block) &&
          !withWork.has(block) &&
          blockAround(context, types, block)
        )
          context.report({ node: handler, messageId: "unseen" });
      },
    };
  },
});
