// Makes a process look like an application's: many different blocks, and all of trygen's types.
// The engine's caches in the shared code then see every shape, as they do in real use.
import * as trygen from "../dist/node/index.js";
import * as compiled from "../.scratch/bench/crowd.js";
import { failure } from "./workloads.js";

const { AsyncEither, Either, Future, Option, Try, Validated } = trygen;

/** Fifty blocks, each with code of its own. */
const distinct = (head) =>
  Array.from(
    { length: 50 },
    (_, i) =>
      new Function("step", `return ${head} () { yield* step(${i % 3}); return step(${i}); }`),
  );

export async function crowd({ step, run }, isTrygen) {
  const [sync, async] = [distinct("function*"), distinct("async function*")];
  for (let round = 0; round < 40; round++) {
    if (run) for (const make of sync) run(make(step));
    if (isTrygen) await useAllTypes(sync, async);
  }
}

async function useAllTypes(sync, async) {
  for (const [Type, ok, no] of [
    [Try, Try.success, Try.failure],
    [Either, Either.right, Either.left],
    [Option, Option.some, Option.none],
    [Validated, Validated.valid, Validated.invalid],
    [Future, Future.success, Future.failure],
    [AsyncEither, AsyncEither.right, AsyncEither.left],
  ]) {
    const step = (n) => (n === 0 ? no(failure) : ok(n));
    const isSync = !("then" in ok(1));
    const Runner = Type.gen ? Type : Either;
    for (const [i, make] of async.entries()) {
      await Runner.gen(make(step));
      if (isSync) Runner.gen(sync[i](step));
      if (isSync) Runner.fn(sync[i](step))();
      for (const at of [i, i + 50]) {
        await compiled.async[at](step);
        if (isSync) compiled.sync[at](step);
      }
      await step(i % 3)
        .map((n) => n + i)
        .flatMap(step)
        .tap(String)
        .getOrElse(0);
      await Type.all([step(1), step(i % 3)]);
    }
  }
}
