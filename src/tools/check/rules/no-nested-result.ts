import type ts from "typescript";
import { asStep, blockAround } from "../blocks.js";
import { endsHandled } from "../chains.js";
import { isInnerTested } from "../layers.js";
import { edit, type Rule, type Suggestion } from "../rule.js";
import { is } from "../syntax/kinds.js";
import {
  argumentsOf,
  bare,
  type FunctionNode,
  isFunction,
  isGenerator,
  mayBeResult,
  parentOf,
} from "../syntax/nodes.js";
import type { Callee } from "../types/callees.js";
import type { Type } from "../../project/checkers/checker.js";
import { familyOf, isAsyncType } from "../types/types.js";

/** The functions that wrap, or ignore, what their first argument returns. */
const WRAPPING = ["map", "tap", "of", "attempt", "lift"];

/** The functions that drop what one of their callbacks returns, and that callback's place. */
const DROPPING = new Map(
  Object.entries({ tapLeft: 0, tapFailure: 0, tapInvalid: 0, finally: 0, bracket: 2 }),
);

/** Whether a node is `(inner) => inner`. */
const isIdentity = (node: ts.Node | undefined): boolean =>
  is(node, "ArrowFunction") &&
  is(node.body, "Identifier") &&
  node.body.text === node.parameters[0]?.name.getText();

const flatten = (call: ts.Node): Suggestion => ({
  messageId: "flatten",
  edit: edit("after", call, ".flatten()"),
});

function flatMap(call: ts.CallExpression): Suggestion {
  const callee = bare(call.expression);
  const messageId = "flatMap";
  if (is(callee, "ElementAccessExpression"))
    return { messageId, edit: edit("instead", callee.argumentExpression, '"flatMap"') };
  return {
    messageId,
    edit: edit("instead", (callee as ts.PropertyAccessExpression).name, "flatMap"),
  };
}

export const noNestedResult: Rule = {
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
  visit(file, report) {
    const { types, calleeOf } = file;

    /** An Option inside another type is a value that may be absent, and no hidden failure. */
    const nestedIn = (owner: string, type: Type): string | undefined =>
      types.results(type).find((name) => name !== "Option" || owner === "Option");

    /** Whether the inner result is not lost after all: the call is flattened, or both its layers are tested. */
    function isUnpacked(call: ts.CallExpression): boolean {
      if (isInnerTested(file, call)) return true;
      const next = parentOf(parentOf(call) ?? call);
      if (!is(next, "CallExpression")) return false;
      const name = calleeOf(next)?.name;
      return name === "flatten" || (name === "flatMap" && isIdentity(argumentsOf(next)[0]));
    }

    /** `tap(Try.lift(f))` is the way to say that a throw of `f` does not matter, as `migrate` does for `andTee`. */
    function isSilenced(callback: ts.Node): boolean {
      const callee = calleeOf(callback);
      return callee?.name === "lift" && familyOf(callee.owner) === "Try";
    }

    function checkBlock(body: FunctionNode): void {
      const block = body.body && isGenerator(body) && blockAround(file, body.body);
      if (!block || block.isHelper || block.isStream) return;
      for (const node of file.tree.returnedBy(body)) {
        if (is(node, "YieldExpression") || !mayBeResult(node)) continue;
        if (types.isForeign(types.of(node))) report({ node, messageId: "foreign" });
        const type = nestedIn(block.owner, types.of(node));
        const call = parentOf(body);
        if (!type || (call && isInnerTested(file, call))) continue;
        const step = asStep(file, block, node);
        const suggest = step ? { messageId: "step", edit: edit("instead", node, step) } : undefined;
        report({ node, messageId: "block", data: { type }, suggest });
      }
    }

    function checkPromise(call: ts.CallExpression, owner: string, node: ts.Node): void {
      const promise = types.of(node);
      const type = types.isThenable(promise) && nestedIn(owner, promise);
      if (!type || isUnpacked(call)) return;
      const fits = types.names(types.awaited(promise)).every((name) => name === familyOf(owner));
      report({
        node,
        messageId: "promise",
        data: { type },
        suggest: fits ? flatten(call) : undefined,
      });
    }

    /** What a callback returns: each expression if it is written here, and else its types, at its name. */
    function returnedBy(callback: ts.Node): [ts.Node, Type[]][] {
      if (!isFunction(callback)) return [[callback, types.returnTypes(callback)]];
      if (isGenerator(callback)) return [];
      return file.tree
        .returnedBy(callback)
        .filter(mayBeResult)
        .map((node) => [node, [types.of(node)]]);
    }

    function checkCallback(call: ts.CallExpression, callee: Callee, callback: ts.Node): void {
      const { owner, name, receiver } = callee;
      const isDropped = DROPPING.has(name);
      if (name.startsWith("tap") && isSilenced(callback)) return;
      const isSync = (!!receiver || name === "lift" || isDropped) && !isAsyncType(owner);

      for (const [node, returned] of returnedBy(callback)) {
        const type = returned.map((each) => nestedIn(owner, each)).find(Boolean);
        if (!type || ((name === "tap" || isDropped) && endsHandled(file, node))) continue;
        if (!isDropped && isUnpacked(call)) return;
        // A promise given to a sync type's method is the business of no-async-in-sync.
        if (isSync && types.returnTypes(callback).some((each) => types.isThenable(each))) return;
        const data = { name, type };
        if (!isDropped)
          report({ node, messageId: "callback", data, suggest: mend(call, callee, callback) });
        else if (returned.some((each) => types.failureIn(each)))
          report({ node, messageId: "dropped", data });
      }
    }

    function mend(
      call: ts.CallExpression,
      { owner, name }: Callee,
      callback: ts.Node,
    ): Suggestion | undefined {
      const isStep = (type: Type): boolean =>
        types
          .names(isAsyncType(owner) ? types.awaited(type) : type)
          .every((found) => found === familyOf(owner));
      // flatMap in place of tap would change the chain's value.
      if (name === "tap" || name === "lift" || !types.returnTypes(callback).every(isStep))
        return undefined;
      return name === "map" ? flatMap(call) : flatten(call);
    }

    /** The callback or the promise that a call of ours does not look into, if it has one. */
    function checkedArgumentOf(call: ts.CallExpression): ts.Expression | undefined {
      const name = calleeOf(call)?.name ?? "";
      const place = [...WRAPPING, "fromPromise"].includes(name) ? 0 : DROPPING.get(name);
      return place === undefined ? undefined : argumentsOf(call)[place];
    }

    return {
      SourceFile() {
        const given = file.tree
          .all("CallExpression")
          .flatMap((call) => checkedArgumentOf(call) ?? []);
        types.prefetch(
          given
            .flatMap((each) => (isFunction(each) ? file.tree.returnedBy(each) : each))
            .filter(mayBeResult),
        );
      },
      FunctionExpression: checkBlock,
      FunctionDeclaration: checkBlock,
      CallExpression(call) {
        const callee = calleeOf(call);
        const argument = checkedArgumentOf(call);
        if (!callee || !argument) return;
        if (callee.name === "fromPromise") checkPromise(call, callee.owner, argument);
        else checkCallback(call, callee, argument);
      },
    };
  },
};
