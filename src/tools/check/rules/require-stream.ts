import { blockAround } from "../blocks.js";
import type { Rule } from "../rule.js";
import type { FunctionNode } from "../syntax/nodes.js";

export const requireStream: Rule = {
  description: "Require `stream` for a generator that has both steps and items",
  messages: {
    stream:
      "In an ordinary generator this step hands out its failure as an item, and does not end the generator. " +
      "Give the generator to `Either.stream` or `Try.stream`.",
  },
  visit(file, report) {
    const { tree, types } = file;

    function check(body: FunctionNode): void {
      const yields = tree.yieldsIn(body);
      if (yields.every(({ asteriskToken }) => asteriskToken)) return;
      const node = yields.find(
        ({ asteriskToken, expression }) =>
          asteriskToken && expression && types.names(types.of(expression)).some(Boolean),
      );
      if (node && !blockAround(file, node)) report({ node, messageId: "stream" });
    }

    return { FunctionExpression: check, FunctionDeclaration: check, MethodDeclaration: check };
  },
};
