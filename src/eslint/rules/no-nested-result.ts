import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { asStep, blockAround } from "../blocks.js";
import { endsHandled } from "../chains.js";
import { defineRule } from "../rule.js";
import { functionAround, isFunction } from "../syntax.js";
import { type Callee, familyOf, isAsyncType } from "../types.js";

/** The functions that wrap, or ignore, what their first argument returns. */
const WRAPPING = ["map", "tap", "of", "attempt", "lift"];

/** The functions that drop what one of their callbacks returns, and that callback's place. */
const DROPPING = new Map(
  Object.entries({ tapLeft: 0, tapFailure: 0, tapInvalid: 0, finally: 0, bracket: 2 }),
);

/** Whether a node is `(inner) => inner`. */
const isIdentity = (node: TSESTree.Node | undefined): boolean =>
  node?.type === "ArrowFunctionExpression" &&
  node.body.type === "Identifier" &&
  node.params[0]?.type === "Identifier" &&
  node.body.name === node.params[0].name;

const flatten = (call: TSESTree.Node): TSESLint.SuggestionReportDescriptor<string> => ({
  messageId: "flatten",
  fix: (fixer) => fixer.insertTextAfter(call, ".flatten()"),
});

export const noNestedResult = defineRule({
  description: "Disallow returning a result where its failure would pass as a success",
  hasSuggestions: true,
  messages: {
    block:
      "A block wraps what it returns, so this {{type}}'s failure would pass as a success. Write `return yield*`.",
    callback:
      "`{{name}}` does not look into the {{type}} that its callback returns, so a failure would pass as a success. Use `flatMap`.",
    promise:
      "`fromPromise` does not look into the {{type}} that this promise gives, so a failure would pass as a success. Use `fromTry` or `fromEither`.",
    dropped:
      "`{{name}}` drops the {{type}} that this callback returns, so its failure goes unseen. Handle that in the callback, or end it with `get()`.",
    foreign:
      "A block wraps what it returns, so this neverthrow result's failure would pass as a success. Convert it to an Either, and write `return yield*`.",
    step: "Pass it on with `return yield*`.",
    flatMap: "Use `flatMap`.",
    flatten: "Add `.flatten()`.",
  },
  create(context, types) {
    /** An Option inside another type is a value that may be absent, and no hidden failure. */
    const nestedIn = (owner: string, type: ts.Type): string | undefined =>
      types.results(type).find((name) => name !== "Option" || owner === "Option");

    function isFlattened(call: TSESTree.CallExpression): boolean {
      const next = (call.parent.parent ?? call) as TSESTree.CallExpression;
      const name = types.calleeOf(next)?.name;
      return name === "flatten" || (name === "flatMap" && isIdentity(next.arguments[0]));
    }

    /** `tap(Try.lift(f))` is the way to say that a throw of `f` does not matter, as `migrate` does for `andTee`. */
    function isSilenced(callback: TSESTree.Node): boolean {
      const callee = types.calleeOf(callback);
      return callee?.name === "lift" && familyOf(callee.owner) === "Try";
    }

    function checkPromise(call: TSESTree.CallExpression, node: TSESTree.Node): void {
      const promise = types.of(node);
      const callee = types.isThenable(promise) && types.calleeOf(call);
      if (!callee || callee.name !== "fromPromise" || isFlattened(call)) return;
      const type = nestedIn(callee.owner, promise);
      if (!type) return;
      const fits = types
        .names(types.awaited(promise))
        .every((found) => found === familyOf(callee.owner));
      context.report({
        node,
        messageId: "promise",
        data: { type },
        suggest: fits ? [flatten(call)] : [],
      });
    }

    function checkBlock(returned: TSESTree.Expression): void {
      const block = returned.type !== "YieldExpression" && blockAround(context, types, returned);
      if (!block || block.isHelper || block.isStream) return;
      if (types.isForeign(types.of(returned)))
        context.report({ node: returned, messageId: "foreign" });
      const type = nestedIn(block.owner, types.of(returned));
      if (!type) return;
      const step = asStep(context, types, block, returned);
      context.report({
        node: returned,
        messageId: "block",
        data: { type },
        suggest: step
          ? [{ messageId: "step", fix: (fixer) => fixer.replaceText(returned, step) }]
          : [],
      });
    }

    /** Checks what a callback returns. `node` is the returned expression, or the callback's name. */
    function checkCallback(
      callback: TSESTree.Node,
      node: TSESTree.Node,
      returned: ts.Type[],
    ): void {
      const call = callback.parent;
      const callee = call?.type === "CallExpression" && returned.length > 0 && types.calleeOf(call);
      if (!callee) return;
      const { owner, name, receiver } = callee;
      const isDropped = DROPPING.has(name);
      if (call.arguments[DROPPING.get(name) ?? 0] !== callback) return;
      if (!isDropped && (!WRAPPING.includes(name) || isFlattened(call))) return;

      if (name.startsWith("tap") && isSilenced(callback)) return;
      // A promise given to a sync type's method is the business of no-async-in-sync.
      if (
        (receiver || name === "lift" || isDropped) &&
        !isAsyncType(owner) &&
        types.returnTypes(callback).some((type) => types.isThenable(type))
      )
        return;
      const type = returned.map((candidate) => nestedIn(owner, candidate)).find(Boolean);
      if (!type || ((name === "tap" || isDropped) && endsHandled(types, node))) return;
      if (isDropped) {
        if (
          returned.some(
            (each) => types.results(each).length > 0 && types.canFail(types.awaited(each)),
          )
        )
          context.report({ node, messageId: "dropped", data: { name, type } });
        return;
      }
      context.report({
        node,
        messageId: "callback",
        data: { name, type },
        suggest: mend(call, callback, callee),
      });
    }

    function mend(
      call: TSESTree.CallExpression,
      callback: TSESTree.Node,
      { owner, name }: Callee,
    ): TSESLint.SuggestionReportDescriptor<string>[] {
      const isStep = (type: ts.Type): boolean =>
        types
          .names(isAsyncType(owner) ? types.awaited(type) : type)
          .every((found) => found === familyOf(owner));
      // flatMap in place of tap would change the chain's value.
      if (name === "tap" || name === "lift" || !types.returnTypes(callback).every(isStep))
        return [];
      if (name !== "map") return [flatten(call)];
      const { property, computed } = call.callee as TSESTree.MemberExpression;
      return [
        {
          messageId: "flatMap",
          fix: (fixer) => fixer.replaceText(property, computed ? '"flatMap"' : "flatMap"),
        },
      ];
    }

    function checkReturned(returned: TSESTree.Expression): void {
      const body = functionAround(returned);
      if (body?.generator) checkBlock(returned);
      else if (body) checkCallback(body, returned, [types.of(returned)]);
    }

    return {
      ReturnStatement({ argument }) {
        if (argument) checkReturned(argument);
      },
      ArrowFunctionExpression({ body }) {
        if (body.type !== "BlockStatement") checkReturned(body);
      },
      CallExpression(call) {
        const [first, , third] = call.arguments;
        for (const argument of [first, third])
          if (argument && !isFunction(argument))
            checkCallback(argument, argument, types.returnTypes(argument));
        if (first && !isFunction(first)) checkPromise(call, first);
      },
    };
  },
});
