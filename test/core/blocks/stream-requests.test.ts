// A stream under every order of `next`, `return` and `throw`, beside the engine's own generators.
import { Readable } from "node:stream";
import fc from "fast-check";
import { AsyncEither, Either, Future, Try, UsageError } from "trygen";
import { describe, expect, it } from "vitest";
import {
  bang,
  boom,
  EITHER,
  flush,
  itemsOf,
  throwing,
  thrownBy,
  TRY,
} from "../../support/types.js";

const request = fc.constantFrom("next", "next", "next", "return", "throw");

/** What a body does. Cleanup yields no item, since there a stream differs by design. */
const { actions } = fc.letrec((tie) => {
  const quiet = fc.oneof(
    fc.constant(["log"]),
    fc.constant(["wait"]),
    request.map((name) => ["call", name]),
  );
  return {
    actions: fc.array(
      fc.oneof(
        { maxDepth: 2 },
        { arbitrary: fc.constant(["yield"]), weight: 3 },
        { arbitrary: quiet, weight: 3 },
        fc.tuple(fc.constant("catch"), tie("actions")),
        fc.tuple(fc.constant("finally"), tie("actions"), fc.array(quiet, { maxLength: 2 })),
      ),
      { maxLength: 4 },
    ),
  };
});

/** The actions as the text of a body, which is both the stream's and the plain generator's. */
function source(list, isAsync, count = { n: 0 }) {
  const inner = (each) => source(each, isAsync, count);
  const write = {
    yield: () => `log(["sent", yield ${++count.n}]);`,
    log: () => `log(${++count.n});`,
    wait: () => (isAsync ? "await null;" : ""),
    call: (name) => `call("${name}");`,
    catch: (body) => `try { ${inner(body)} } catch (error) { log(["caught", error]); }`,
    finally: (body, cleanup) => `try { ${inner(body)} } finally { ${inner(cleanup)} }`,
  };
  return list.map(([kind, ...args]) => write[kind](...args)).join(" ");
}

/** Makes the calls, waiting where one says so, and gives what the body logged and each call's answer. */
async function drive(make, text, calls, isAsync, itemOf) {
  const [logged, answers, order] = [[], [], []];
  const body = new Function(
    "log",
    "call",
    `return ${isAsync ? "async " : ""}function* () { ${text} }`,
  );
  const generator = make(body((entry) => logged.push(entry), call))();

  function call(name) {
    const id = answers.push(undefined) - 1;
    const answer = (outcome) => (order.push(id), (answers[id] = outcome));
    const onStep = ({ done, value }) => answer([done, done ? value : itemOf(value)]);
    const onThrow = (thrown) => answer(["threw", String(thrown)]);
    try {
      const step = generator[name](`${name} ${id}`);
      if (isAsync) step.then(onStep, onThrow);
      else onStep(step);
    } catch (thrown) {
      onThrow(thrown);
    }
  }

  for (const [name, waits] of calls) {
    call(name);
    if (waits) await flush();
  }
  await flush();
  return [{ logged, answers }, order];
}

