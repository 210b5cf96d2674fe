import type ts from "typescript";
import type { Type } from "../../project/checkers/checker.js";
import { blockAround } from "../blocks.js";
import { edit, type Rule, type Suggestion } from "../rule.js";
import { is } from "../syntax/kinds.js";
import { argumentsOf, type FunctionNode, isGenerator, mayBeResult } from "../syntax/nodes.js";
import { isAsyncType } from "../types/types.js";

/** These hand the promise back to their caller, who can await it. */
const WAYS_OUT = ["fold", "getOrElse", "getOrElseGet"];

const CONSTRUCTORS = ["lift", "bracket"];

const TWINS: Partial<Record<string, string>> = { Try: "Future", Either: "AsyncEither" };

/** Only a tap drops what its callback returns, so only there do braces change nothing else. */
const bracesFor = (name: string, callback: ts.Node): Suggestion | undefined =>
  /^(tap|finally)/.test(name) && is(callback, "ArrowFunction") && !is(callback.body, "Block")
    ? {
        messageId: "braces",
        edit: edit("instead", callback.body, `{ ${callback.body.getText()}; }`),
      }
    : undefined;

export const noAsyncInSync: Rule = {
  description: "Disallow giving a sync type a promise that it will not wait for",
  hasSuggestions: true,
  messages: {
    async:
      "{{owner}}'s `{{name}}` does not wait for this callback's promise, and would miss its rejection. Use {{twin}}.",
    block:
      "A sync block does not wait for this promise, so it succeeds even if the promise rejects. Make it an `async function*`, and `await` this.",
    thenable:
      "This callback returns an object that has a `then` but is no promise, such as Fastify's reply. An async type would wait for it, " +
      "perhaps for ever. Put braces round the call, so that the callback returns nothing.",
    braces: "Put braces round the call.",
  },
  visit(file, report) {
    const { types, calleeOf } = file;

    /** The `then` of a promise gives another promise. */
    const isNoPromise = (type: Type): boolean =>
      types
        .members(type)
        .flatMap((member) => types.property(member, "then") ?? [])
        .flatMap(types.signatures)
        .every((then) => types.is(then.returnType(), "Void"));

    function checkBlock(body: FunctionNode): void {
      const block = body.body && isGenerator(body) && blockAround(file, body.body);
      if (!block || block.async || block.isHelper || block.isStream) return;
      for (const node of file.tree.returnedBy(body).filter(mayBeResult)) {
        const type = types.of(node);
        // A promise of a result is the business of no-nested-result.
        if (
          types.isThenable(type) &&
          !isNoPromise(type) &&
          types.results(type).length === 0 &&
          !types.isForeign(type)
        )
          report({ node, messageId: "block" });
      }
    }

    return {
      FunctionExpression: checkBlock,
      FunctionDeclaration: checkBlock,
      CallExpression(call) {
        const callee = call.arguments.length > 0 && calleeOf(call);
        if (!callee || isAsyncType(callee.owner)) return;
        const { owner, name, receiver } = callee;
        if (receiver ? WAYS_OUT.includes(name) : !CONSTRUCTORS.includes(name)) return;

        const thenablesOf = (callback: ts.Node): Type[] =>
          types.returnTypes(callback).filter((type) => types.isThenable(type));
        const node = argumentsOf(call).find((argument) => thenablesOf(argument).length > 0);
        if (!node) return;
        const twin = TWINS[owner] ?? "Future or AsyncEither";
        if (thenablesOf(node).every(isNoPromise))
          report({ node, messageId: "thenable", suggest: bracesFor(name, node) });
        else report({ node, messageId: "async", data: { owner, name, twin } });
      },
    };
  },
};
