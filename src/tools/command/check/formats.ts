// The forms in which `check` prints its findings.
import { relative, resolve } from "node:path";
import { slashed } from "../../project/files.js";
import { count, oneLine, shown } from "../../project/wording.js";
import type { CheckedFile, Placed } from "./report.js";

export interface Outcome {
  /** Every file that was checked, with the findings to print. */
  readonly files: CheckedFile[];
  /** The last line, for a reader. A run that could not see all of the code has none. */
  readonly summary: string | undefined;
}

export const summaryOf = (files: number, problems: number): string =>
  `Checked ${count(files, "file")}, and found ${count(problems, "problem")}.`;

const lineForEach =
  (lineOf: (file: string, finding: Placed) => string) =>
  ({ files, summary }: Outcome): string[] => [
    ...files.flatMap(({ file, findings }) => findings.map((finding) => lineOf(file, finding))),
    ...(summary ? [summary] : []),
  ];

const text = lineForEach((file, { line, column, message, rule }) =>
  oneLine(
    [[shown(file), line, column].join(":"), message, ...(rule ? [`trygen/${rule}`] : [])].join(
      "  ",
    ),
  ),
);

const github = lineForEach((file, { line, column, endLine, endColumn, message, rule }) => {
  const escaped = (value: string | number, marks: RegExp): string =>
    String(value).replace(marks, (mark) => encodeURIComponent(mark));
  const properties = Object.entries({
    // GitHub takes the path from the root of the repository, wherever the step runs.
    file: slashed(relative(process.env.GITHUB_WORKSPACE ?? process.cwd(), file)),
    line,
    col: column,
    endLine,
    endColumn,
    title: rule ? `trygen/${rule}` : "trygen",
  }).map(([key, value]) => `${key}=${escaped(value, /[%\r\n:,]/g)}`);
  return `::error ${properties.join(",")}::${escaped(message, /[%\r\n]/g)}`;
});

const eslintMessage = ({ rule, range, suggestion, ...rest }: Placed): object => ({
  ruleId: rule ? `trygen/${rule}` : null,
  ...(!rule && { fatal: true }),
  severity: 2,
  ...rest,
  suggestions: suggestion && [suggestion],
});

function json({ files }: Outcome): string[] {
  const results = files
    .filter(({ findings }) => findings.length > 0)
    .map(({ file, findings }) => ({
      filePath: resolve(file),
      messages: findings.map(eslintMessage),
      suppressedMessages: [],
      errorCount: findings.length,
      fatalErrorCount: findings.filter(({ rule }) => !rule).length,
      warningCount: 0,
      fixableErrorCount: findings.filter(({ fix }) => fix).length,
      fixableWarningCount: 0,
      usedDeprecatedRules: [],
    }));
  return [JSON.stringify(results)];
}

/** Each gives the lines to print. */
export const FORMATS = new Map(Object.entries({ text, json, github }));
