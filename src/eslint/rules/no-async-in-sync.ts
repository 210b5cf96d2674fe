import { defineRule } from "../rule.js";
import { isAsyncType } from "../types.js";

/** These hand the promise back to their caller, who can await it. */
const WAYS_OUT = ["fold", "getOrElse", "getOrElseGet"];

const CONSTRUCTORS = ["lift", "bracket"];

const TWINS: Partial<Record<string, string>> = { Try: "Future", Either: "AsyncEither" };

export const noAsyncInSync = defineRule({
  description: "Disallow giving a sync type a callback that returns a promise",
  messages: {
    async:
      "{{owner}}'s `{{name}}` does not wait for this callback's promise, and would miss its rejection. Use {{twin}}.",
  },
  create: (context, types) => ({
    CallExpression(call) {
      const callee = call.arguments.length > 0 && types.calleeOf(call);
      if (!callee || isAsyncType(callee.owner)) return;
      const { owner, name, receiver } = callee;
      if (receiver ? WAYS_OUT.includes(name) : !CONSTRUCTORS.includes(name)) return;

      const node = call.arguments.find((argument) =>
        types.returnTypes(argument).some((type) => types.isThenable(type)),
      );
      const twin = TWINS[owner] ?? "Future or AsyncEither";
      if (node) context.report({ node, messageId: "async", data: { owner, name, twin } });
    },
  }),
});
