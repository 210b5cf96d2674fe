// Every contender counts with the same step: n + 1, or a failure at 0. So five steps from 1
// succeed, and from -2 the third fails. `read` gives a result's value, or -1 for a failure.

/** Made once, so that no contender pays for a stack trace. */
export const failure = new Error("zero");

/** `runs` are pairs of an input and what it must give. A sample goes round them. */
const sync = (form, ...runs) => ({ form, calls: 200, runs });
const async = (...args) => ({ ...sync(...args), isAsync: true });

/** A chain whose last method gives a plain value. */
const unwrapped = (...args) => ({ ...sync(...args), isRead: true });

/** One call, for a thousand items or more. */
const once = (workload) => ({ ...workload, calls: 1 });

const [SUCCEEDS, FAILS] = [
  [1, 6],
  [-2, -1],
];

/** One block in ten fails. */
const MIXED = [...Array(9).fill(SUCCEEDS), FAILS];

/** `form` names the contender's function. It is called `calls` times in each timed sample. */
export const workloads = {
  "sync, succeeds": sync("sync", SUCCEEDS),
  "sync, fails": sync("sync", FAILS),
  "async, succeeds": async("async", SUCCEEDS),
  "async, fails": async("async", FAILS),
  "`yield* await`": async("awaited", SUCCEEDS),

  "sync results": sync("sync", ...MIXED),
  "`AsyncEither.right` or `Future.success`": async("ready", ...MIXED),
  "`yield* await` of a promise": async("awaited", ...MIXED),
  "other async blocks": async("nested", ...MIXED),
  "`fromPromise` right after `yield*`": async("promises", ...MIXED),
  "promises that a helper wraps": async("async", ...MIXED),

  "three `map`s and two `flatMap`s": sync("chain", [1, 22]),
  "the same, failing": sync("chain", [0, -1]),
  "`map`, `mapLeft`, `tap`, `fold`": unwrapped("folded", [1, 4]),
  "those four, failing": unwrapped("folded", [0, -1]),
  "`map`, `mapLeft`, `getOrElse`": unwrapped("orElse", [1, 4]),
  "those three, failing": unwrapped("orElse", [0, -1]),

  "sync stream": once(sync("stream", [1000, 1001])),
  "async, `yield result`": once(async("asyncStream", [1000, 1001])),
  "async, `yield yield* result`": once(async("asyncStreamOfSteps", [1000, 1001])),
};

/** Pulls every item of a stream, and gives the last. */
export function drain(items) {
  let last;
  for (last of items);
  return last;
}

export async function drainAsync(items) {
  let last;
  for await (last of items);
  return last;
}