it.each([false, true])(
  "answers as a native generator with the same body does (async: %s)",
  async (isAsync) => {
    const calls = fc.array(fc.tuple(request, fc.boolean()), { minLength: 1, maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(actions, calls, async (list, calls) => {
        const text = source(list, isAsync);
        const [native] = await drive(
          (body) => body,
          text,
          calls,
          isAsync,
          (item) => item,
        );
        const [ours, order] = await drive(
          Either.stream,
          text,
          calls,
          isAsync,
          (item) => item.right,
        );
        expect(ours, text).toEqual(native);
        if (isAsync) expect(order, text).toEqual([...order.keys()]);
      }),
      { numRuns: 1000 },
    );
  },
);

describe.each([
  { ...TRY, Async: Future },
  { ...EITHER, Async: AsyncEither },
])("a stream of $name", ({ Type, ok, no, captures, Async }) => {
  it("queues a return() that the body sets off, behind its item", async () => {
    const controller = new AbortController();
    let closing;
    const stream = Type.stream(async function* () {
      controller.abort();
      yield 1;
      yield 2;
    })();
    controller.signal.addEventListener("abort", () => (closing = stream.return("closed")));
    expect([await stream.next(), await closing]).toEqual([
      { value: ok(1), done: false },
      { value: "closed", done: true },
    ]);
  });

  it.each([() => new Promise(() => {}), () => Promise.reject(bang)])(
    "ignores a promise that next() was given, when a step then fails",
    async (make) => {
      const promise = make();
      promise.catch(() => {});
      const stream = Type.stream(async function* () {
        try {
          yield 1;
          yield* no(boom);
        } catch {
          yield "caught";
        }
      })();
      await stream.next();
      expect([await stream.next(promise), (await stream.next()).done]).toEqual([
        { value: no(boom), done: false },
        true,
      ]);
    },
  );

  const CLEANUPS = { "has a failed step": () => no(bang), throws: throwing(bang) };
  const bodiesWith = (cleanup) => [
    function* () {
      try {
        for (;;) yield 1;
      } finally {
        yield* cleanup();
      }
    },
    async function* () {
      try {
        for (;;) yield 1;
      } finally {
        yield* cleanup();
      }
    },
  ];

  it.each(Object.entries(CLEANUPS))(
    "gives Readable the error of cleanup that %s",
    async (_, cleanup) => {
      for (const body of bodiesWith(cleanup))
        for (const reason of [undefined, boom]) {
          const readable = Readable.from(Type.stream(body)());
          readable.once("data", () => readable.destroy(reason));
          expect(await new Promise((resolve) => readable.on("error", resolve))).toBe(bang);
        }
    },
  );

  it("treats what is thrown in as a throw of the body, if the cleanup goes well", async () => {
    for (const body of bodiesWith(ok)) {
      const stream = Type.stream(body)();
      await stream.next();
      if (captures) expect(await stream.throw(boom)).toEqual({ value: no(boom), done: false });
      else expect(await thrownBy(() => stream.throw(boom))).toBe(boom);
    }
  });

  it("gives a failure as an item again once the body has recovered from throw()", () => {
    const stream = Type.stream(function* () {
      try {
        yield 1;
      } catch {
        yield 2;
      }
      yield* no(bang);
    })();
    expect([stream.next().value, stream.throw(boom).value, stream.next().value]).toEqual([
      ok(1),
      ok(2),
      no(bang),
    ]);
  });

  it("says what to do when it is given to yield* in a block", async () => {
    const [rows, pages] = bodiesWith(ok).map(Type.stream);
    for (const body of [
      function* () {
        yield* rows();
      },
      async function* () {
        yield* pages();
      },
    ]) {
      const error = await thrownBy(() => Type.gen(body));
      expect(error).toBeInstanceOf(UsageError);
      expect(error.message).toMatch(
        /gen got \w+\(…\)\. It is an item of a stream\. Loop over the stream, or give it to all\.$/,
      );
    }
    expect(() =>
      Type.gen(function* () {
        for (const row of rows()) yield row;
      }),
    ).toThrow("with the star");
  });

  const mixed = Type.stream(async function* () {
    yield 1;
    yield 2;
    yield no(boom);
  });

  it("can be partitioned and accumulated", async () => {
    expect(await Async.partition(mixed())).toEqual([[boom], [1, 2]]);
    expect(
      await Async.accumulate(mixed()).fold((reason) => reason.errors ?? reason, String),
    ).toEqual([boom]);
    expect(await itemsOf(mixed())).toHaveLength(3);
  });
});

it("partition reads any async iterable to its end, and closes it at an abort", async () => {
  let closed = 0;
  async function* source(limit) {
    try {
      for (let i = 0; i < limit; i++)
        yield await flush().then(() => (i % 2 ? Either.left(i) : Either.right(i)));
    } finally {
      closed++;
    }
  }
  expect(await AsyncEither.partition(source(4))).toEqual([
    [1, 3],
    [0, 2],
  ]);
  const signal = AbortSignal.timeout(2);
  expect(await thrownBy(() => AsyncEither.partition(source(Infinity), { signal }))).toBe(
    signal.reason,
  );
  await expect.poll(() => closed).toBe(2);
  expect(() => Future.partition(Future.success(Try.success(1)))).toThrow(UsageError);
});
