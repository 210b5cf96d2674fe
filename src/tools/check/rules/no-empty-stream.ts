import type ts from "typescript";
import { blockAround } from "../blocks.js";
import type { Rule } from "../rule.js";
import { is } from "../syntax/kinds.js";
import { type FunctionNode, parentOf } from "../syntax/nodes.js";

export const noEmptyStream: Rule = {
  description: "Disallow a stream whose body can give no item",
  messages: {
    steps:
      "This stream gives no items, since `yield*` of a result only checks it. To give its value as an item, " +
      "leave out the star: write `yield parseRow(line)` for `yield* parseRow(line)`.",
    nothing:
      "This stream gives no items. Write `yield value` for each, or use `fn` for a block that gives one result.",
  },
  visit(file, report) {
    const { tree, types } = file;
    const isStep = ({ asteriskToken, expression }: ts.YieldExpression): boolean =>
      !!asteriskToken && !!expression && types.names(types.of(expression)).every(Boolean);

    function check(body: FunctionNode): void {
      const block = body.body && blockAround(file, body.body);
      if (!block || !block.isStream || block.isHelper) return;
      const yields = tree.yieldsIn(body);
      if (!yields.every(isStep)) return;
      // The likely slip is the last step whose value goes unused.
      const unused = yields.filter((each) => is(parentOf(each), "ExpressionStatement"));
      const node = unused.at(-1) ?? yields.at(-1);
      report(node ? { node, messageId: "steps" } : { node: body, messageId: "nothing" });
    }

    return { FunctionExpression: check, FunctionDeclaration: check };
  },
};
