import type { Rule } from "../rule.js";
import { argumentsOf } from "../syntax/nodes.js";
import { isAsyncType } from "../types/types.js";

/** These hand the promise back to their caller, who can await it. */
const WAYS_OUT = ["fold", "getOrElse", "getOrElseGet"];

const CONSTRUCTORS = ["lift", "bracket"];

const TWINS: Partial<Record<string, string>> = { Try: "Future", Either: "AsyncEither" };

export const noAsyncInSync: Rule = {
  description: "Disallow giving a sync type a callback that returns a promise",
  messages: {
    async:
      "{{owner}}'s `{{name}}` does not wait for this callback's promise, and would miss its rejection. Use {{twin}}.",
  },
  visit: ({ types, calleeOf }, report) => ({
    CallExpression(call) {
      const callee = call.arguments.length > 0 && calleeOf(call);
      if (!callee || isAsyncType(callee.owner)) return;
      const { owner, name, receiver } = callee;
      if (receiver ? WAYS_OUT.includes(name) : !CONSTRUCTORS.includes(name)) return;

      const node = argumentsOf(call).find((argument) =>
        types.returnTypes(argument).some((type) => types.isThenable(type)),
      );
      const twin = TWINS[owner] ?? "Future or AsyncEither";
      if (node) report({ node, messageId: "async", data: { owner, name, twin } });
    },
  }),
};
