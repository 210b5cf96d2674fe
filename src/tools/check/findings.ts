// Runs the rules on a file, with no linter around them.
import { Directives, type Remark } from "./directives.js";
import type { File } from "./file.js";
import {
  type Change,
  changeOf,
  type Range,
  rangeOf,
  type Report,
  reportsOf,
  type Rule,
} from "./rule.js";
import { type Rules, STRICT } from "./rules.js";

export interface Finding {
  readonly range: Range;
  readonly message: string;
  /** A syntax error has none. */
  readonly rule?: string;
  readonly messageId?: string;
  readonly fix?: Change | undefined;
  readonly suggestion?: { readonly desc: string; readonly fix: Change } | undefined;
}

export interface Verdict {
  /** In the order of the text. */
  readonly findings: Finding[];
  /** The rules that ran. A comment can turn one on or off. */
  readonly rules: string[];
  /** What is wrong with the comments that disable rules. */
  readonly remarks: Remark[];
  readonly isDisabledWhole: boolean;
}

function findingOf(
  name: string,
  { messages }: Rule,
  { node, messageId, data, fix, suggest }: Report,
): Finding {
  const textOf = (id: string): string =>
    String(messages[id]).replace(/{{(\w+)}}/g, (_, key: string) => String(data?.[key]));
  return {
    range: rangeOf(node),
    message: textOf(messageId),
    rule: name,
    messageId,
    fix: fix && changeOf(fix),
    suggestion: suggest && { desc: textOf(suggest.messageId), fix: changeOf(suggest.edit) },
  };
}

export function verdictOn(file: File, chosen: Rules): Verdict {
  file.prefetch();
  const directives = new Directives(file);
  const rules = Object.entries(STRICT).filter(
    ([name]) => directives.settingOf(name) ?? name in chosen,
  );
  const findings = rules.flatMap(([name, rule]) =>
    reportsOf(rule, file)
      .filter(({ node }) => !directives.hides(name, node.getStart()))
      .map((report) => findingOf(name, rule, report)),
  );
  const names = rules.map(([name]) => name);
  return {
    findings: findings.sort((a, b) => a.range[0] - b.range[0]),
    rules: names,
    remarks: directives.remarks(Object.keys(STRICT), names),
    isDisabledWhole: directives.disablesAll(Object.keys(chosen)),
  };
}
