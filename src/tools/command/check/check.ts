import { existsSync } from "node:fs";
import { RECOMMENDED, type Rules, STRICT } from "../../check/rules.js";
import { Refusal } from "../../project/refusal.js";
import { namesFiles } from "../../project/sources.js";
import { count, shown } from "../../project/wording.js";
import { writeAll } from "../../project/write.js";
import type { Flags } from "../arguments.js";
import { say, type Streams, withProgress } from "../streams.js";
import { Baseline } from "./baseline.js";
import { fixedFiles } from "./fix.js";
import { FORMATS, summaryOf } from "./formats.js";
import type { CheckedFile } from "./report.js";
import { Run } from "./run.js";

/** One fix can bring out another, as the star of a `yield` does a missing `return`. */
const MOST_FIXING_RUNS = 10;

export function check(paths: string[], flags: Flags, streams: Streams): number {
  const { format: formatName = "text", "update-baseline": isUpdating } = flags;
  const format = FORMATS.get(formatName);
  if (!format)
    throw new Refusal(
      `Cannot take --format ${formatName}. Choose from: ${[...FORMATS.keys()].join(", ")}.`,
    );
  const rules = rulesOf(flags);
  let baseline = baselineOf(flags, paths);

  const { report, folders } = withProgress(streams, (show) => {
    const runOnce = (): Run => new Run(rules, show).check(paths);
    return flags.fix ? runAndFix(runOnce) : runOnce();
  });
  const scope = { files: report.files, folders, rules: Object.keys(rules) };
  const faults = [...report.faults(), ...(isUpdating ? uncounted(report.files) : [])];
  const notes = report.notes();

  if (baseline && faults.length === 0) {
    if (isUpdating) {
      baseline = baseline.updatedTo(scope);
      baseline.write();
    }
    const [first, ...others] = baseline.tooHighFor(scope);
    const more = others.length > 0 ? ` and ${count(others.length, "more file")}` : "";
    if (first)
      notes.push(
        `${baseline.file} accepts more findings than are left, in ${first}${more}. To lock that in, add --update-baseline.`,
      );
  }

  const files = report.files.map((file) => baseline?.withoutAccepted(file) ?? file);
  const problems = countIn(files);
  const accepted = baseline
    ? ` The baseline ${isUpdating ? "now " : ""}accepts ${count(countIn(report.files) - problems, "finding")}.`
    : "";
  const summary = faults.length > 0 ? undefined : summaryOf(files.length, problems) + accepted;
  for (const line of format({ files, summary })) streams.stdout.write(`${line}\n`);
  for (const line of [...notes, ...faults]) say(streams, line);
  if (faults.length > 0) return 2;
  return problems > 0 ? 1 : 0;
}

const countIn = (files: CheckedFile[]): number => files.flatMap(({ findings }) => findings).length;

function rulesOf({ strict, off = [] }: Flags): Rules {
  const names = off.map((name) => name.replace(/^trygen\//, ""));
  const unknown = names.find((name) => !Object.hasOwn(STRICT, name));
  if (unknown !== undefined)
    throw new Refusal(
      `Cannot take --off ${unknown}, which is no rule. Choose from: ${Object.keys(STRICT).join(", ")}.`,
    );
  return Object.fromEntries(
    Object.entries(strict ? STRICT : RECOMMENDED).filter(([name]) => !names.includes(name)),
  );
}

function baselineOf(
  { baseline: file, "update-baseline": isUpdating }: Flags,
  paths: string[],
): Baseline | undefined {
  if (isUpdating && !file)
    throw new Refusal("Cannot take --update-baseline alone. Name the file with --baseline <file>.");
  if (file === undefined) return undefined;
  try {
    return Baseline.read(file);
  } catch (thrown) {
    // With files named, the counts of the others would be lost.
    if (isUpdating && (!existsSync(file) || !namesFiles(paths))) return new Baseline(file);
    throw thrown;
  }
}

function runAndFix(runOnce: () => Run): Run {
  for (let runs = 0; ; runs++) {
    const run = runOnce();
    const fixed = runs < MOST_FIXING_RUNS ? fixedFiles(run.report.files) : [];
    if (fixed.length === 0) return run;
    writeAll(fixed);
  }
}

const uncounted = (files: CheckedFile[]): string[] =>
  files
    .filter(({ findings }) => findings.some(({ rule }) => !rule))
    .map(
      ({ file }) =>
        `${shown(file)} has a syntax error, so its findings cannot be counted, and no baseline was written. Mend it.`,
    );
