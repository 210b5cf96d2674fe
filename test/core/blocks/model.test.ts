// Random programs, printed once as a block and once as plain functions that throw.
import fc from "fast-check";
import { AsyncEither, Either, Future, Try } from "trygen";
import { describe, expect, it } from "vitest";

const id = fc.nat(99);
const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const leaves = [
  { weight: 5, arbitrary: node("step", { id }) },
  { weight: 2, arbitrary: node("fail", { id }) },
  { weight: 1, arbitrary: node("throw", { id }) },
];

/** A `catch` has no cleanup inside its `try`: that is one of the limits of the rules. */
function statements(depth, withCleanup = true) {
  if (depth === 0) return fc.array(fc.oneof(...leaves), { maxLength: 2 });
  const body = statements(depth - 1, withCleanup);
  const branches = [
    node("loop", { body }),
    node("helper", { body }),
    node("catch", { body: statements(depth - 1, false), handler: body }),
    ...(withCleanup
      ? [node("finally", { body, cleanup: body }), node("finally", { body, cleanup: body })]
      : []),
  ];
  const weighted = branches.map((arbitrary) => ({ weight: 2, arbitrary }));
  return fc.array(fc.oneof(...leaves, ...weighted), { minLength: 1, maxLength: 3 });
}

function print(program, dialect) {
  const inner = (body) => print(body, dialect);
  const printers = {
    step: ({ id }) => `log(${dialect.step(`ok(${id})`)});`,
    fail: ({ id }) => `log("failing"); ${dialect.step(`no(${id})`)}; log("after");`,
    throw: ({ id }) => `throw error(${id});`,
    loop: ({ body }) => `for (const _ of twice()) { ${inner(body)} }`,
    helper: ({ body }) => `${dialect.call(inner(body))};`,
    catch: ({ body, handler }) =>
      `try { ${inner(body)} } catch (e) { ${dialect.onCatch} log(e.message); ${inner(handler)} }`,
    finally: ({ body, cleanup }) =>
      `try { ${inner(body)} } finally { log("finally"); ${inner(cleanup)} }`,
  };
  return program.map((statement) => printers[statement.kind](statement)).join("\n");
}

const block = (head, pause) => ({
  head,
  step: (result) => `(${pause}yield* ${result})`,
  call: (code) => `yield* (${head} () { ${code} })()`,
  onCatch: "",
});
const plain = {
  head: "function",
  step: (value) => value,
  call: (code) => `(() => { ${code} })()`,
  onCatch: `if (e === "stop") throw e;`,
};

function compile(program, dialect, ok, no) {
  const effects = [];
  const log = (effect) => effects.push(effect);
  const error = (id) => new Error(`error ${id}`);
  function* twice() {
    try {
      yield* [1, 2];
    } finally {
      log("closed");
    }
  }
  const source = `return ${dialect.head} () { ${print(program, dialect)} return "done"; }`;
  const make = new Function("ok", "no", "log", "error", "twice", source);
  return { effects, body: make(ok, (id) => no(error(id)), log, error, twice) };
}

/** The errors in an outcome, earliest first. */
const unfold = (error) =>
  error.name === "SuppressedError"
    ? [...unfold(error.suppressed), error.error.message]
    : [error.message];

function model(program, captures) {
  const failures = [];
  const stop = (error) => {
    failures.push(error.message);
    throw "stop";
  };
  const { effects, body } = compile(program, plain, (value) => value, stop);
  const kept = () => (captures ? failures : failures.slice(0, 1));
  try {
    return { effects, value: body() };
  } catch (thrown) {
    if (thrown === "stop") return { effects, failed: kept() };
    return { effects, [captures ? "failed" : "threw"]: [...kept(), thrown.message] };
  }
}

describe.each([
  ["sync Try", Try, block("function*", ""), Try.success, Try.failure],
  ["sync Either", Either, block("function*", ""), Either.right, Either.left],
  ["async Try, sync steps", Try, block("async function*", "await 0, "), Try.success, Try.failure],
  ["async Try", Try, block("async function*", ""), Future.success, Future.failure],
  ["async Either", Either, block("async function*", ""), AsyncEither.right, AsyncEither.left],
])("a random %s block", (_, Type, dialect, ok, no) => {
  it("has the result and the effects of the same program written with exceptions", async () => {
    const property = fc.asyncProperty(statements(3), async (program) => {
      const { effects, body } = compile(program, dialect, ok, no);
      const outcome = await (async () => Type.gen(body))().then(
        (result) =>
          result.fold(
            (error) => ({ failed: unfold(error) }),
            (value) => ({ value }),
          ),
        (thrown) => ({ threw: unfold(thrown) }),
      );
      expect({ effects, ...outcome }).toEqual(model(program, Type === Try));
    });
    await fc.assert(property, { numRuns: 500 });
  });
});
