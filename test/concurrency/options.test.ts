import { AsyncEither, backoff, Future, UsageError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { ASYNC } from "../support/types.js";

const TIME = ["a number of milliseconds, 0 or more", [-1, NaN, "5", null]];
const COUNT = ["a whole number, 1 or more", [0, -1, 1.5, NaN, "2", null]];
const SIGNAL = ["an AbortSignal", [new AbortController(), false, 5]];
const FLAG = ["true or false", [1, "yes", null]];
const FUNCTION = ["a function", ["gone", null]];
const OPTIONS = ["an object, such as { signal }", [5, null, new AbortController().signal]];

const task = vi.fn();
const toLeft = (error) => error;

describe.each([
  ["Future.of", "timeout", TIME, (timeout) => Future.of(task, { timeout })],
  ["Future.of", "signal", SIGNAL, (signal) => Future.of(task, { signal })],
  ["Future.of", "the options", OPTIONS, (options) => Future.of(task, options)],
  [
    "AsyncEither.attempt",
    "timeout",
    TIME,
    (timeout) => AsyncEither.attempt(task, toLeft, { timeout }),
  ],
  ["backoff", "base", TIME, (base) => backoff({ base })],
  ["backoff", "base", [TIME[0], [undefined]], backoff],
  ["backoff", "max", TIME, (max) => backoff({ base: 1, max })],
  [
    "backoff",
    "factor",
    ["a number, 1 or more", [0.5, NaN]],
    (factor) => backoff({ base: 1, factor }),
  ],
  ["backoff", "jitter", ["true or false", [0.5]], (jitter) => backoff({ base: 1, jitter })],
  ["AsyncEither.all", "onAbort", FUNCTION, (onAbort) => AsyncEither.all([task], { onAbort })],
  [
    "AsyncEither.retry",
    "onAbort",
    FUNCTION,
    (onAbort) => AsyncEither.retry(task, { attempts: 1, onAbort }),
  ],
  [
    "AsyncEither.transaction",
    "onThrow",
    FUNCTION,
    (onThrow) => AsyncEither.transaction(task, { onThrow }),
  ],
  ...ASYNC.flatMap(({ name, Type }) => [
    ...["all", "accumulate", "any", "partition", "race"].flatMap((method) => [
      [`${name}.${method}`, "drain", FLAG, (drain) => Type[method]([task], { drain })],
      [
        `${name}.${method}`,
        "the options",
        [OPTIONS[0], OPTIONS[1].slice(1)],
        (options) => Type[method]([task], options),
      ],
    ]),
    [`${name}.all`, "concurrency", COUNT, (concurrency) => Type.all([task], { concurrency })],
    [`${name}.withTimeout`, "drain", FLAG, (drain) => Type.withTimeout(1, task, { drain })],
    [`${name}.retry`, "timeout", TIME, (timeout) => Type.retry(task, { attempts: 1, timeout })],
    [
      `${name}.retry`,
      "totalTimeout",
      TIME,
      (totalTimeout) => Type.retry(task, { attempts: 1, totalTimeout }),
    ],
    [`${name}.transaction`, "signal", SIGNAL, (signal) => Type.transaction(task, { signal })],
    [`${name}.withTimeout`, "the timeout (ms)", TIME, (ms) => Type.withTimeout(ms, task)],
    [`${name}.withTimeout`, "signal", SIGNAL, (signal) => Type.withTimeout(1, task, { signal })],
    [
      `${name}.traverse`,
      "concurrency",
      COUNT,
      (concurrency) => Type.traverse([1], task, { concurrency }),
    ],
    [`${name}.traverse`, "the options", OPTIONS, (options) => Type.traverse([1], task, options)],
    [`${name}.retry`, "attempts", COUNT, (attempts) => Type.retry(task, { attempts })],
    [`${name}.retry`, "attempts", [COUNT[0], [undefined]], (options) => Type.retry(task, options)],
    [`${name}.retry`, "delay", TIME, (delay) => Type.retry(task, { attempts: 1, delay })],
    [
      `${name}.retry`,
      "when",
      ["a function", [true]],
      (when) => Type.retry(task, { attempts: 1, when }),
    ],
  ]),
])("%s", (where, option, [wanted, values], call) => {
  it.each(values)(`refuses %s for ${option}, and starts nothing`, (value) => {
    expect(() => call(value)).toThrow(UsageError);
    expect(() => call(value)).toThrow(`${where} got `);
    expect(() => call(value)).toThrow(`. Set ${option} to ${wanted}.`);
    expect(task).not.toHaveBeenCalled();
  });
});

it.each(ASYNC)("$name refuses a running step in place of a task", ({ name, Type, ok }) => {
  expect(() => Type.withTimeout(1, ok(1))).toThrow(
    `${name}.withTimeout got ${name}(…). Pass a function`,
  );
  expect(() => Type.retry(ok(1), { attempts: 1 })).toThrow(
    `${name}.retry got ${name}(…). Pass a function`,
  );
});

it.each(ASYNC)("$name.withTimeout refuses a task that gives no step", async ({ name, Type }) => {
  await expect(Type.withTimeout(10, () => 42)).rejects.toThrow(`${name}.withTimeout got 42.`);
});

describe.each(ASYNC)("$name", ({ Type, ok, sync }) => {
  it("takes a null signal, as a RequestInit may hold, for no signal", async () => {
    const options = { signal: null, attempts: 1 };
    const results = await Promise.all([
      Type === Future ? Type.of(() => 1, options) : Type.attempt(() => 1, toLeft, options),
      Type.withTimeout(10, () => ok(1), options),
      Type.retry(() => ok(1), options),
      Type.traverse([1], ok, options).map(([value]) => value),
    ]);
    expect(results).toStrictEqual(Array(4).fill(sync.ok(1)));
  });
});
