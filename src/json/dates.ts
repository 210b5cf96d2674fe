// A Date is written as ISO text. Where a schema refuses such text, it is offered the Date instead.
// Each round asks the schema once about all the data, so the time stays linear.
import type { SchemaResult } from "../validated/schema.js";
import { type Complaint, complaintsIn } from "./complaints.js";
import type { Path } from "./limits.js";
import { isContainer, valueAt, withValues } from "./paths.js";

type Answer = SchemaResult<unknown> | undefined;

/** Whether data is exactly what JSON makes of some Date. */
export const isDateText = (data: unknown): data is string =>
  typeof data === "string" &&
  data.length <= 27 &&
  data.endsWith("Z") &&
  new Date(data).toJSON() === data;

/** The paths of all such texts at or under a path. */
export function dateTextsAt(data: unknown, path: Path): Path[] {
  const value = valueAt(data, path);
  if (isDateText(value)) return [path];
  return isContainer(value)
    ? Object.keys(value).flatMap((key) => dateTextsAt(data, [...path, key]))
    : [];
}

export const withDates = (data: unknown, paths: Path[]): unknown =>
  withValues(
    data,
    paths.map((path) => [path, new Date(valueAt(data, path) as string)]),
  );

const keyOf = (path: Path): string => JSON.stringify(path.map(String));

/** A text that could be a Date, and what it is being offered as. */
interface Offer {
  readonly path: Path;
  isDate: boolean;
  /** Whether the schema has been offered the Date yet, and if so, whether it had asked for one. */
  offered?: "asked" | "unasked";
}

/** The texts in some data that a schema has complained of. */
class Offers {
  private readonly offers = new Map<string, Offer>();
  private seed = 1;

  constructor(private readonly data: unknown) {}

  get size(): number {
    return this.offers.size;
  }

  get input(): unknown {
    return withDates(
      this.data,
      [...this.offers.values()].filter(({ isDate }) => isDate).map(({ path }) => path),
    );
  }

  /** Offers a Date for each text that is refused, and takes back those that are refused too. It says whether anything has changed. */
  answer(complaints: Complaint[]): boolean {
    const changed = new Set<Offer>();
    for (const { path, expected, isOfBranch } of complaints) {
      const wantsDate = /\bdate\b/i.test(expected);
      const offer = (wantsDate || !isOfBranch) && this.at(path);
      if (!offer) continue;
      if (!offer.offered) {
        changed.add(
          Object.assign(offer, { isDate: true, offered: wantsDate ? "asked" : "unasked" }),
        );
      } else if (
        offer.isDate &&
        offer.offered === "unasked" &&
        !isOfBranch &&
        !changed.has(offer)
      ) {
        changed.add(Object.assign(offer, { isDate: false }));
      }
    }
    return changed.size > 0;
  }

  /**
   * Where the branches of a union disagree about a text, their issues do not tell which branch is meant. So
   * about half of those texts change sides, by a fixed sequence. It says whether there were any.
   */
  guess(complaints: Complaint[]): boolean {
    // arktype may choose a branch by the type of one field. Then it complains of the other fields, and not of that one.
    const parents = complaints
      .filter(({ isOfArktype }) => isOfArktype)
      .map(({ path }) => path.slice(0, -1));
    const beside = [...new Map(parents.map((path) => [keyOf(path), path])).values()]
      .flatMap((path) => dateTextsAt(this.data, path))
      .flatMap((path) => this.at(path) ?? []);
    const disputed = new Set([
      ...complaints.flatMap((each) => this.disputedBy(each)),
      ...beside.filter(({ offered }) => !offered),
    ]);
    for (const offer of disputed) {
      this.seed = (this.seed * 48271) % (2 ** 31 - 1);
      if (this.seed & 64) offer.isDate = !offer.isDate;
    }
    return disputed.size > 0;
  }

  private disputedBy({ path, expected, isOfBranch, isOfArktype }: Complaint): Offer[] {
    const offer = this.at(path);
    const wantsOther = (offer?.isDate ? /string/ : /date/i).test(expected);
    return offer && wantsOther && (isOfBranch || isOfArktype) ? [offer] : [];
  }

  private at(path: Path): Offer | undefined {
    if (!isDateText(valueAt(this.data, path))) return undefined;
    const key = keyOf(path);
    if (!this.offers.has(key)) this.offers.set(key, { path, isDate: false });
    return this.offers.get(key);
  }
}

/** A complaint, for every item of the lists on its path. */
const inEveryItem = (data: unknown, complaint: Complaint): Complaint[] =>
  complaint.path
    .reduce<Path[]>(
      (paths, key) =>
        paths.flatMap((start) => {
          const list = valueAt(data, start);
          return (Array.isArray(list) ? [...list.keys()] : [key]).map((each) => [...start, each]);
        }),
      [[]],
    )
    .map((path) => ({ ...complaint, path }));

const MOST_ROUNDS = 64;

/** Guesses that bring no fewer complaints may look at this many in all, so that large data which fits no branch is soon refused. */
const MOST_WASTED = 50_000;

/** A schema that has only a few complaints, and new ones still after this many rounds, stops at its first issue. It would take a round for each row. */
const [PATIENT_ROUNDS, FEW] = [3, 8];

/** A schema's answer about some data, with Dates in it where the schema refuses their text. */
export function answerWithDates(ask: (data: unknown) => Answer, data: unknown): Answer {
  const offers = new Offers(data);
  let [answer, beforeGuesses]: Answer[] = [ask(data)];
  let [fewest, wasted] = [Infinity, 0];

  for (let round = 0; round < MOST_ROUNDS && answer?.issues; round++) {
    const complaints = Array.from(answer.issues).flatMap((issue) => complaintsIn(issue));
    if (!offers.answer(complaints)) {
      beforeGuesses ??= answer;
      if (complaints.length < 0.9 * fewest) fewest = complaints.length;
      else wasted += complaints.length + offers.size;
      if (wasted > MOST_WASTED || !offers.guess(complaints)) break;
    } else if (round >= PATIENT_ROUNDS && !beforeGuesses && complaints.length <= FEW)
      offers.answer(complaints.flatMap((each) => inEveryItem(data, { ...each, isOfBranch: true })));
    answer = ask(offers.input);
  }
  return answer?.issues ? (beforeGuesses ?? answer) : answer;
}
