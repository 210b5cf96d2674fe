// One program for every runtime. It gets the packed package, and returns what failed.

/** Compiled at run time, since an engine without `using` could not parse this file. */
const USING = `return async (Type, step, log) => {
  const resource = (name, fails) => ({ [Symbol.dispose]() { log.push(name); if (fails) throw new Error(name); } });
  const later = (name) => ({ async [Symbol.asyncDispose]() { log.push(await name); } });
  const sync = Type.gen(function* () { using a = resource("a"), b = resource("b"); yield* step; });
  const async = await Type.gen(async function* () { await using c = later("c"); using d = resource("d"); yield* step; });
  return [sync, async, () => Type.gen(function* () { using e = resource("e", true); yield* step; })];
}`;

function compileUsing() {
  try {
    return new Function(USING)();
  } catch (error) {
    // workerd compiles no text at all.
    if (error instanceof SyntaxError || error instanceof EvalError) return undefined;
    throw error;
  }
}

function same(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`got ${got}, not ${wanted}`);
}

/** The error in a result, or the one thrown in its place. */
async function errorOf(work) {
  try {
    return (await work()).error;
  } catch (thrown) {
    return thrown;
  }
}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const clone = globalThis.structuredClone ?? ((value) => JSON.parse(JSON.stringify(value)));
const boom = new Error("boom");
const raise = (thrown) => {
  throw thrown;
};

function blockChecks({ UsageError, FatalError, Future }, Type, ok, no, captures) {
  const failure = no(boom);
  /** A step, and cleanup in a helper and in the block, as a sync and as an async block. */
  const bodies = (step, cleanup, log = []) => [
    function* () {
      try {
        return yield* (function* () {
          try {
            return yield* step();
          } finally {
            yield* cleanup();
          }
        })();
      } finally {
        log.push("outer");
      }
    },
    async function* () {
      try {
        return yield* (async function* () {
          try {
            return yield* step();
          } finally {
            await sleep(0);
            yield* cleanup();
          }
        })();
      } finally {
        log.push("outer");
      }
    },
  ];

  return {
    async "steps, in every form of body"() {
      for (const step of [ok(1), failure]) {
        for (const body of bodies(() => step, ok)) {
          // Often enough for a reused body to get its mark.
          for (let i = 0; i < 40; i++) same(await Type.gen(body), step);
          for (const form of [body.bind(null), () => body(), Object.freeze(body)])
            same(await Type.gen(form), step);
          same(await Type.fn(body)(), step);
        }
      }
    },

    async "a failure skips catch and what follows"() {
      const log = [];
      const result = await Type.gen(async function* () {
        try {
          log.push(yield* Future.success(1), yield* await failure);
        } catch {
          log.push("caught");
        }
      });
      same([result === failure, log], [true, []]);
    },

    async "cleanup that throws keeps both errors"() {
      const log = [];
      for (const body of bodies(
        () => failure,
        () => raise(new Error("cleanup")),
        log,
      )) {
        const error = await errorOf(() => Type.gen(body));
        same(
          [error.name, error.error.message, error.suppressed === boom],
          ["SuppressedError", "cleanup", true],
        );
        same(error instanceof (globalThis.SuppressedError ?? Error), true);
      }
      same(log, ["outer", "outer"]);
    },

    async "cleanup that fails does not stop the outer cleanup"() {
      const log = [];
      for (const body of bodies(
        () => failure,
        () => no(new Error("second")),
        log,
      )) {
        const result = await Type.gen(body);
        same(captures ? result.error.suppressed === boom : result === failure, true);
      }
      same(log, ["outer", "outer"]);
    },

    async "throws, fatal errors and misuse"() {
      for (const body of bodies(() => raise(boom), ok)) {
        same(
          await (async () => (await Type.gen(body)).error === boom)().catch(() => "escaped"),
          captures || "escaped",
        );
      }
      for (const body of bodies(() => raise(new FatalError()), ok))
        same((await errorOf(() => Type.gen(body))).name, "FatalError");
      for (const body of bodies(() => [42], ok))
        same((await errorOf(() => Type.gen(body))) instanceof UsageError, true);
    },

    "a million steps take no stack"() {
      const result = Type.gen(function* () {
        let sum = 0;
        while (sum < 1e6) sum += yield* ok(1);
        return sum;
      });
      same(result.get(), 1e6);
    },

    ...(compileUsing() && {
      async "native using"() {
        const log = [];
        const [sync, async, disposeBadly] = await compileUsing()(Type, failure, log);
        const error = await errorOf(disposeBadly);
        same([sync === failure, async === failure, log], [true, true, ["b", "a", "d", "c", "e"]]);
        same([error.error.message, error.suppressed === boom], ["e", true]);
      },
    }),
  };
}

