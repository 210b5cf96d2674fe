import type ts from "typescript";
import { asStep, blockAround } from "../blocks.js";
import { lostResultsIn } from "../callbacks.js";
import { endsHandled, unhandledInList } from "../chains.js";
import { edit, type Rule } from "../rule.js";
import { is } from "../syntax/kinds.js";
import {
  bare,
  everythingIn,
  isAssignment,
  isInFinally,
  operatorOf,
  unwrap,
  valuesOf,
} from "../syntax/nodes.js";
import { assignedTo } from "../syntax/scopes.js";
import { isLocalVariable } from "../syntax/variables.js";

/** The expressions whose value a statement drops. */
const droppedBy = (expression: ts.Expression): ts.Expression[] => {
  const node = bare(expression);
  const isSequence = is(node, "BinaryExpression") && operatorOf(node) === ",";
  return isSequence ? [node.left, node.right].flatMap(droppedBy) : valuesOf(node);
};

export const noUnusedResult: Rule = {
  description: "Disallow dropping a result, whose failure nobody would see",
  hasSuggestions: true,
  messages: {
    unused:
      "This {{type}} is dropped, so its failure goes unseen. Use it, handle its failure, or discard it with `void`.",
    list: "Each {{type}} in this list is dropped, so its failure goes unseen. Use the list, or combine it with trygen's `all`.",
    foreign:
      "This neverthrow result is dropped, so its failure goes unseen. Convert it to an Either, and `yield*` that.",
    stream:
      "This stream is dropped, so its body never runs. Loop over it, or give it to `all` and use the result.",
    unread:
      "This loop never reads its item, so the stream's failure goes unseen. Check each item, or give the stream to `all`.",
    callback:
      "The caller of this callback ignores the {{type}} that it returns, so a failure goes unseen. Handle the failure in the callback, or use a loop with `yield*`.",
    variable:
      "`{{name}}` holds this {{type}} and is never read, so a failure goes unseen. Use it, or handle its failure. To ignore it, start the name with `_`.",
    step: "Make it a step with `yield*`.",
  },
  visit(file, report) {
    const { types } = file;

    function checkDropped(node: ts.Expression, statement: ts.ExpressionStatement): void {
      const inner = unwrap(node);
      if (isAssignment(inner)) return;
      const listed = unhandledInList(file, node);
      if (listed) report({ node, messageId: "list", data: { type: listed } });

      const [type] = types.results(types.of(node));
      if (!type) {
        if (!is(inner, "YieldExpression") && types.isStream(types.awaited(types.of(node))))
          report({ node, messageId: "stream" });
        else if (types.isForeign(types.of(node)) && blockAround(file, node))
          report({ node, messageId: "foreign" });
        return;
      }
      if (endsHandled(file, node)) return;
      // A step's value is a result because a callback nested it, which no-nested-result reports.
      if (
        is(inner, "YieldExpression") &&
        inner.expression &&
        file.calleeOf(unwrap(inner.expression))
      )
        return;

      const block =
        node === bare(statement.expression) && !isInFinally(node) && blockAround(file, node);
      const step = block && asStep(file, block, node);
      const suggest = step ? { messageId: "step", edit: edit("instead", node, step) } : undefined;
      report({ node, messageId: "unused", data: { type }, suggest });
    }

    function checkVariable(declaration: ts.VariableDeclaration | ts.BindingElement): void {
      const { name, initializer } = declaration;
      if (!is(name, "Identifier") || name.text.startsWith("_")) return;
      if (!isLocalVariable(declaration) || file.scopes.isRead(name)) return;

      const assigned = file.scopes.referencesTo(name).flatMap((use) => assignedTo(use) ?? []);
      const first = is(declaration, "BindingElement") ? name : initializer;
      const type = [...(first ? [first] : []), ...assigned]
        .flatMap(valuesOf)
        .map((value) => !endsHandled(file, value) && types.fallible(types.of(value)))
        .find(Boolean);
      if (type) report({ node: name, messageId: "variable", data: { name: name.text, type } });
    }

    return {
      ExpressionStatement(statement) {
        for (const node of droppedBy(statement.expression)) checkDropped(node, statement);
      },
      VariableDeclaration: checkVariable,
      BindingElement: checkVariable,
      ForOfStatement({ initializer: node, expression }) {
        // An item that goes into an outer variable may be read after the loop.
        if (!is(node, "VariableDeclarationList") || !types.isStream(types.of(expression))) return;
        const isRead = everythingIn(node).some(
          (each) => is(each, "Identifier") && file.scopes.isRead(each),
        );
        if (!isRead) report({ node, messageId: "unread" });
      },
      SourceFile() {
        for (const { node, type, callerExpects } of lostResultsIn(file))
          if (callerExpects === "void") report({ node, messageId: "callback", data: { type } });
      },
    };
  },
};
