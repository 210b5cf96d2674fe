import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { defineRule } from "../rule.js";
import { calledName, everythingIn, isFunction, unwrap } from "../syntax.js";
import { startsTransaction, transactionalOn } from "../transactions.js";
import { isAsyncType } from "../types.js";

/** The functions that take `join`, each with the place of its options among the arguments. */
const OPTIONS_AT = new Map(
  Object.entries({
    of: 1,
    attempt: 2,
    withTimeout: 2,
    retry: 1,
    all: 1,
    accumulate: 1,
    any: 1,
    race: 1,
    partition: 1,
    traverse: 2,
  }),
);

/** These can settle early with no option. */
const HASTY = ["all", "any", "race", "traverse", "withTimeout"];
const LIMITS = ["signal", "timeout", "totalTimeout"];
const HANDLES = ["tx", "trx", "transaction"];

export const noAbandonedWork = defineRule({
  description: "Require `join: true` where work that outlives its call could write unseen",
  hasSuggestions: true,
  messages: {
    inside:
      "`{{name}}` can settle while its work runs on, after the transaction has ended or the resource is released. Add `join: true`.",
    around:
      "`{{name}}` can report a failure while the transaction or saga in it goes on to succeed. Add `join: true`.",
    join: "Add `join: true`.",
  },
  create(context, types) {
    function definitionOf(node: TSESTree.Node): TSESLint.Scope.Definition | undefined {
      if (node.type !== "Identifier") return undefined;
      const { references } = context.sourceCode.getScope(node);
      return references.find(({ identifier }) => identifier === node)?.resolved?.defs[0];
    }

    function settlesEarly(name: string, options: TSESTree.Node | undefined): boolean {
      const option = (key: string): string =>
        (options && types.option(options, key)) ?? "undefined";
      if (/^(true|boolean)$/.test(option("join"))) return false;
      return HASTY.includes(name) || LIMITS.some((key) => !/^(undefined|null)$/.test(option(key)));
    }

    /** Whether a function is a transaction's callback, or the `use` of an async `bracket`. */
    function isScope(node: TSESTree.Node): boolean {
      const call = node.parent;
      if (call?.type !== "CallExpression") return !!transactionalOn(call);
      const callee = call.arguments[1] === node && types.calleeOf(call);
      return (
        (callee && callee.name === "bracket" && isAsyncType(callee.owner)) ||
        startsTransaction(call)
      );
    }

    const standsInScope = (call: TSESTree.Node): boolean =>
      context.sourceCode.getAncestors(call).some((node) => isFunction(node) && isScope(node));

    const mentionsHandle = (call: TSESTree.Node): boolean =>
      [...everythingIn(call)].some(
        (node) =>
          node.type === "Identifier" &&
          HANDLES.includes(node.name) &&
          definitionOf(node)?.type === "Parameter",
      );

    /** It also looks into the functions of this file that the task names. */
    function holdsTransaction(tasks: TSESTree.Node[]): boolean {
      const places = new Set(tasks);
      for (const place of places) {
        for (const node of everythingIn(place)) {
          if (startsTransaction(node) || (calledName(node) === "saga" && types.calleeOf(node)))
            return true;
          const declared = definitionOf(node);
          if (declared?.type === "FunctionName") places.add(declared.node);
          const value = declared?.type === "Variable" && declared.node.init;
          if (value && types.returnTypes(value).length > 0) places.add(value);
        }
      }
      return false;
    }

    function addJoin(call: TSESTree.CallExpression, at: number): TSESLint.ReportFixFunction {
      const options = call.arguments[at];
      if (!options)
        return (fixer) =>
          fixer.insertTextAfter(call.arguments[at - 1] as TSESTree.Node, ", { join: true }");
      const literal = unwrap(options);
      const last = literal.type === "ObjectExpression" && literal.properties.at(-1);
      if (!last) {
        const text = last === false ? `...${context.sourceCode.getText(options)}, ` : "";
        return (fixer) => fixer.replaceText(options, `{ ${text}join: true }`);
      }
      const own = literal.properties.find(
        (each) => each.type === "Property" && context.sourceCode.getText(each.key) === "join",
      );
      return (fixer) =>
        own ? fixer.replaceText(own, "join: true") : fixer.insertTextAfter(last, ", join: true");
    }

    return {
      CallExpression(call) {
        const callee = types.calleeOf(call);
        const at =
          callee && !callee.receiver && isAsyncType(callee.owner) && OPTIONS_AT.get(callee.name);
        if (!at || !settlesEarly(callee.name, call.arguments[at])) return;
        const messageId = holdsTransaction(call.arguments.slice(0, at))
          ? "around"
          : (standsInScope(call) || mentionsHandle(call)) && "inside";
        if (!messageId) return;
        const isPlain =
          call.arguments.length >= at &&
          call.arguments.every(({ type }) => type !== "SpreadElement");
        context.report({
          node: call.callee,
          messageId,
          data: { name: callee.name },
          suggest: isPlain ? [{ messageId: "join", fix: addJoin(call, at) }] : [],
        });
      },
    };
  },
});
