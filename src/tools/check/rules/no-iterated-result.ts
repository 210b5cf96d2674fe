import type ts from "typescript";
import type { Rule } from "../rule.js";
import { is } from "../syntax/kinds.js";
import { bare, mayBeResult, operatorOf } from "../syntax/nodes.js";

export const noIteratedResult: Rule = {
  description: "Disallow rendering, looping over, spreading or destructuring a result",
  messages: {
    rendered:
      "Rendering this {{type}} shows nothing, or throws. Use `fold`, `match` or `getOrNull`.",
    iterated:
      "This {{type}} is iterable only for `yield*`, and will not give its value here. Use `toArray()` or `yield*`.",
  },
  visit({ types }, report) {
    function checkIterated(node: ts.Node): void {
      const type = mayBeResult(node) && types.names(types.of(node)).find(Boolean);
      if (type) report({ node, messageId: "iterated", data: { type } });
    }

    return {
      JsxExpression({ expression, parent }) {
        if (!expression || !is(parent, "JsxElement", "JsxFragment")) return;
        const type = types.resultIn(types.of(expression))?.type;
        if (type) report({ node: bare(expression), messageId: "rendered", data: { type } });
      },
      SpreadElement({ expression }) {
        checkIterated(bare(expression));
      },
      ArrayBindingPattern(pattern) {
        const value = is(pattern.parent, "VariableDeclaration") && pattern.parent.initializer;
        checkIterated(value ? bare(value) : pattern);
      },
      BinaryExpression(node) {
        if (is(node.left, "ArrayLiteralExpression") && operatorOf(node) === "=")
          checkIterated(bare(node.right));
      },
      ForOfStatement({ expression }) {
        checkIterated(bare(expression));
      },
    };
  },
};
