// A Date is written as ISO text. Where a schema refuses such text, it is offered the Date instead.
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import type { SchemaResult } from "../validated/schema.js";
import type { Path } from "./limits.js";
import { pathOf, valueAt, withValues } from "./paths.js";

type Answer = SchemaResult<unknown> | undefined;

/** Whether data is exactly what JSON makes of some Date. */
export const isDateText = (data: unknown): data is string =>
  typeof data === "string" &&
  data.length <= 27 &&
  data.endsWith("Z") &&
  new Date(data).toJSON() === data;

export const withDates = (data: unknown, paths: Path[]): unknown =>
  withValues(
    data,
    paths.map((path) => [path, new Date(valueAt(data, path) as string)]),
  );

const isOfArktype = (issue: object): boolean => "propString" in issue;

const expectsDate = (issue: object): boolean => /\bdate\b/i.test(String(fieldsOf(issue).expected));

/**
 * Where the branches of a union have wanted a Date. Standard Schema has only the union's own issue,
 * and each library keeps those of the branches in a way of its own.
 */
function wantedInside(issue: object, path: Path): Path[] {
  const { errors, issues, unionErrors } = fieldsOf(issue);
  const listed = (list: unknown): object[] =>
    Array.isArray(list) ? (Array.from(list).flat() as object[]) : [];
  // The paths of zod 3 and arktype start from the root, and those of zod 4 and valibot from the union.
  const isFromRoot = unionErrors !== undefined || isOfArktype(issue);
  const inner = [
    ...listed(errors),
    ...listed(issues),
    ...listed(unionErrors).flatMap((error) => listed(fieldsOf(error).issues)),
  ];
  return inner.flatMap((each) => {
    const at = isFromRoot ? pathOf(each) : [...path, ...pathOf(each)];
    return [...(expectsDate(each) ? [at] : []), ...wantedInside(each, at)];
  });
}

/** A path, and those that differ from it only in the indexes of lists after its first `from` steps. */
function inEveryItem(data: unknown, path: Path, from: number): Path[] {
  return path.slice(from).reduce<Path[]>(
    (paths, key) =>
      paths.flatMap((start) => {
        const list = valueAt(data, start);
        return (Array.isArray(list) ? [...list.keys()] : [key]).map((each) => [...start, each]);
      }),
    [path.slice(0, from)],
  );
}

const keyOf = (path: Path): string => JSON.stringify(path.map(String));

/** The texts that one issue has blamed, and the mixes of texts and Dates that have been tried for them. */
class Suspects {
  private readonly paths = new Map<string, Path>();
  /** Each bit keeps one of the first few as text, since another branch of a union may have blamed it. */
  private mix = 0;
  private hasGivenUp = false;

  constructor(private readonly wantsDates: boolean) {}

  /** Takes in that the issue is still there. It says whether there is something new to try. */
  next(blamed: Path[]): boolean {
    if (this.hasGivenUp) return false;
    const known = this.paths.size;
    for (const path of blamed) this.paths.set(keyOf(path), path);
    this.mix = this.paths.size > known ? 0 : this.mix + 1;
    this.hasGivenUp = this.mix >= 2 ** Math.min(this.paths.size, 4);
    return true;
  }

  get dates(): Path[] {
    // What is then reported should be about the value that the schema asks for.
    if (this.hasGivenUp) return this.wantsDates ? [...this.paths.values()] : [];
    return [...this.paths.values()].filter((_, i) => i >= 4 || !(this.mix & (1 << i)));
  }
}

/** Each round asks the schema once about all the data, so the time stays linear. */
const MOST_ROUNDS = 32;

/** A schema that is still blaming new texts after this many rounds stops at its first issue, and would take a round for each row. */
const PATIENT_ROUNDS = 3;
/** Such a schema blames at most one text for each branch. */
const FEW = 8;

/** What an issue blames, under the name of the place whose issue it is. */
function blameOf(
  issue: object,
  input: unknown,
  round: number,
): { place: string; paths: Path[]; wantsDates: boolean } {
  const path = pathOf(issue);
  const found = wantedInside(issue, path);
  const isSlow = round >= PATIENT_ROUNDS && found.length <= FEW;
  const inside = isSlow ? found.flatMap((each) => inEveryItem(input, each, path.length)) : found;
  return {
    place: keyOf(path),
    paths: [path, ...inside],
    wantsDates: found.length > 0 || expectsDate(issue),
  };
}

/** arktype may choose a union's branch by the type of a field. Then it blames the other fields, and not that one. */
function blameBeside(issue: object, input: unknown): ReturnType<typeof blameOf> {
  const above = pathOf(issue).slice(0, -1);
  const parent = valueAt(input, above);
  const keys = isOfArktype(issue) && isRecord(parent) ? Object.keys(parent) : [];
  return {
    place: `in ${keyOf(above)}`,
    paths: keys.map((key) => [...above, key]),
    wantsDates: false,
  };
}

/** A schema's answer about some data, with Dates in it where the schema refuses their text. */
export function answerWithDates(ask: (data: unknown) => Answer, data: unknown): Answer {
  const suspects = new Map<string, Suspects>();
  let [input, answer] = [data, ask(data)];

  for (let round = 0; round < MOST_ROUNDS && answer?.issues; round++) {
    const isText = (path: Path): boolean => isDateText(valueAt(input, path));
    const seen = new Set<string>();
    let isNew = false;
    for (const issue of answer.issues) {
      const own = blameOf(issue, input, round);
      const { place, paths, wantsDates } =
        own.paths.some(isText) || suspects.has(own.place) ? own : blameBeside(issue, input);
      if (seen.has(place) || !(paths.some(isText) || suspects.has(place))) continue;
      seen.add(place);
      const those = suspects.get(place) ?? new Suspects(wantsDates);
      suspects.set(place, those);
      isNew = those.next(paths.filter(isText)) || isNew;
    }
    if (!isNew) break;
    input = withDates(
      data,
      [...suspects.values()].flatMap(({ dates }) => dates),
    );
    answer = ask(input);
  }
  return answer;
}
