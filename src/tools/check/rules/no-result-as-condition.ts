import type ts from "typescript";
import { takesPredicate, valuesReturnedBy } from "../callbacks.js";
import { mayBeMissing } from "../missing.js";
import type { Rule } from "../rule.js";
import { is, isToken } from "../syntax/kinds.js";
import {
  argumentsOf,
  bare,
  isFunction,
  mayBeResult,
  operatorOf,
  valuesOf,
} from "../syntax/nodes.js";
import type { Type } from "../../project/checkers/checker.js";

const FIX =
  "Ask it with a method such as `isRight()`, or take its value out with `yield*` or `getOrElse`.";

export const noResultAsCondition: Rule = {
  description: "Disallow testing a result for true or for null, since it is always an object",
  needsStrictNullChecks: true,
  messages: {
    truthy: `This {{type}} is an object, so it counts as true even if it has failed or holds \`false\`. ${FIX}`,
    nullish: `This {{type}} is never null or undefined, not even if it has failed or is empty. ${FIX}`,
    predicate:
      "This predicate gives a {{type}}, which counts as true even if it has failed or holds `false`, so every item passes. " +
      "Return a boolean, or collect the results with `traverse` first.",
  },
  visit(file, report) {
    const { types } = file;

    /** The name of a result, if the type leaves room for nothing else. */
    function onlyResultIn(type: Type): string | undefined {
      const names = types.members(type).map((member) => types.results(member)[0]);
      return names.every(Boolean) ? names[0] : undefined;
    }

    function resultIn(node: ts.Expression): string | undefined {
      const type = mayBeResult(node) && onlyResultIn(types.of(node));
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
      const type = (values?.map(resultIn) ?? types.returnTypes(predicate).map(onlyResultIn)).find(
        Boolean,
      );
      if (type) report({ node: predicate, messageId: "predicate", data: { type } });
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
        if (isNamed(call.expression, "Boolean")) check(first);
        else if (first && takesPredicate(file, call)) checkPredicate(first);
      },
    };
  },
};

const isNamed = (node: ts.Node, name: string): boolean =>
  is(node, "Identifier") && node.text === name;

/** The other side of a comparison with `null` or `undefined`. */
function comparedWithNothing({ left, right }: ts.BinaryExpression): ts.Expression | undefined {
  const isNothing = (node: ts.Node): boolean =>
    isToken(node.kind, "NullKeyword") || isNamed(node, "undefined");
  if (isNothing(bare(right))) return left;
  return isNothing(bare(left)) ? right : undefined;
}
