// Every contender counts with the same step: n + 1, or a failure at 0. So five steps from 1
// succeed, and from -2 the third fails. `read` gives a result's value, or -1 for a failure.

/** Made once, so that no contender pays for a stack trace. */
export const failure = new Error("zero");

const block = (form, start, expected) => ({ form, calls: 200, input: () => start, expected });

const all = (size) => ({
  form: "all",
  calls: 1,
  input: ({ step }) => Array.from({ length: size }, (_, i) => step(i + 1)),
  expected: size,
});

/** `form` names the contender's function. It is called `calls` times in each timed sample. */
export const workloads = {
  "sync, succeeds": block("sync", 1, 6),
  "sync, fails": block("sync", -2, -1),
  "async, succeeds": block("async", 1, 6),
  "async, fails": block("async", -2, -1),
  "yield* await": block("awaited", 1, 6),
  chain: block("chain", 1, 22),
  "chain, fails": block("chain", 0, -1),
  "all 10,000": all(10_000),
  "all 100,000": all(100_000),
  "all 1,000,000": all(1_000_000),
};

/** The numbers of steps in the blocks whose peak memory is taken. */
export const loops = [1_000_000, 10_000_000];
