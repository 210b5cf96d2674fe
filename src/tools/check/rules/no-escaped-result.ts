import type ts from "typescript";
import { endsHandled } from "../chains.js";
import { erasedIn } from "../principles/erased.js";
import { isForPeople } from "../principles/misread.js";
import type { Rule } from "../rule.js";
import { is } from "../syntax/kinds.js";
import {
  accessOf,
  argumentsOf,
  bare,
  mayBeResult,
  operatorOf,
  partsOf,
  valuesOf,
} from "../syntax/nodes.js";

const SENDERS = ["json", "send"];

export const noEscapedResult: Rule = {
  description: "Disallow handing a result to code that takes it for a plain value",
  messages: {
    returned:
      "The caller of this function takes this {{type}} for a plain value, so a failure passes as a success: a test stays green, " +
      "and a route answers 200. End it with `get()` to throw the failure, or with `fold` or `match` to handle it.",
    erased:
      "This {{type}} gets a type that has no failure in it, so the code that takes it will go on after a failure. " +
      "End it with `get()` to throw the failure, or handle it with `fold` or `tapLeft`.",
    sent:
      "`{{name}}` sends this {{type}} whole, so a failure goes out as a normal reply, with its cause. " +
      "Use `fold` or `match` to choose the status, or encode it with `Codec.reply`.",
    text:
      'This puts the {{type}} itself in the text, as in `Some("Ada")`, and not its value. ' +
      "Use `getOrElse` or `fold`, or `String(…)` if you mean that.",
  },
  visit(file, report) {
    const { types } = file;

    function check(nodes: ts.Expression[], messageId: string, name?: string): void {
      for (const node of nodes) {
        const type = types.resultIn(types.of(node))?.type;
        if (type && !endsHandled(file, node)) report({ node, messageId, data: { type, name } });
      }
    }

    function checkText(text: ts.Node, parts: ts.Expression[]): void {
      const results = parts
        .flatMap(valuesOf)
        .filter((part) => mayBeResult(part) && types.resultIn(types.of(part)));
      if (results.length > 0 && types.is(types.of(text), "StringLike") && !isForPeople(text))
        check(results, "text");
    }

    /** A channel of results, say, declares what it is sent. */
    function isAskedFor(callee: ts.Node, part: ts.Expression): boolean {
      const parameters = types.parameterTypes(callee);
      if (parameters.some((type) => types.results(type).length > 0)) return true;
      // A generic function expects whatever it is given.
      const isGeneric = parameters
        .flatMap((type) => types.split(type))
        .some((type) => types.is(type, "Instantiable"));
      const expected = !isGeneric && types.checker.expectedAt(part);
      return !!expected && !!types.resultIn(expected);
    }

    return {
      SourceFile() {
        for (const { node, type, as, isReturned } of erasedIn(file))
          if (as === "anything")
            report({ node, messageId: isReturned ? "returned" : "erased", data: { type } });
      },
      CallExpression(call) {
        const name = accessOf(bare(call.expression))?.key ?? "";
        if (!SENDERS.includes(name)) return;
        const results = argumentsOf(call)
          .flatMap(partsOf)
          .filter((part) => mayBeResult(part) && types.resultIn(types.of(part)));
        check(
          results.filter((part) => !isAskedFor(call.expression, part)),
          "sent",
          name,
        );
      },
      TemplateExpression(node) {
        if (!is(node.parent, "TaggedTemplateExpression"))
          checkText(
            node,
            node.templateSpans.map(({ expression }) => expression),
          );
      },
      BinaryExpression(node) {
        // A sum is no result, and asking for the type of each part of a long one would take long.
        const parts = [node.left, node.right].filter((part) => operatorOf(part) !== "+");
        if (/^\+=?$/.test(operatorOf(node))) checkText(node, parts);
      },
    };
  },
};
