// A reply writes its schema's output, and reading runs the schema again. What the schema would change
// each time that it runs cannot be read back, and is an issue.
import { classOf } from "../../core/values/classify.js";
import { fieldsOf } from "../../core/values/fields.js";
import { dateTextsAt, withDates } from "../dates.js";
import { MAX_DEPTH, type Path } from "../limits.js";
import { isContainer, pathOf, withValues } from "../paths.js";
import type { Reader } from "../reader.js";
import { lenientAnswerOf, type Standard } from "../schema-answers.js";
import { asJson } from "../text.js";

const CHANGES =
  "The schema changes this value each time that it runs, and it has run already when the reply was written: use Codec.transform, which says how to write the value";

/** Whether two values are the same as JSON. A key that the second has dropped does not count. */
function isSame(before: unknown, after: unknown, depth = 0): boolean {
  if (before === after || depth > MAX_DEPTH) return true;
  if (typeof before !== "object" && typeof after !== "object") return Object.is(before, after);
  const [a, b] = [asJson(before), asJson(after)];
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  if (Array.isArray(a) || Array.isArray(b))
    return (
      Array.isArray(a) &&
      Array.isArray(b) &&
      a.length === b.length &&
      b.every((item, i) => isSame(a[i], item, depth + 1))
    );
  for (const key in b) if (!isSame(fieldsOf(a)[key], fieldsOf(b)[key], depth + 1)) return false;
  return true;
}

/** The deepest places at which two values differ. */
function differences(before: unknown, after: unknown, path: Path = []): Path[] {
  if (isSame(before, after, path.length)) return [];
  const [a, b] = [asJson(before), asJson(after)];
  const isAlike =
    isContainer(a) &&
    isContainer(b) &&
    classOf(a) === classOf(b) &&
    (!Array.isArray(a) || a.length === fieldsOf(b).length);
  if (!isAlike) return [path];
  const keys = Array.isArray(b) ? [...b.keys()] : Object.keys(b);
  return keys.flatMap((key) => differences(fieldsOf(a)[key], fieldsOf(b)[key], [...path, key]));
}

const jsonAt = (data: unknown, path: Path): unknown =>
  path.reduce((parent, key) => fieldsOf(asJson(parent))[key], data);

/** Gives what a schema has made of a reply's data, and reports where that is not what was written. */
export function asWritten(
  standard: Standard,
  data: unknown,
  output: unknown,
  reader: Reader,
): unknown {
  const changed = differences(data, output);
  if (changed.length === 0) return output;
  function outputOf(form: () => unknown): { readonly value: unknown } | undefined {
    const answer = lenientAnswerOf(standard, form);
    return answer?.issues ? undefined : answer;
  }

  /** A transform that changes a type refuses its own output. Only there, the schema gets the data again. */
  function withoutRefused(): unknown {
    const refused = Array.from(lenientAnswerOf(standard, () => output)?.issues ?? [], pathOf);
    return withValues(
      output,
      refused.map((path) => [path, jsonAt(data, path)]),
    );
  }

  // A schema with a fallback does not refuse a Date's text, and gives the fallback in its place.
  const texts = changed.flatMap((path) => dateTextsAt(data, path));
  const dated = texts.length > 0 && outputOf(() => withDates(data, texts));
  if (dated && isSame(data, dated.value)) return dated.value;

  const again =
    outputOf(() => output) ??
    outputOf((): unknown => JSON.parse(JSON.stringify(output))) ??
    outputOf(withoutRefused);
  for (const path of again ? changed : [])
    if (!isSame(jsonAt(output, path), jsonAt(again?.value, path))) reader.report(CHANGES, ...path);
  return output;
}
