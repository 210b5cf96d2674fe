// Every contender counts with the same step: n + 1, or a failure at 0. So five steps from 1
// succeed, and from -2 the third fails. `read` gives a result's value, or -1 for a failure.

/** Made once, so that no contender pays for a stack trace. */
export const failure = new Error("zero");

const block = (form, start, expected) => ({ form, calls: 200, input: () => start, expected });

const waiting = (...args) => ({ ...block(...args), isAsync: true });

/** A chain whose last method gives a plain value. */
const unwrapped = (...args) => ({ ...block(...args), isRead: true });

/** Eight async items at a time. */
const traverse = (size) => ({
  form: "traverse",
  isAsync: true,
  calls: 1,
  input: () => Array.from({ length: size }, (_, i) => i + 1),
  expected: size,
});

/** A thousand items, each made by a step. */
const stream = (form, isAsync) => ({ form, isAsync, calls: 1, input: () => 1000, expected: 1001 });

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
  "async, succeeds": waiting("async", 1, 6),
  "async, fails": waiting("async", -2, -1),
  "blocks, succeed": waiting("nested", 1, 6),
  "blocks, fail": waiting("nested", -2, -1),
  "yield* await": waiting("awaited", 1, 6),
  "promises, succeed": waiting("promises", 1, 6),
  "promises, fail": waiting("promises", -2, -1),
  "stream of 1,000": stream("stream", false),
  "async stream of 1,000": stream("asyncStream", true),
  "async stream of 1,000, yield yield*": stream("asyncStreamOfSteps", true),
  chain: block("chain", 1, 22),
  "chain, fails": block("chain", 0, -1),
  "chain to fold": unwrapped("folded", 1, 4),
  "chain to fold, fails": unwrapped("folded", 0, -1),
  "chain to getOrElse": unwrapped("orElse", 1, 4),
  "chain to getOrElse, fails": unwrapped("orElse", 0, -1),
  "all 10,000": all(10_000),
  "all 100,000": all(100_000),
  "all 1,000,000": all(1_000_000),
  "async chain": waiting("asyncChain", 1, 22),
  "async chain, fails": waiting("asyncChain", 0, -1),
  "a promise": waiting("promise", 1, 2),
  "a task": waiting("task", 1, 2),
  retry: waiting("retry", 1, 2),
  "traverse 10,000": traverse(10_000),
  "traverse 100,000": traverse(100_000),
  "traverse 1,000,000": traverse(1_000_000),
};

/** The numbers of steps in the blocks whose peak memory is taken. */
export const loops = [1_000_000, 10_000_000];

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
