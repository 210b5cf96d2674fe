// The findings that a project has accepted for now, counted by file and by rule. The file has the
// shape of ESLint's suppressions: { "src/a.ts": { "trygen/no-unused-result": { "count": 2 } } }
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isInside, slashed } from "../../project/files.js";
import { Refusal } from "../../project/refusal.js";
import { writeAll } from "../../project/write.js";
import type { CheckedFile } from "./report.js";

/** For each rule's full name, a number of findings. */
type Counts = Map<string, number>;

/** What a run has looked at. A baseline's other counts are not that run's to judge, or to change. */
export interface Scope {
  readonly files: CheckedFile[];
  /** The folders of the projects that were checked whole. */
  readonly folders: string[];
  /** The rules that were chosen. */
  readonly rules: string[];
}

const fullName = (rule: string): string => `trygen/${rule}`;

function countsIn({ findings }: CheckedFile): Counts {
  const counts: Counts = new Map();
  for (const { rule } of findings)
    if (rule) counts.set(fullName(rule), (counts.get(fullName(rule)) ?? 0) + 1);
  return counts;
}

function entriesOf(data: unknown, what: string): [string, unknown][] {
  if (typeof data === "object" && data !== null && !Array.isArray(data))
    return Object.entries(data);
  throw new Error(`${what} is not an object`);
}

function parse(text: string): Map<string, Counts> {
  const countOf = (entry: unknown, what: string): number => {
    const count = new Map(entriesOf(entry, what)).get("count");
    if (typeof count === "number" && Number.isInteger(count) && count >= 0) return count;
    throw new Error(`${what} has no count that is a whole number`);
  };
  return new Map(
    entriesOf(JSON.parse(text), "it").map(([path, rules]) => [
      path,
      new Map(
        entriesOf(rules, path).map(([rule, entry]) => [rule, countOf(entry, `${rule} of ${path}`)]),
      ),
    ]),
  );
}

const sorted = <T>(map: Map<string, T>, toData: (value: T) => object): object =>
  Object.fromEntries(
    [...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, value]) => [key, toData(value)]),
  );

export class Baseline {
  private readonly folder: string;

  constructor(
    readonly file: string,
    private readonly counts = new Map<string, Counts>(),
  ) {
    const folder = dirname(resolve(file));
    this.folder = existsSync(folder) ? realpathSync(folder) : folder;
  }

  static read(file: string): Baseline {
    if (!existsSync(file))
      throw new Refusal(`There is no baseline ${file}. To write it, add --update-baseline.`);
    try {
      return new Baseline(file, parse(new TextDecoder().decode(readFileSync(file))));
    } catch (thrown) {
      throw new Refusal(
        `Cannot use the baseline ${file}: ${(thrown as Error).message}. Mend it, or write it anew with --update-baseline and no files named.`,
      );
    }
  }

  /** A file with only the findings of those rules of which it has more than are accepted. */
  withoutAccepted(checked: CheckedFile): CheckedFile {
    const [found, accepted] = [countsIn(checked), this.counts.get(this.keyOf(checked.file))];
    const isAccepted = (name: string): boolean =>
      (found.get(name) ?? 0) <= (accepted?.get(name) ?? 0);
    return {
      ...checked,
      findings: checked.findings.filter(({ rule }) => !rule || !isAccepted(fullName(rule))),
    };
  }

  /** The files that have fewer findings of some rule than are accepted. */
  tooHighFor(scope: Scope): string[] {
    const today = this.updatedTo(scope).counts;
    return [...this.counts]
      .filter(([path, counts]) =>
        [...counts].some(([rule, count]) => count > (today.get(path)?.get(rule) ?? 0)),
      )
      .map(([path]) => path);
  }

  updatedTo({ files, folders, rules }: Scope): Baseline {
    const counts = new Map(this.counts);
    const replace = (path: string, ran: string[], found: Counts): void => {
      const names = ran.map(fullName);
      const others = [...(this.counts.get(path) ?? [])].filter(([rule]) => !names.includes(rule));
      counts.set(path, new Map([...others, ...found]));
    };
    const checked = new Map(files.map((each) => [this.keyOf(each.file), each]));
    for (const [path, each] of checked) {
      const hasParsed = each.findings.every(({ rule }) => rule);
      if (hasParsed) replace(path, [...rules, ...each.rules], countsIn(each));
    }
    // What a whole project no longer has is gone from its baseline too.
    for (const path of this.counts.keys()) {
      const file = join(this.folder, path);
      if (checked.has(path) || folders.length === 0) continue;
      if (!existsSync(file)) counts.delete(path);
      else if (folders.some((folder) => isInside(folder, file))) replace(path, rules, new Map());
    }
    return new Baseline(this.file, new Map([...counts].filter(([, { size }]) => size > 0)));
  }

  write(): void {
    const data = sorted(this.counts, (counts) => sorted(counts, (count) => ({ count })));
    writeAll([{ file: this.file, bytes: Buffer.from(`${JSON.stringify(data, null, 2)}\n`) }]);
  }

  private keyOf(file: string): string {
    return slashed(relative(this.folder, file));
  }
}