function otherChecks(
  { AsyncEither, Either, Future, NonError, Option, TaggedError, TimeoutError, Try, Validated },
  { Codec },
) {
  class NotFound extends TaggedError("NotFound") {}
  return {
    errors() {
      // React Native has no AbortSignal.abort, and its signals have no reason.
      const { reason } = globalThis.AbortSignal?.abort() ?? { reason: boom };
      same(
        [Try.failure(reason).error === reason, Try.failure(1).error instanceof NonError],
        [true, true],
      );
      same(
        String(Try.fromValidated(Validated.invalid("a"))).startsWith("Failure(AggregateError"),
        true,
      );
      same(String(Try.failure(new NotFound({ message: "gone" }))), "Failure(NotFound: gone)");
    },

    "our errors name the user's code"() {
      function user(call) {
        return [call()];
      }
      const calls = [
        () => Try.failure("text"),
        () => Try.success(1).filter(() => false),
        () => Try.fromNullable(null),
        () =>
          Try.gen(function* () {
            yield* Option.none();
          }),
      ];
      same(calls.filter((call) => !user(call)[0].error.stack.includes("user")).map(String), []);
    },

    async deadlines() {
      let signal;
      const late = await Future.of((context) => ((signal = context.signal), sleep(200)), {
        timeout: 5,
      });
      same(
        [late.error instanceof TimeoutError, (signal.reason ?? late.error) === late.error],
        [true, true],
      );
      same(await Future.of(() => sleep(10), { timeout: 2 ** 31 }), Try.success());
      same((await AsyncEither.withTimeout(1, () => new Promise(() => {}))).left.timeout, 1);
    },

    async "traverse, retry and abort"() {
      const controller = new AbortController();
      const waiting = Future.retry(() => Try.failure(boom), {
        attempts: 2,
        delay: 60_000,
        signal: controller.signal,
      });
      const doubled = Future.traverse([3, 1, 2], (n) => sleep(n).then(() => Try.success(n * 2)), {
        concurrency: 2,
      });
      same(await doubled.get(), [6, 2, 4]);
      controller.abort();
      same((await waiting).error.name, "AbortError");
    },

    async "an inner call gives the timeout of the call around it"() {
      const inner = ({ signal }) =>
        AsyncEither.withTimeout(60_000, () => new Promise(() => {}), { signal });
      const calls = [
        AsyncEither.withTimeout(1, inner, { join: true }),
        AsyncEither.saga((act) => act(inner), { timeout: 1 }),
        AsyncEither.transaction((commit, context) => commit(inner(context)), { timeout: 1 }),
      ];
      for (const { left } of await Promise.all(calls)) same(left instanceof TimeoutError, true);
    },

    async "a worker stops at a failure, though its queue is idle"() {
      async function* jobs({ signal }) {
        yield 1;
        await new Promise((resolve) => signal.addEventListener("abort", resolve));
      }
      const task = () => sleep(1).then(() => Either.left("bad job"));
      same(await AsyncEither.forEach(jobs, task, { concurrency: 2 }), Either.left("bad job"));
    },

    async "a timer stops a worker that needs no I/O"() {
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 1);
      const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
      const { error } = await Future.forEach(endless, Try.success, { signal: controller.signal });
      same(error.name, "AbortError");
    },

    json() {
      const Reply = Codec.either(Codec.error([NotFound]), Codec.option(Codec.number));
      const text = JSON.stringify(
        Either.left(new NotFound({ id: 7, cause: new TypeError("no row") })),
      );
      const { left } = Reply.parse(text).get();
      same(
        text,
        '{"_tag":"Left","left":{"name":"NotFound","message":"","cause":{"name":"TypeError","message":"no row"},"_tag":"NotFound","id":7}}',
      );
      same([left instanceof NotFound, left.id, left.cause instanceof TypeError], [true, 7, true]);
      same(
        Reply.decode(clone(Either.right(Option.some(1))))
          .get()
          .get()
          .get(),
        1,
      );
      same(Reply.parse("{").isInvalid(), true);

      const AnyTry = Codec.try(Codec.unknown);
      const both = Try.failure(boom).finally(() => raise(new RangeError("late")));
      const { error } = AnyTry.parse(AnyTry.stringify(both)).get();
      same(
        [error.constructor === both.error.constructor, error.error instanceof RangeError],
        [true, true],
      );
    },
  };
}

export async function conform(trygen, json, builds) {
  const { Either, Try } = trygen;
  const groups = {
    Try: blockChecks(trygen, Try, Try.success, Try.failure, true),
    Either: blockChecks(trygen, Either, Either.right, Either.left, false),
    other: otherChecks(trygen, json),
    "trygen/babel": compiledChecks(trygen, builds.byPlugin),
    "trygen/vite": compiledChecks(trygen, builds.byBundler),
  };
  const report = { passed: 0, failed: [], nativeUsing: Boolean(compileUsing()) };
  for (const [group, checks] of Object.entries(groups)) {
    for (const [name, check] of Object.entries(checks)) {
      try {
        await check();
        report.passed++;
      } catch (error) {
        report.failed.push(`${group}, ${name}: ${error}`);
      }
    }
  }
  return report;
}

function compiledChecks({ Either, Future, Option, Try }, { add, first, guarded }) {
  return {
    "runs sync blocks with no generator"() {
      same(String(first).includes("yield"), false);
      same(add(Either.right(1), Option.some(2)), Either.right([1, 2, "1"]));
      same(add(Either.right(1), Either.left("gone")), Either.left("gone"));
      same(
        [first({ items: [null, Option.some(1)] }), first({ items: [] })],
        [Option.some(1), Option.none()],
      );
    },

    async "runs async blocks, and their cleanup"() {
      const log = [];
      same(await guarded(Future.success(1), log), Try.success(2));
      same(await guarded(Future.failure(boom), log), Try.failure(boom));
      same(log, ["helper", "block", "helper", "block"]);
    },
  };
}
