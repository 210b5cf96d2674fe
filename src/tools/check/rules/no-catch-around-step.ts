import type ts from "typescript";
import { blockAround } from "../blocks.js";
import type { Rule } from "../rule.js";
import { is } from "../syntax/kinds.js";
import { everythingIn, functionAround, mayThrow, withinFunction } from "../syntax/nodes.js";

export const noCatchAroundStep: Rule = {
  description: "Disallow a `catch` around nothing but steps, whose failures it never sees",
  messages: {
    unseen:
      "A step that fails ends the block without a throw, so this `catch` never sees it. Use `recover` on the step.",
  },
  visit(file, report) {
    const isResult = (node: ts.Node): boolean => file.types.results(file.types.of(node)).length > 0;
    const isStep = (node: ts.Node): boolean =>
      is(node, "YieldExpression") && !!node.expression && isResult(node.expression);

    /** Making a step's result, or its error, is part of the step. */
    const isPartOfStep = (node: ts.Node): boolean =>
      [...withinFunction(node)].some(isStep) && (is(node, "NewExpression") || isResult(node));

    return {
      TryStatement({ tryBlock, catchClause }) {
        if (!catchClause || !blockAround(file, tryBlock)) return;
        const body = functionAround(tryBlock);
        const nodes = everythingIn(tryBlock).filter((node) => functionAround(node) === body);
        if (nodes.some(isStep) && nodes.filter(mayThrow).every(isPartOfStep))
          report({ node: catchClause, messageId: "unseen" });
      },
    };
  },
};
