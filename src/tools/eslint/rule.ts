// Shows one of check's rules to ESLint and to oxlint.
import type { TSESLint } from "@typescript-eslint/utils";
import { changeOf, type Edit, rangeOf, type Report, reportsOf, type Rule } from "../check/rule.js";
import { explain } from "../project/refusal.js";
import type { Context, LintedFile } from "./linted-file.js";
import { openedFile } from "./own-types.js";
import { parsedFile, servicesOf } from "./parser.js";

export const eslintRule = (rule: Rule): TSESLint.RuleModule<string> => ({
  meta: {
    type: "problem",
    docs: { description: rule.description },
    schema: [],
    messages: { ...rule.messages, unusable: "trygen could not check this file. {{why}}" },
    ...(rule.hasFixes && { fixable: "code" }),
    ...(rule.hasSuggestions && { hasSuggestions: true }),
  },
  create(context) {
    // So a linter that is too old is refused at once.
    servicesOf(context);
    return {
      Program(tree) {
        const linted = fileOf(context, tree);
        if (linted) for (const each of reportsOf(rule, linted.file)) report(context, linted, each);
      },
    };
  },
});

/** By the linter's own tree, which is new for each run on a file. */
const files = new WeakMap<object, LintedFile | undefined>();

/** If the file cannot be checked, the first of our rules says why, and the others say nothing. */
function fileOf(context: Context, tree: object): LintedFile | undefined {
  if (files.has(tree)) return files.get(tree);
  const services = servicesOf(context);
  try {
    files.set(tree, services ? parsedFile(context, services) : openedFile(context));
  } catch (thrown) {
    files.set(tree, undefined);
    const start = { line: 1, column: 0 };
    context.report({
      loc: { start, end: start },
      messageId: "unusable",
      data: { why: explain(thrown) },
    });
  }
  return files.get(tree);
}

function report(
  context: Context,
  { shiftOf }: LintedFile,
  { node, messageId, data, fix, suggest }: Report,
): void {
  const shift = shiftOf(node);
  const placeOf = (position: number): { line: number; column: number } =>
    context.sourceCode.getLocFromIndex(position + shift);
  const fixOf = (edit: Edit): TSESLint.ReportFixFunction => {
    const { range, text } = changeOf(edit);
    return (fixer) => fixer.replaceTextRange([range[0] + shift, range[1] + shift], text);
  };
  const [start, end] = rangeOf(node);
  context.report({
    loc: { start: placeOf(start), end: placeOf(end) },
    messageId,
    data: data ?? {},
    fix: fix ? fixOf(fix) : null,
    suggest: suggest
      ? [{ messageId: suggest.messageId, data: data ?? {}, fix: fixOf(suggest.edit) }]
      : [],
  });
}
