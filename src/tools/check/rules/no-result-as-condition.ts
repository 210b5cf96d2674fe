import type ts from "typescript";
import { takesPredicate, valuesReturnedBy } from "../callbacks.js";
import { mayBeMissing } from "../missing.js";
import { edit, type Rule } from "../rule.js";
import { is, isToken } from "../syntax/kinds.js";
import {
  accessOf,
  argumentsOf,
  bare,
  isFunction,
  isNothing,
  mayBeResult,
  memberAfter,
  parentOf,
  pathOf,
  operatorOf,
  valuesOf,
} from "../syntax/nodes.js";

const FIX =
  "Ask it with a method such as `isRight()`, or take its value out with `yield*` or `getOrElse`.";

const TESTS = /^is(Left|Right|Failure|Success|None|Some|Invalid|Valid)$/;

export const noResultAsCondition: Rule = {
  description: "Disallow testing a result for true or for null, since it is always an object",
  needsStrictNullChecks: true,
  hasSuggestions: true,
  messages: {
    truthy: `This {{type}} is an object, so it counts as true even if it has failed or holds \`false\`. ${FIX}`,
    nullish: `This {{type}} is never null or undefined, not even if it has failed or is empty. ${FIX}`,
    predicate:
      "This predicate gives a {{type}}, which counts as true even if it has failed or holds `false`, so every item passes. " +
      "Return a boolean, or collect the results with `traverse` first.",
    items:
      "`Boolean` is true for every {{type}}, even one that has failed. Ask each with a method such as `isRight()`, or use `partition`.",
    uncalled:
      "`{{name}}` is a method, and without a call it counts as true whatever the {{type}} holds. Write `{{name}}()`.",
    call: "Call it.",
  },
  visit(file, report) {
    const { types } = file;

    function resultIn(node: ts.Expression): string | undefined {
      const type = mayBeResult(node) && types.onlyResultIn(types.of(node));
      return type && !mayBeMissing(file, node) ? type : undefined;
    }

    function check(expression: ts.Expression | undefined, messageId = "truthy"): void {
      for (const node of expression ? valuesOf(expression) : []) {
        const type = resultIn(node);
        if (type) report({ node, messageId, data: { type } });
      }
    }

    function checkPredicate(predicate: ts.Expression): void {
      const values = valuesReturnedBy(file, predicate);
      if (values && isFunction(predicate)) {
        for (const value of values) check(value, "predicate");
        return;
      }
      const type = (
        values?.map(resultIn) ??
        types.returnTypes(predicate).map((each) => types.onlyResultIn(each))
      ).find(Boolean);
      if (type) report({ node: predicate, messageId: "predicate", data: { type } });
    }

    function checkItems(call: ts.CallExpression, node: ts.Node): void {
      const list = accessOf(bare(call.expression))?.object;
      const items = list ? types.members(types.of(list)).flatMap(types.itemsOf) : [];
      const names = items.map((item) => types.onlyResultIn(item));
      if (names[0] && names.every(Boolean))
        report({ node, messageId: "items", data: { type: names[0] } });
    }

    const checkTest = ({ expression }: { expression: ts.Expression }): void => {
      check(expression);
    };
    const checkCondition = ({ condition }: { condition?: ts.Expression | undefined }): void => {
      check(condition);
    };

    return {
      IfStatement: checkTest,
      WhileStatement: checkTest,
      DoStatement: checkTest,
      ForStatement: checkCondition,
      ConditionalExpression: checkCondition,
      PrefixUnaryExpression({ operator, operand }) {
        if (isToken(operator, "ExclamationToken")) check(operand);
      },
      BinaryExpression(node) {
        const operator = operatorOf(node);
        if (/^(&&|\|\|)=?$/.test(operator)) check(node.left);
        else if (/^\?\?=?$/.test(operator)) check(node.left, "nullish");
        else if (/^[!=]==?$/.test(operator)) check(comparedWithNothing(node), "nullish");
      },
      CallExpression(call) {
        const [first] = argumentsOf(call);
        if (pathOf(call.expression) === "Boolean") check(first);
        else if (first && pathOf(first) === "Boolean") checkItems(call, first);
        else if (first && takesPredicate(file, call)) checkPredicate(first);
      },
      PropertyAccessExpression(node) {
        const name = node.name.text;
        if (!TESTS.test(name) || memberAfter(node.expression)?.call) return;
        // As in `isLeft.call(…)` and `typeof result.isLeft`, which mean the method.
        if (memberAfter(node) || is(parentOf(node), "TypeOfExpression")) return;
        const type = types.names(types.of(node.expression)).find(Boolean);
        const suggest = { messageId: "call", edit: edit("after", node, "()") };
        if (type) report({ node, messageId: "uncalled", data: { name, type }, suggest });
      },
    };
  },
};

/** The other side of a comparison with `null` or `undefined`. */
function comparedWithNothing({ left, right }: ts.BinaryExpression): ts.Expression | undefined {
  if (isNothing(bare(right))) return left;
  return isNothing(bare(left)) ? right : undefined;
}
