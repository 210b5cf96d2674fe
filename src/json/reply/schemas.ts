// Another library's schema in a reply. What is written is what the schema gives, and never what it was given.
import { fieldsOf } from "../../core/values/fields.js";
import type { SchemaResult } from "../../validated/schema.js";
import type { Path } from "../limits.js";
import { answerOf, keepKnown, type Standard } from "../schema-answers.js";
import type { Writer } from "../writer.js";

const REFUSED = "Its schema refuses the value there, or throws: mend the value, or the schema.";

/** What a client would get of a value, with no error in it. A value that JSON cannot hold gives nothing. */
function asSent(value: unknown, writer: Writer): unknown {
  const text = JSON.stringify(writer.withoutErrors(value)) as string | undefined;
  return text === undefined ? undefined : JSON.parse(text);
}

/** How valibot, zod and arktype say that a key itself is at fault. Nobody has named such a key. */
function blamesKey(issue: object, step: unknown): boolean {
  const { code, expected } = fieldsOf(issue);
  const { origin, value } = fieldsOf(step);
  return (
    (origin === "key" && value !== undefined) || code === "invalid_key" || expected === "removed"
  );
}

/** The path of the first issue, as far as it can be shown. */
function pathOf(answer: SchemaResult<unknown> | undefined): Path {
  const [issue = { path: [] }] = answer?.issues ?? [];
  const steps = Array.from(issue.path ?? []);
  if (blamesKey(issue, steps.at(-1))) steps.pop();
  return steps.map((step) => (typeof step === "object" ? step.key : step));
}

export function writeAccepted(standard: Standard, value: unknown, writer: Writer): unknown {
  // A schema may be written for the value, or for what JSON makes of it, as one that reads dates is.
  function accepted(input: unknown): unknown {
    const direct = answerOf(standard, () => input);
    if (direct && !direct.issues) return direct.value;
    const sent = answerOf(standard, () => asSent(input, writer));
    if (sent && !sent.issues) return sent.value;
    throw writer.cannotReply(REFUSED, pathOf(direct));
  }

  const data = writer.anything(accepted(value));
  // Once more, since a `toJSON` in it may have brought out keys that the schema has not seen.
  return typeof data === "object" && data !== null
    ? keepKnown(data, accepted(data), writer, 1)
    : data;
}
