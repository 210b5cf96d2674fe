import * as Sentry from "@sentry/node";
import { pino } from "pino";
import { TaggedError } from "trygen";
import { describe, expect, it } from "vitest";

class NotFound extends TaggedError("NotFound", ({ id }) => `No user ${id}`) {}
class Bare extends TaggedError("Bare") {}

describe("a TaggedError with a message function", () => {
  it("reaches Sentry as one event for each message, where bare errors are taken for one", async () => {
    const events = [];
    const send = async ([, items]) => (
      events.push(...items.flatMap(([, item]) => item.exception?.values ?? [])),
      {}
    );
    Sentry.init({
      dsn: "http://key@127.0.0.1/1",
      defaultIntegrations: [Sentry.dedupeIntegration()],
      transport: () => ({ send, flush: async () => true }),
    });
    for (const Class of [NotFound, Bare])
      for (const id of [1, 2, 3]) Sentry.captureException(new Class({ id }));
    await Sentry.close(5000);
    expect(events.filter(({ type }) => type === "NotFound").map(({ value }) => value)).toEqual([
      "No user 1",
      "No user 2",
      "No user 3",
    ]);
    expect(events).toHaveLength(4);
  });

  it("gives pino its msg", () => {
    const lines = [];
    pino({}, { write: (line) => lines.push(JSON.parse(line)) }).error(new NotFound({ id: 7 }));
    expect(lines).toMatchObject([{ msg: "No user 7" }]);
  });
});
