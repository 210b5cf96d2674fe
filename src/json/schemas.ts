// The part for another library's schema.
import { issuesOf, type SchemaResult } from "../validated/schema.js";
import { cloneable } from "./cloneable.js";
import { answerWithDates } from "./dates.js";
import { asWritten } from "./reply/read-back.js";
import { withNamed } from "./reply/named.js";
import { writeAccepted } from "./reply/schemas.js";
import { answerOf, keepKnown, type Standard, validateNow } from "./schema-answers.js";
import type { Part } from "./writer.js";

export const schemaPart = (standard: Standard): Part => ({
  read: (data, reader) =>
    reader.attempt(() => {
      function ask(input: unknown): SchemaResult<unknown> | undefined {
        reader.willWalk(data);
        return validateNow(standard, input);
      }
      const result = answerWithDates(ask, data);
      if (!result) return reader.report("The schema gave a promise: it is async, or it threw");
      if (!result.issues)
        return reader.isReply
          ? asWritten(standard, data, withNamed(standard, data, result.value), reader)
          : result.value;
      for (const { message, path } of issuesOf(result)) reader.report(message, ...path);
      return undefined;
    }),

  write(value, writer) {
    if (writer.isReply) return writeAccepted(standard, value, writer);
    const data = writer.plain(value);
    if (typeof data !== "object" || data === null) return data;
    // A schema may be written for the value, for its plain data, or for what JSON makes of that.
    const accepted = acceptance(standard, () => data) ?? acceptance(standard, () => value);
    if (accepted) return keepKnown(data, accepted.value, writer, 1);
    const asText = acceptance(standard, (): unknown => JSON.parse(JSON.stringify(data)));
    return cloneable(asText ? keepKnown(data, asText.value, writer, 1) : data);
  },
});

function acceptance(
  standard: Standard,
  form: () => unknown,
): { readonly value: unknown } | undefined {
  const answer = answerOf(standard, form);
  return answer?.issues ? undefined : answer;
}
