// The sync cases have the everyday methods for themselves, and the async types share theirs.
import { UsageError } from "trygen";
import { describe, expect, it } from "vitest";
import { ALL, ASYNC, bang, boom, TRY, throwing } from "../../support/types.js";

const CALLBACKS = {
  "gives a value": () => () => "made",
  "gives an Error": () => () => bang,
  "gives a success": (type) => () => type.ok("made"),
  "gives a failure": (type) => () => type.no(bang),
  throws: () => throwing(bang),
  "throws what is no Error": () => throwing("text"),
  "throws a fatal error": () => throwing(new UsageError("fatal")),
  "is no function": () => 42,
};

/** What a call did: the arguments that its callbacks got, and what it gave or threw. */
async function observe(result, method, tags, callback) {
  const calls = [];
  const spy = (name) =>
    typeof callback === "function"
      ? (...args) => (calls.push([name, ...args]), callback(...args))
      : callback;
  const args =
    method === "match"
      ? [{ [tags[0]]: spy("first"), [tags[1]]: spy("second") }]
      : method === "getOrElse"
        ? ["fallback"]
        : [spy("first"), spy("second")].slice(0, method === "fold" ? 2 : 1);
  try {
    return { calls, gave: await result[method](...args) };
  } catch (thrown) {
    // A message names its own type.
    return { calls, threw: thrown instanceof UsageError ? "a UsageError" : thrown };
  }
}

describe.each(ASYNC)("$name and its sync twin", (type) => {
  const { sync, tags } = type;
  const ofFailure = sync === TRY ? ["mapFailure", "tapFailure"] : ["mapLeft", "tapLeft"];
  const methods = ["map", "flatMap", "tap", "fold", "match", "get", "getOrElse", "getOrElseGet"];

  describe.each([...methods, ...ofFailure])("%s", (method) => {
    it.each(Object.entries(CALLBACKS))("agree where the callback %s", async (_, make) => {
      for (const result of [sync.ok(1), sync.no(boom)]) {
        const callback = make(sync);
        const plain = await observe(result, method, tags, callback);
        const shared = await observe(type.from(result), method, tags, callback);
        // A sync failure does not look at the argument of these two, which keeps chains fast.
        const skipsCheck =
          callback === 42 && plain.gave === result && /^(map|flatMap)$/.test(method);
        expect(shared).toStrictEqual(skipsCheck ? { calls: [], threw: "a UsageError" } : plain);
      }
    });
  });
});

it.each(ALL)("either case of $name refuses a fold or a match that lacks a function", (type) => {
  const [failing, succeeding] = type.tags;
  for (const result of [type.ok(1), type.no(boom)])
    for (const call of [
      () => result.fold(String),
      () => result.fold(undefined, String),
      () => result.match({ [failing]: String }),
      () => result.match({ [succeeding]: String }),
      () => result.match(),
    ])
      expect(call).toThrow(new RegExp(`^${type.name}.(fold|match) got undefined. Pass a function`));
});
