import type ts from "typescript";
import { asStep, blockAround } from "../blocks.js";
import { droppedBy } from "../failures.js";
import { erasedIn } from "../principles/erased.js";
import { unreadIn } from "../principles/unread.js";
import { edit, type Rule, type Suggestion } from "../rule.js";
import { is } from "../syntax/kinds.js";
import { everythingIn, isAssignment, isInFinally, parentOf, unwrap } from "../syntax/nodes.js";

export const noUnusedResult: Rule = {
  description: "Disallow dropping a result, whose failure nobody would see",
  hasSuggestions: true,
  messages: {
    unused:
      "This {{type}} is dropped, so its failure goes unseen. Use it, handle its failure, or discard it with `void`.",
    list: "Each {{type}} in this list is dropped, so its failure goes unseen. Use the list, or combine it with trygen's `all`.",
    query:
      "`{{name}}` only gives an answer, and this one is dropped, so a failure goes unseen. Use the answer, or call `get()` to throw the failure.",
    foreign:
      "This neverthrow result is dropped, so its failure goes unseen. Convert it to an Either, and `yield*` that.",
    stream:
      "This stream is dropped, so its body never runs. Loop over it, or give it to `all` and use the result.",
    unread:
      "This loop never reads its item, so the stream's failure goes unseen. Check each item, or give the stream to `all`.",
    callback:
      "The caller of this function ignores the {{type}} that it returns, so a failure goes unseen. Handle the failure in the function, or use a loop with `yield*`.",
    variable:
      "`{{name}}` holds this {{type}}, and nothing looks at it, so a failure goes unseen. Use it, or handle its failure. To ignore it, start the name with `_`.",
    overwritten:
      "Nothing looks at this {{type}} before `{{name}}` is set again or goes out of use, so its failure goes unseen. Check it first, or use `traverse` for a loop.",
    skipped:
      "This pattern leaves out a {{type}}, so its failure goes unseen. Give it a name and check it, or combine the results with trygen's `all`.",
    counted:
      "This counts each {{type}} that has failed too, and nothing else looks at them. Use trygen's `all` or `partition`.",
    then: "`then` runs this callback even if the {{type}} has failed. Use `tap` or `map`, which run only on a success, or take the result as a parameter.",
    step: "Make it a step with `yield*`.",
  },
  visit(file, report) {
    const { types } = file;

    function stepFor(node: ts.Node): Suggestion | undefined {
      const block =
        is(parentOf(node), "ExpressionStatement") && !isInFinally(node) && blockAround(file, node);
      const step = block && asStep(file, block, node as ts.Expression);
      return step ? { messageId: "step", edit: edit("instead", node, step) } : undefined;
    }

    /** These are no results of ours, and are lost in the same way. */
    function checkDropped(node: ts.Expression): void {
      if (isAssignment(unwrap(node))) return;
      if (!is(unwrap(node), "YieldExpression") && types.isStream(types.awaited(types.of(node))))
        report({ node, messageId: "stream" });
      else if (types.isForeign(types.of(node)) && blockAround(file, node))
        report({ node, messageId: "foreign" });
    }

    return {
      SourceFile() {
        for (const { node, how, ...data } of unreadIn(file))
          report({
            node,
            messageId: how,
            data,
            suggest: how === "unused" ? stepFor(node) : undefined,
          });
        for (const { node, type, as } of erasedIn(file))
          if (as === "void") report({ node, messageId: "callback", data: { type } });
      },
      ExpressionStatement({ expression }) {
        droppedBy(expression).forEach(checkDropped);
      },
      ForOfStatement({ initializer: node, expression }) {
        // An item that goes into an outer variable may be read after the loop.
        if (!is(node, "VariableDeclarationList") || !types.isStream(types.of(expression))) return;
        const isRead = everythingIn(node).some(
          (each) => is(each, "Identifier") && file.scopes.isRead(each),
        );
        if (!isRead) report({ node, messageId: "unread" });
      },
    };
  },
};
