import type { TSESTree } from "@typescript-eslint/utils";
import { defineRule } from "../rule.js";

const CHILD =
  ":matches(JSXElement, JSXFragment) > :matches(JSXExpressionContainer, JSXSpreadChild)";
const SPREAD = ":matches(ArrayExpression, CallExpression, NewExpression) > SpreadElement";

export const noIteratedResult = defineRule({
  description: "Disallow rendering, looping over, spreading or destructuring a result",
  messages: {
    rendered:
      "Rendering this {{type}} shows nothing, or throws. Use `fold`, `match` or `getOrNull`.",
    iterated:
      "This {{type}} is iterable only for `yield*`, and will not give its value here. Use `toArray()` or `yield*`.",
  },
  create(context, types) {
    function checkIterated(node: TSESTree.Node): void {
      const type = types.names(types.of(node)).find(Boolean);
      if (type) context.report({ node, messageId: "iterated", data: { type } });
    }

    return {
      [CHILD]({ expression: node }: TSESTree.JSXExpressionContainer) {
        if (node.type === "JSXEmptyExpression") return;
        const child = types.of(node);
        const [type] = [...types.results(child), ...types.resultsInList(child)];
        if (type) context.report({ node, messageId: "rendered", data: { type } });
      },
      [SPREAD]({ argument }: TSESTree.SpreadElement) {
        checkIterated(argument);
      },
      ArrayPattern(pattern) {
        const { parent } = pattern;
        const isAssigned = parent.type === "AssignmentExpression";
        checkIterated(
          isAssigned
            ? parent.right
            : parent.type === "VariableDeclarator"
              ? (parent.init ?? pattern)
              : pattern,
        );
      },
      ForOfStatement({ right }) {
        checkIterated(right);
      },
    };
  },
});
