// Plain async/await keeps the functions that await an error on its stack. So must everything here.
import { FatalError, AsyncEither, Either, Future, Option, Try, Validated } from "trygen";
import { describe, expect, it } from "vitest";
import { CALLERS, errorBelowBlocks, framesOf, pause } from "../support/stacks.js";
import { never } from "../support/tasks.js";
import { ASYNC, boom, FUTURE, throwing } from "../support/types.js";

async function query() {
  await pause();
  throw new Error("query");
}

const same = (thrown) => thrown;
const LIMITS = {
  "no options": () => undefined,
  "a signal": () => ({ signal: new AbortController().signal }),
  "a timeout": () => ({ timeout: 60_000, totalTimeout: 60_000 }),
  both: () => ({
    signal: new AbortController().signal,
    timeout: 60_000,
    totalTimeout: 60_000,
    drain: true,
  }),
  join: () => ({
    signal: new AbortController().signal,
    timeout: 60_000,
    totalTimeout: 60_000,
    join: true,
  }),
};

describe.each(ASYNC)("$name", (type) => {
  const { Type, ok, no, sync, from } = type;
  const isFuture = type === FUTURE;
  const of = (task, options?) =>
    isFuture ? Type.of(task, options) : Type.attempt(task, same, options);
  const slow = (result) => from(pause(result));
  const good = () => slow(sync.ok(1));
  const bad = () => slow(sync.no(boom));
  const callersOf = (error) => framesOf(error).filter((name) => CALLERS.includes(name));
  const late = (f) => (item) => (item < 20 ? pause(sync.ok(item)) : f());
  async function* source() {
    yield* Array(30).keys();
  }

  /** Each row runs `f`, which throws, by way of the function that is the first word of its name. */
  const WITH_OPTIONS = {
    [isFuture ? "of" : "attempt"]: (f, options) => of(f, options),
    withTimeout: (f, options) => Type.withTimeout(60_000, f, options),
    ...Object.fromEntries(
      ["all", "accumulate", "any", "race"].map((method) => [
        `${method}, a task`,
        (f, options) => Type[method]([f], options).recover((e) => e.errors?.[0] ?? e),
      ]),
    ),
    "all, a late task": (f, options) =>
      Type.all([good, good, good, f], { ...options, concurrency: 2 }),
    "partition, a task": (f, options) =>
      Type.partition([good, () => of(f)], options).then(([[error]]) => error),
    transaction: (f, options) => Type.transaction(async (commit) => await commit(of(f)), options),
    "transaction, in the client": (f, options) =>
      Type.transaction((commit) => commit(good()).then(f), options),
    saga: (f, options) => Type.saga((act) => act(f), options),
    "saga, in an undo": (f, options) =>
      Type.saga((act) => act(good, f).flatMap(bad), options).recover(({ errors }) => errors[0]),
    traverse: (f, options) => Type.traverse([1, 2], f, options),
    "traverse, a late item": (f, options) =>
      Type.traverse(Array(30).keys(), late(f), { ...options, concurrency: 3 }),
    "traverse, a late item of an async source": (f, options) =>
      Type.traverse(source(), late(f), { ...options, concurrency: 3 }),
    forEach: (f, options) => Type.forEach([1, 2], f, options),
    "forEach, a late item of an async source": (f, options) =>
      Type.forEach(source(), late(f), options),
    retry: (f, options) => Type.retry(f, { ...options, attempts: 1 }),
    "retry, a late attempt": (f, options) =>
      Type.retry(({ attempt }) => (attempt < 3 ? bad() : of(f)), {
        ...options,
        attempts: 3,
        delay: 1,
      }),
  };

  const PLAIN = {
    fromPromise: (f) => Type.fromPromise(pause().then(f), same),
    lift: (f) => Type.lift(f, same)(),
    [isFuture ? "fromTry" : "fromEither"]: (f) => from(pause().then(f)),
    all: (f) => Type.all([never(), of(f)]),
    any: (f) => Type.any([bad(), of(f)]).recover((reasons) => (reasons.errors ?? reasons)[1]),
    race: (f) => Type.race([never(), of(f)]),
    partition: (f) => Type.partition([good(), of(f)]).then(([[error]]) => error),
    "traverse, in its source": (f) =>
      Type.traverse(
        (async function* () {
          yield await pause().then(f);
        })(),
        ok,
      ),
    "retry, in when": (f) => Type.retry(bad, { attempts: 2, when: f }),
    "retry, in delay": (f) => Type.retry(bad, { attempts: 2, delay: f }),
    "bracket, in acquire": (f) => Type.bracket(f, ok, same),
    "bracket, in use": (f) => Type.bracket(good, f, same),
    "bracket, in release": (f) => Type.bracket(good, ok, f),
    "map, before a long chain": (f) =>
      Array(12)
        .fill()
        .reduce((chain) => chain.map(same).finally(same), of(f)),
    flatten: (f) =>
      good()
        .map(() => [of(f)])
        .flatMap(([inner]) => ok(inner))
        .flatten(),
    "filter, in the predicate": (f) => good().filter(f, same),
    "filter, in the reason": (f) => good().filter(() => false, f),
    "recover, by class": (f) => bad().recover(Error, f),
    "fold, on a success": (f) => good().fold(same, f),
    match: (f) => bad().match({ Success: same, Right: same, Failure: f, Left: f }),
    contains: (f) => good().contains(1, f),
    then: (f) => good().then(f),
    catch: (f) => from(Promise.reject(new FatalError())).catch(f),
    ...Object.fromEntries(
      ["map", "flatMap", "tap", "flatTap", "finally", "exists", "forall"].map((method) => [
        method,
        (f) => good()[method](f),
      ]),
    ),
    ...Object.fromEntries(
      ["orElse", "recover", "recoverWith", "getOrElseGet", "getOrThrow"].map((method) => [
        method,
        (f) => bad()[method](f),
      ]),
    ),
    get: (f) => of(f).get(),
    ...(isFuture
      ? {
          fromEither: (f) => Future.fromEither(AsyncEither.attempt(f, same)),
          find: (f) => Future.find([good()], f),
          foldLeft: (f) => Future.foldLeft([good()], 0, f),
          "foldLeft, in a step before its turn": (f) =>
            Future.foldLeft([pause().then(good), of(f)], 0, same),
          reduceLeft: (f) => Future.reduceLeft([good(), good()], f),
          mapFailure: (f) => bad().mapFailure(f),
          tapFailure: (f) =>
            bad()
              .tapFailure(f)
              .mapFailure(({ error }) => error),
          transform: (f) => bad().transform(ok, f),
          rethrow: (f) => bad().rethrow(f),
          failed: (f) => of(f).failed(),
          toEither: (f) => of(f).toEither(),
        }
      : {
          mapLeft: (f) => bad().mapLeft(f),
          tapLeft: (f) => bad().tapLeft(f),
          bimap: (f) => good().bimap(same, f),
          swap: (f) => of(f).swap(),
          merge: (f) => of(f).merge(),
          getLeft: (f) => of(f).getLeft(),
        }),
  };

  const rows = [
    ...Object.entries(PLAIN),
    ...Object.entries(WITH_OPTIONS).flatMap(([name, call]) =>
      Object.entries(LIMITS).map(([limits, options]) => [
        `${name}, with ${limits}`,
        (f) => call(f, options()),
      ]),
    ),
  ];

  it.each(rows)("keeps two blocks and their caller on the stack through %s", async (_, call) => {
    const error = await errorBelowBlocks(type, () => call(query));
    expect([error.message, callersOf(error)]).toEqual(["query", CALLERS]);
  });

  it("has a row for every function, but for those that run no code and give no error", () => {
    const covered = rows.map(([name]) => name.split(",")[0]);
    const all = [...Object.keys(Type), ...Object.getOwnPropertyNames(Object.getPrototypeOf(ok(1)))];
    const inert =
      /^(is|success|failure|right|left|never|constructor|getOr(Else|Null|Undefined)|to(Array|String))$/;
    expect(all.filter((name) => !covered.includes(name) && !inert.test(name))).toEqual([]);
  });

  /** A task that gives a step for its first calls, and then throws before any await. */
  const throwingAfter = (calls, step) => () => {
    if (calls-- > 0) return step();
    throw new Error("query");
  };

  it.each([
    ["a method", () => good().map(throwingAfter(0))],
    [
      "a late item",
      () => Type.traverse(Array(30).keys(), throwingAfter(20, good), { concurrency: 3 }),
    ],
    ["a late attempt", () => Type.retry(throwingAfter(1, bad), { attempts: 2 })],
  ])("keeps them for a throw before any await, in %s", async (_, call) => {
    const error = await errorBelowBlocks(type, call);
    expect([error.message, callersOf(error)]).toEqual(["query", CALLERS]);
  });

  const throwText = () => pause().then(throwing("text"));

  it.each([
    ["TimeoutError", "a task's timeout", () => of(never, { timeout: 1 })],
    [
      "TimeoutError",
      "a timeout beside a signal",
      () => of(never, { timeout: 1, signal: new AbortController().signal }),
    ],
    ["TimeoutError", "an attempt", () => Type.retry(never, { attempts: 2, timeout: 1 })],
    [
      "TimeoutError",
      "totalTimeout",
      () => Type.retry(bad, { attempts: Infinity, totalTimeout: 5 }),
    ],
    ["TimeoutError", "drain", () => Type.withTimeout(0, () => pause().then(good), { drain: true })],
    [
      "TimeoutError",
      "join",
      () =>
        Type.withTimeout(
          0,
          ({ signal }) =>
            pause()
              .then(pause)
              .then(() => signal.throwIfAborted()),
          { join: true },
        ),
    ],
    [
      "TimeoutError",
      "a transaction",
      () => Type.transaction(async (commit) => await commit(pause().then(good)), { timeout: 0 }),
    ],
    ["UsageError", "transaction", () => Type.transaction(pause)],
    ["TimeoutError", "withTimeout", () => Type.withTimeout(1, never)],
    [
      "NoSuchElementError",
      "a None in a block",
      () =>
        sync.Type.gen(async function* () {
          yield* await pause(Option.none());
        }),
    ],
    [
      "UsageError",
      "a plain yield",
      () =>
        sync.Type.gen(async function* () {
          yield await pause(1);
        }),
    ],
    ["UsageError", "flatMap", () => good().flatMap(() => 42)],
    ["UsageError", "flatten", () => good().flatten()],
    ["UsageError", "a step", () => from(pause(42))],
    ["UsageError", "all", () => Type.all([pause(42)])],
    [
      "UsageError",
      "a late item",
      () =>
        Type.traverse(
          Array(30).keys(),
          late(() => 42),
          { concurrency: 3 },
        ),
    ],
    ["UsageError", "withTimeout", () => Type.withTimeout(60_000, () => pause(42))],
    ["UsageError", "bracket", () => Type.bracket(good, () => 42, same)],
    ["UsageError", "a delay", () => Type.retry(bad, { attempts: 2, delay: () => NaN })],
    ["UndoError", "saga", () => Type.saga((act) => act(good, bad).flatMap(bad))],
    ["SuppressedError", "finally", () => bad().finally(query)],
    ...(isFuture
      ? [
          ["NonError", "of", () => Future.of(throwText)],
          ["NonError", "map", () => good().map(throwText)],
          ["NonError", "mapFailure", () => bad().mapFailure(() => "text")],
          ["NonError", "traverse", () => Future.traverse([1], throwText)],
          ["NonError", "retry", () => Future.retry(throwText, { attempts: 2 })],
          ["NonError", "fromEither", () => Future.fromEither(pause(Either.left("text")))],
          [
            "NonError",
            "a block",
            () =>
              Try.gen(async function* () {
                await throwText();
              }),
          ],
          ["NoSuchElementError", "filter", () => good().filter(() => false)],
          ["NoSuchElementError", "failed", () => good().failed()],
          ["AggregateError", "accumulate", () => Future.accumulate([bad, bad])],
          ["AggregateError", "any", () => Future.any([bad(), bad()])],
          [
            "AggregateError",
            "an Invalid in a block",
            () =>
              Try.gen(async function* () {
                yield* await pause(Validated.invalid(1));
              }),
          ],
        ]
      : [
          ["NoSuchElementError", "get", () => slow(Either.left("gone")).get()],
          ["NoSuchElementError", "getOrThrow", () => slow(Either.left("gone")).getOrThrow()],
          ["NoSuchElementError", "getLeft", () => good().getLeft()],
        ]),
  ])("has them on the %s of %s", async (name, _, call) => {
    const error = await errorBelowBlocks(type, call);
    expect([error.name, callersOf(error)]).toEqual([name, CALLERS]);
  });

  it("keeps as many nested blocks as plain async/await keeps functions", async () => {
    const plain = async function level(depth) {
      return await (depth ? plain(depth - 1) : query());
    };
    const block = sync.Type.fn(async function* level(depth) {
      return yield* depth ? block(depth - 1) : of(query);
    });
    const levelsOf = async (call) =>
      framesOf(await errorBelowBlocks(type, call)).filter((name) => name === "level").length;
    expect(await levelsOf(() => block(20))).toBe(await levelsOf(() => plain(20)));
    expect(await levelsOf(() => block(3))).toBe(4);
  });

  it("leaves a user's own error as it was", async () => {
    const { stack } = boom;
    await errorBelowBlocks(type, () => Type.retry(() => no(boom), { attempts: 2 }).get());
    expect(boom.stack).toBe(stack);
  });
});
