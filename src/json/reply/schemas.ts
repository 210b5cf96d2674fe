// Another library's schema in a reply. What is written is what the schema gives, and never what it was given.
import { fieldsOf } from "../../core/values/fields.js";
import type { SchemaResult } from "../../validated/schema.js";
import type { Path } from "../limits.js";
import { pathOf, valueAt, withValues } from "../paths.js";
import { answerOf, keepKnown, lenientAnswerOf, type Standard } from "../schema-answers.js";
import { copyOf, seenAs } from "../views.js";
import type { Writer } from "../writer.js";
import { withNamed } from "./named.js";

const REFUSED = "Its schema refuses the value there: mend the value, or the schema.";
const REFUSED_AGAIN =
  "Its schema refuses what would be written there, which a transform or a toJSON has made: use Codec.transform, or pass plain data.";
const NO_ANSWER =
  "Its schema is async, or it threw. A codec needs a sync schema, such as one of zod, valibot or arktype.";

/** What a client would get of a value, with no error in it. A value that JSON cannot hold gives nothing. */
function asSent(value: unknown, writer: Writer): unknown {
  const text = JSON.stringify(writer.withoutErrors(value)) as string | undefined;
  return text === undefined ? undefined : JSON.parse(text);
}

/** How valibot, zod and arktype say that a key itself is at fault. */
function blamesKey(issue: object): boolean {
  const { code, expected, path } = fieldsOf(issue);
  const { origin, value } = fieldsOf(Array.from((path ?? []) as unknown[]).at(-1));
  return (
    (origin === "key" && value !== undefined) || code === "invalid_key" || expected === "removed"
  );
}

/** Whether a schema misses the last key of a path when it is taken away, and so names it. */
function isRequired(standard: Standard, input: unknown, path: Path): boolean {
  const [above, key = ""] = [path.slice(0, -1), path.at(-1)];
  const answer = answerOf(standard, () => {
    const parent = copyOf(valueAt(input, above) as object);
    Reflect.deleteProperty(parent, key);
    return withValues(input, [[above, parent]]);
  });
  return !!answer?.issues?.some((issue) => path.every((step, i) => pathOf(issue)[i] === step));
}

/** The path of the first issue, up to a key that nobody has named. Such a key is data, and may be a secret. */
function shownPathOf(
  standard: Standard,
  input: unknown,
  answer: SchemaResult<unknown> | undefined,
): Path {
  const [issue = {}] = answer?.issues ?? [];
  const path = pathOf(issue);
  if (["zod", "valibot", "arktype"].includes(standard.vendor))
    return blamesKey(issue) ? path.slice(0, -1) : path;
  const end = path.findIndex(
    (_, i) =>
      !Array.isArray(valueAt(input, path.slice(0, i))) &&
      !isRequired(standard, input, path.slice(0, i + 1)),
  );
  return end < 0 ? path : path.slice(0, end);
}

export function writeAccepted(standard: Standard, value: unknown, writer: Writer): unknown {
  // A schema may be written for the value, or for what JSON makes of it, as one that reads dates is.
  function accepted(input: unknown, refusal: string): unknown {
    const direct = answerOf(standard, () => input);
    if (direct && !direct.issues) return withNamed(standard, input, direct.value);
    const sent = lenientAnswerOf(standard, () => asSent(input, writer));
    if (sent && !sent.issues) return sent.value;
    throw writer.cannotReply(
      (direct ?? sent) ? refusal : NO_ANSWER,
      shownPathOf(standard, input, direct),
    );
  }

  const output = accepted(value, REFUSED);
  const data = writer.anything(output);
  // Once more, since a `toJSON` in it may have brought out what the schema has not seen.
  return Object(output) === output
    ? keepKnown(data, accepted(seenAs(value, data), REFUSED_AGAIN), writer, 1)
    : data;
}
