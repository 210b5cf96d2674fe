// Seeded random chains and blocks do the same, in the same order, before and after.
import fc from "fast-check";
import { expect, it } from "vitest";
import { IS_LONG } from "../compiler/outcomes.js";
import { migrateAll } from "./project.js";

const digit = fc.integer({ min: 1, max: 9 });
const oneOf = (...makers) =>
  fc.tuple(fc.constantFrom(...makers), digit).map(([make, n]) => make(n));
const joined = (parts, maxLength, gap) =>
  fc.array(parts, { maxLength }).map((all) => all.join(gap));
const filled = (make, ...parts) => fc.tuple(...parts).map((all) => make(...all));

// Each expression is a result of a number or a string, so that any may stand for any other.
const { sync, later } = fc.letrec((tie) => {
  const [sync, later] = [tie("sync"), tie("later")];
  const shallow = { maxDepth: 3, depthIdentifier: "results" };
  const either = fc.oneof(sync, later);
  const plain = oneOf(
    (n) => `.map((n) => (log("map"), n + ${n}))`,
    (n) => `.map((n) => (n % 3 === ${n % 4} ? boom() : n))`,
    (n) => `.mapErr((e) => e + ${n})`,
    (n) => `.andTee((n) => (log(n), n > ${n} && boom()))`,
    (n) => `.orTee((e) => (log(e), e.length < ${n} && boom()))`,
  );
  const chained = (result) =>
    filled(
      (name, next) => `.${name}((x) => (log(x), ${next}))`,
      fc.constantFrom("andThen", "andThrough", "orElse"),
      result,
    );
  const statement = (step) =>
    fc.oneof(
      filled((step) => `sum += yield* ${step};`, step),
      filled((step) => `for (const i of [1, 2]) log(i + (yield* ${step}.safeUnwrap()));`, step),
      filled((step) => `try { yield* ${step}; } catch { log("caught"); }`, step),
      filled((step, n) => `if (sum > ${n}) return ${step};`, step, digit),
      oneOf(
        (n) => `if (sum > ${n}) return err("big");`,
        (n) => `if (sum === ${n}) return ok(0);`,
        (n) => `if (sum > ${n}) yield err("bare");`,
      ),
    );
  const block = (prefix, step) =>
    filled(
      (body, end) =>
        `safeTry<number, string>(${prefix}function* () { let sum = yield* good(); ${body} return ${end}; })`,
      joined(statement(step), 3, " "),
      fc.constantFrom("ok(sum)", "good(sum)", `sum > 5 ? ok(sum) : err("small")`),
    );
  return {
    sync: fc.oneof(
      shallow,
      oneOf(
        (n) => `good(${n})`,
        (n) => `good(${n})`,
        (n) => `bad(${n})`,
        (n) => `fromThrowable(() => (${n} > 5 ? boom() : ${n}), String)()`,
      ),
      filled((first, rest) => first + rest, sync, joined(fc.oneof(plain, chained(sync)), 3, "")),
      filled((a, b) => `Result.combine([${a}, ${b}]).map(([a, b]) => a + b)`, sync, sync),
      filled(
        (a, b) =>
          `Result.combineWithAllErrors([${a}, ${b}]).map(([a]) => a).mapErr((all) => all.sort().join())`,
        sync,
        sync,
      ),
      block("", sync),
    ),
    // Two chains never run side by side, since the libraries take different numbers of ticks.
    later: fc.oneof(
      shallow,
      oneOf(
        (n) => `goodLater(${n})`,
        (n) => `badLater(${n})`,
        (n) => `fromPromise(wait(${n}), String)`,
        (n) => `fromSafePromise<number, string>(wait(${n}))`,
        (n) => `ResultAsync.combine([goodLater(), badLater(${n}, 20), badLater()]).map(([n]) => n)`,
      ),
      filled(
        (first, rest) => first + rest,
        later,
        joined(fc.oneof(plain, chained(either), fc.constant(".map(wait)")), 3, ""),
      ),
      filled(
        (first, name, next) => `${first}.${name}(() => ${next})`,
        sync,
        fc.constantFrom("asyncAndThen", "asyncAndThrough"),
        later,
      ),
      filled((first) => `${first}.asyncMap(async (n) => (log(n), n))`, sync),
      block("async ", either),
    ),
  };
});

const ending = fc.constantFrom("", ".unwrapOr(0)", ".match((n) => [n], (e) => e)");
const program = filled(
  (result, end) => `return await ${result}${end};`,
  fc.oneof(sync, later),
  ending,
);

it("keeps random programs", { timeout: 600_000 }, async () => {
  const { cases, report } = await migrateAll(fc.sample(program, IS_LONG ? 3000 : 150));
  for (const { before, after } of cases) {
    expect(before.errors, before.text + before.errors).toEqual([]);
    expect(after.errors, after.text + after.errors).toEqual([]);
    expect(after.outcome, before.text + after.text).toEqual(before.outcome);
  }
  expect(report.stdout).toContain("with 0 TODOs");
  const ends = cases.map(({ after: { outcome } }) => Object.keys(outcome.value ?? outcome)[0]);
  expect(ends).toEqual(expect.arrayContaining(["success", "failure", "thrown"]));
});
