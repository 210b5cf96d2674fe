// What is a stream's own. The tables of blocks.test.ts and cleanup.test.ts run on streams too.
import { Readable } from "node:stream";
import fc from "fast-check";
import { AsyncEither, Either, Future, Option, Try, UsageError, Validated } from "trygen";
import { describe, expect, it } from "vitest";
import { framesOf, pause, withTenFrames } from "../../support/stacks.js";
import {
  bang,
  boom,
  delay,
  EITHER,
  itemsOf,
  throwing,
  thrownBy,
  TRY,
} from "../../support/types.js";

/** Each makes a native generator function of its kind that runs a `function*`. */
const FORMS = {
  sync: (body) => body,
  async: (body) =>
    async function* (...args) {
      await null;
      return yield* body.apply(this, args);
    },
};

describe.each([TRY, EITHER])("$name.stream", (type) => {
  const { Type, ok, no, name, captures } = type;
  const Async = captures ? Future : AsyncEither;

  describe.each(Object.entries(FORMS))("%s", (form, toForm) => {
    const open = (body) => Type.stream(toForm(body))();

    it("gives values and successes as items, one level deep, and a failure last", async () => {
      const failure = no(boom);
      const items = open(function* () {
        yield* [1, undefined, ok(2), Option.some(3), Validated.valid(4), ok(failure)];
        yield yield* ok(5);
        yield failure;
        yield 6;
      });
      expect(await itemsOf(items)).toStrictEqual([
        ...[1, undefined, 2, 3, 4, failure, 5].map((value) => ok(value)),
        failure,
      ]);
    });

    it("runs nothing until it is pulled, and no further than it is asked", async () => {
      let pulled = 0;
      const items = open(function* () {
        for (;;) yield ++pulled;
      });
      await delay(1);
      expect(pulled).toBe(0);
      await items.next();
      await delay(1);
      expect(pulled).toBe(1);
    });

    it("passes on another stream's items, and ends with its failure", async () => {
      const inner = Type.stream(
        toForm(function* () {
          yield 1;
          yield* no(boom);
        }),
      );
      const outer = {
        *sync() {
          yield* inner();
          yield 2;
        },
        async *async() {
          yield* inner();
          yield 2;
        },
      };
      expect(await itemsOf(Type.stream(outer[form])())).toStrictEqual([ok(1), no(boom)]);
    });

    it.each([
      ["throws", throwing(bang), bang],
      ["fails", () => no(bang), bang],
      [
        "fails twice",
        function* () {
          try {
            yield* no(boom);
          } finally {
            yield* no(bang);
          }
        },
        { error: bang, suppressed: boom },
      ],
      [
        "gives an item",
        () => ["secret"],
        {
          name: "UsageError",
          message: expect.stringMatching(/^\w+.stream got \w+\(…\). It is closing/),
        },
      ],
    ])(
      "throws to a consumer that leaves if the cleanup %s, after all the cleanup",
      async (_, cleanup, error) => {
        let closed = false;
        const items = open(function* () {
          try {
            try {
              yield 1;
            } finally {
              yield* cleanup();
            }
          } finally {
            closed = true;
          }
        });
        const leave = async () => {
          for await (const _item of items) break;
        };
        expect(await thrownBy(leave)).toMatchObject(error);
        expect([closed, await items.next()]).toEqual([true, { value: undefined, done: true }]);
      },
    );

    it("answers any series of calls as a native generator of the same results does, overlapping or not", () => {
      function* values(log, wrap) {
        try {
          log.push(yield wrap(1));
          try {
            yield wrap(2);
          } catch (error) {
            yield wrap(error);
          }
          yield wrap(3);
        } finally {
          log.push("closed");
        }
      }
      function* byHand(log) {
        try {
          yield* values(log, ok);
        } catch (error) {
          if (!captures) throw error;
          yield no(error);
        }
      }
      const calls = fc.array(fc.constantFrom("next", "next", "next", "return", "throw"), {
        maxLength: 7,
      });
      const answers = (make, requests) => {
        const log = [];
        const generator = make(log);
        const all = requests.map(async (request) =>
          generator[request](request === "throw" ? boom : request),
        );
        return Promise.allSettled(all).then((settled) => [settled, log]);
      };
      return fc.assert(
        fc.asyncProperty(calls, async (requests) => {
          const ours = Type.stream(toForm((log) => values(log, (value) => value)));
          expect(await answers(ours, requests)).toStrictEqual(
            await answers(toForm(byHand), requests),
          );
        }),
      );
    });

    it("is taken by Readable.from, all and traverse, which close it", async () => {
      let closed = 0;
      const rows = Type.stream(
        toForm(function* (last) {
          try {
            yield* [1, last];
          } finally {
            closed++;
          }
        }),
      );
      expect(await Readable.from(rows(2)).toArray()).toStrictEqual([ok(1), ok(2)]);
      expect(await (form === "sync" ? Type : Async).all(rows(2))).toStrictEqual(ok([1, 2]));
      expect(await Async.all(rows(no(boom)))).toStrictEqual(no(boom));
      expect(await Async.traverse(rows(2), () => no(bang), { concurrency: 1 })).toStrictEqual(
        no(bang),
      );
      expect(closed).toBe(4);
    });

    it("looks like a generator, and keeps `this`, name and length", async () => {
      const body = {
        *sync(a, _b) {
          yield this.base + a;
        },
        async *async(a, _b) {
          yield this.base + a;
        },
      }[form];
      const object = { base: 1, rows: Type.stream(body) };
      expect([object.rows.name, object.rows.length, String(object.rows())]).toEqual([
        form,
        2,
        String(body()),
      ]);
      expect(await itemsOf(object.rows(2))).toStrictEqual([ok(3)]);
    });

    it("runs a wrapped body, and defers the throw of a parameter", async () => {
      const body = {
        *sync({ n }) {
          yield n;
        },
        async *async({ n }) {
          yield n;
        },
      }[form];
      expect(await itemsOf(Type.stream((given) => body(given))({ n: 1 }))).toStrictEqual([ok(1)]);
      const items = Type.stream(body)();
      expect(Symbol.asyncIterator in items).toBe(form === "async");
      expect(
        captures ? (await itemsOf(items))[0].error : await thrownBy(() => itemsOf(items)),
      ).toBeInstanceOf(TypeError);
    });
  });

  it("never resumes a failed step for a call of next that overlaps", async () => {
    const items = Type.stream(async function* () {
      try {
        yield* await delay(1, no(boom));
      } finally {
        await delay(1);
      }
    })();
    expect(await Promise.all([items.next(), items.next()])).toEqual([
      { value: no(boom), done: false },
      { done: true },
    ]);
  });

  it("runs its body at once whenever it is idle, as a native generator does", async () => {
    let started = 0;
    const items = Type.stream(async function* () {
      for (;;) yield ++started;
    })();
    for (const count of [1, 2, 3]) {
      const answer = items.next();
      expect(started).toBe(count);
      await answer;
    }
  });

  it("refuses a call from inside itself, as a native generator does", () => {
    const items = Type.stream(function* () {
      yield Try.of(() => items.next()).error.name;
      yield 2;
    })();
    expect([...items]).toStrictEqual([ok("TypeError"), ok(2)]);
  });

  it("refuses a body that is no generator function", () => {
    for (const make of [() => Type.stream(42), () => Type.stream(() => 42)()])
      expect(make).toThrow(
        new UsageError(`${name}.stream got 42. Pass a function* or an async function*.`),
      );
  });

  it("keeps its consumer on a stack, as a native generator does", async () => {
    const rows = Type.stream(async function* rows(step) {
      yield await pause(1);
      yield* await pause().then(step);
    });
    async function consumer(step) {
      let last;
      for await (last of rows(step));
      return last.fold(framesOf, String);
    }
    expect(await withTenFrames(() => consumer(() => no(new Error())))).toEqual(
      expect.arrayContaining(["rows", "consumer"]),
    );
    expect(await withTenFrames(() => consumer(Option.none))).toContain("consumer");
  });
});

describe("a failed step in an ordinary generator", () => {
  it.each([
    Either.left("down"),
    Try.failure(boom),
    Option.none(),
    Validated.invalid(1),
    AsyncEither.left("down"),
    Future.failure(boom),
  ])("raises a UsageError when %s is resumed, and runs the cleanup", async (step) => {
    const log = [];
    function* sync() {
      try {
        log.push(yield* step);
      } finally {
        log.push("closed");
      }
    }
    async function* async() {
      try {
        log.push(yield* step);
      } finally {
        log.push("closed");
      }
    }
    for (const rows of [sync, async]) {
      const error = await thrownBy(() => itemsOf(rows()));
      expect([error instanceof UsageError, error.message]).toEqual([
        true,
        expect.stringMatching(/gen.*stream/),
      ]);
    }
    expect(log).toEqual(["closed", "closed"]);
    expect(await itemsOf(step)).toHaveLength(1);
  });
});
