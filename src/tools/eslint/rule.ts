// Shows one of check's rules to ESLint.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { type Edit, reportsOf, type Rule } from "../check/rule.js";
import { type Context, fileOf, rangeOf, servicesOf } from "./parser.js";

export const eslintRule = (rule: Rule): TSESLint.RuleModule<string> => ({
  meta: {
    type: "problem",
    docs: { description: rule.description },
    schema: [],
    messages: rule.messages,
    ...(rule.hasFixes && { fixable: "code" }),
    ...(rule.hasSuggestions && { hasSuggestions: true }),
  },
  create(context) {
    // So a set-up with no type information is refused at once.
    servicesOf(context);
    return {
      Program() {
        for (const { node, messageId, data, fix, suggest } of reportsOf(rule, fileOf(context))) {
          context.report({
            loc: locationOf(context, node),
            messageId,
            data: data ?? {},
            fix: fix ? fixOf(context, fix) : null,
            suggest: suggest
              ? [{ messageId: suggest.messageId, fix: fixOf(context, suggest.edit) }]
              : [],
          });
        }
      },
    };
  },
});

function locationOf(context: Context, node: ts.Node): TSESTree.SourceLocation {
  const [start, end] = rangeOf(context, node);
  const { sourceCode } = context;
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

function fixOf(context: Context, { node, place, text }: Edit): TSESLint.ReportFixFunction {
  const [start, end] = rangeOf(context, node);
  const ranges = { before: [start, start], instead: [start, end], after: [end, end] } as const;
  return (fixer) => fixer.replaceTextRange(ranges[place], text);
}
