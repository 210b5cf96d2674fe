import type ts from "typescript";
import { lostResultsIn } from "../callbacks.js";
import { endsHandled } from "../chains.js";
import type { Rule } from "../rule.js";
import { is } from "../syntax/kinds.js";
import {
  accessOf,
  argumentsOf,
  bare,
  calledName,
  operatorOf,
  valuesOf,
  withinFunction,
} from "../syntax/nodes.js";

const SENDERS = ["json", "send"];
const LOGGERS = /^(log|trace|debug|verbose|info|notice|warn|warning|error|fatal)$/;

/** Whether a node is in the arguments of the console or of a logger, where a result's own text is wanted. */
const isLogged = (start: ts.Node): boolean =>
  [...withinFunction(start)].some((node) => {
    if (!is(node, "CallExpression")) return false;
    const owner = accessOf(bare(node.expression))?.object.getText() ?? "";
    return LOGGERS.test(calledName(node) ?? "") || /\b(console|log|logger)$/i.test(owner);
  });

/** A value, or the members of an object or an array that is written out. */
function partsOf(expression: ts.Expression): ts.Expression[] {
  return valuesOf(expression).flatMap((node) => {
    if (is(node, "ArrayLiteralExpression"))
      return node.elements.filter((each) => !is(each, "SpreadElement")).flatMap(partsOf);
    if (!is(node, "ObjectLiteralExpression")) return [node];
    return node.properties.flatMap((member) => {
      if (is(member, "PropertyAssignment")) return partsOf(member.initializer);
      return is(member, "ShorthandPropertyAssignment") ? [member.name] : [];
    });
  });
}

export const noEscapedResult: Rule = {
  description: "Disallow handing a result to code that takes it for a plain value",
  messages: {
    returned:
      "The caller of this callback takes this {{type}} for a plain value, so a failure passes as a success: a test stays green, " +
      "and a route answers 200. End it with `get()` to throw the failure, or with `fold` or `match` to handle it.",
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
        const [type] = types.results(types.of(node));
        if (type && !endsHandled(file, node)) report({ node, messageId, data: { type, name } });
      }
    }

    function checkText(text: ts.Node, parts: ts.Expression[]): void {
      const results = parts.flatMap(valuesOf).filter((part) => types.results(types.of(part))[0]);
      if (results.length > 0 && types.is(types.of(text), "StringLike") && !isLogged(text))
        check(results, "text");
    }

    /** A channel of results, say, declares what it is sent. */
    const asksForResults = (callee: ts.Node): boolean =>
      types.parameterTypes(callee).some((type) => types.results(type).length > 0);

    return {
      SourceFile() {
        for (const { node, type, callerExpects } of lostResultsIn(file))
          if (callerExpects === "anything") report({ node, messageId: "returned", data: { type } });
      },
      CallExpression(call) {
        const name = accessOf(bare(call.expression))?.key ?? "";
        if (SENDERS.includes(name) && !asksForResults(call.expression))
          check(argumentsOf(call).flatMap(partsOf), "sent", name);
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
