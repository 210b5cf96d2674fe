import type ts from "typescript";
import { optionsOf } from "../options.js";
import { edit, type Rule } from "../rule.js";
import { isWithin } from "../syntax/flow.js";
import { is } from "../syntax/kinds.js";
import { argumentsOf, memberAfter } from "../syntax/nodes.js";

const TIMED = ["of", "attempt", "retry"];
const POOLED = ["all", "accumulate", "any", "partition", "traverse", "forEach"];

export const noIgnoredOption: Rule = {
  description: "Disallow an option that its call ignores",
  hasSuggestions: true,
  messages: {
    number:
      "`{{name}}` ignores a number in place of its options, so nothing is limited. Pass an object, such as `{ concurrency: 4 }`.",
    timeout:
      "`{{name}}` has no `timeout` option, so nothing will time out here. Give each task its own timeout, or pass `signal: AbortSignal.timeout(ms)`.",
    concurrency: "Make it the `concurrency`.",
  },
  visit(file, report) {
    const { types, scopes } = file;

    /** The same options may go to the call's own tasks too, or their timeout may be taken out by name. */
    const isTimeoutUsed = (call: ts.Node, options: ts.Node): boolean =>
      is(options, "Identifier") &&
      scopes
        .referencesTo(options)
        .some(
          (use) => use !== options && (isWithin(call, use) || memberAfter(use)?.key === "timeout"),
        );

    return {
      CallExpression(call) {
        const { name = "", at = 0 } = (call.arguments.length > 1 && optionsOf(file, call)) || {};
        const node = at > 0 && argumentsOf(call)[at];
        if (!node || is(node, "SpreadElement")) return;
        const given = types.members(types.of(node));

        if (
          given.some((type) => types.is(type, "NumberLike")) &&
          given.every((type) => types.is(type, "NumberLike", "Undefined"))
        ) {
          const suggest = {
            messageId: "concurrency",
            edit: edit("instead", node, `{ concurrency: ${node.getText()} }`),
          };
          report({
            node,
            messageId: "number",
            data: { name },
            suggest: POOLED.includes(name) ? suggest : undefined,
          });
        }
        const timeouts = TIMED.includes(name)
          ? []
          : given.flatMap((type) => types.property(type, "timeout") ?? []);
        if (
          timeouts.flatMap(types.members).some((type) => types.is(type, "NumberLike")) &&
          !isTimeoutUsed(call, node)
        )
          report({ node, messageId: "timeout", data: { name } });
      },
    };
  },
};
