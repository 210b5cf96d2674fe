import type { TSESTree } from "@typescript-eslint/utils";
import { blockAround } from "../blocks.js";
import { defineRule } from "../rule.js";
import { functionAround, type FunctionNode } from "../syntax.js";

export const noEmptyStream = defineRule({
  description: "Disallow a stream whose body can give no item",
  messages: {
    steps:
      "This stream gives no items, since `yield*` of a result only checks it. To give its value as an item, " +
      "leave out the star: write `yield parseRow(line)` for `yield* parseRow(line)`.",
    nothing:
      "This stream gives no items. Write `yield value` for each, or use `fn` for a block that gives one result.",
  },
  create(context, types) {
    const yieldsOf = new Map<FunctionNode | undefined, TSESTree.YieldExpression[]>();

    const isStep = ({ delegate, argument }: TSESTree.YieldExpression): boolean =>
      delegate && types.names(types.of(argument)).every(Boolean);

    function check(body: FunctionNode): void {
      const block = body.generator && blockAround(context, types, body.body);
      if (!block || !block.isStream || block.isHelper) return;
      const yields = yieldsOf.get(body) ?? [];
      if (!yields.every(isStep)) return;
      // The likely slip is the last step whose value goes unused.
      const unused = yields.filter(({ parent }) => parent.type === "ExpressionStatement");
      const node = unused.at(-1) ?? yields.at(-1);
      context.report(node ? { node, messageId: "steps" } : { node: body, messageId: "nothing" });
    }

    return {
      YieldExpression(node) {
        const body = functionAround(node);
        yieldsOf.set(body, [...(yieldsOf.get(body) ?? []), node]);
      },
      "FunctionExpression:exit": check,
      "FunctionDeclaration:exit": check,
    };
  },
});
