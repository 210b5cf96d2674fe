// Runs the rules on a file, with no linter around them.
import { Directives } from "./directives.js";
import type { File } from "./file.js";
import { reportsOf } from "./rule.js";
import { type Rules, STRICT } from "./rules.js";

export interface Finding {
  readonly position: number;
  readonly message: string;
  /** A syntax error has none. */
  readonly rule?: string;
}

/** What these rules find in a file, in the order of its text. */
export function findingsIn(file: File, chosen: Rules): Finding[] {
  file.prefetch();
  const directives = new Directives(file);
  return Object.entries(STRICT)
    .filter(([name]) => directives.settingOf(name) ?? name in chosen)
    .flatMap(([name, rule]) =>
      reportsOf(rule, file).map(({ node, messageId, data }) => ({
        position: node.getStart(),
        message: String(rule.messages[messageId]).replace(/{{(\w+)}}/g, (_, key: string) =>
          String(data?.[key]),
        ),
        rule: name,
      })),
    )
    .filter(({ rule, position }) => !directives.isDisabled(rule, position))
    .sort((a, b) => a.position - b.position);
}
