// `gen` and `fn`. Each calls `next` itself, so that a running block has one frame of ours under it.
import type { Callee, Kind, Result } from "../protocol.js";
import { type Callback, mirror, named } from "../values/callbacks.js";
import { checkBody, controlsOf } from "./bodies.js";
import { familyOf, sharePrototype } from "./intrinsics.js";
import { type Controls, failedToStart, finish, type Runner, type Step } from "./runners.js";

type Defer = (promise: Promise<Result>) => unknown;

/** Makes a type's `gen`. `defer` wraps the promise of an async block's result. */
export function makeGen(kind: Kind, defer: Defer): Callback {
  const runner: Runner = { kind, name: "gen", defer };
  return named("gen", function gen(first: unknown, second: unknown): unknown {
    const body = checkBody(runner, gen, second ?? first);
    const family = familyOf(body);
    if (family) sharePrototype(body, family);

    let generator: unknown, controls: Controls<Step>, step: Step;
    try {
      generator = Reflect.apply(body, second ? first : undefined, []);
      controls = controlsOf(runner, gen, family, generator);
      step = controls.next.call(generator);
    } catch (thrown) {
      return failedToStart(runner, gen, family, thrown);
    }
    return finish(runner, gen, family, generator, controls, step);
  });
}

/** What a type's `fn` gives. */
export function blockFunction(kind: Kind, defer: Defer, fn: Callee, given: unknown): Callback {
  const runner: Runner = { kind, name: "fn", defer };
  const body = checkBody(runner, fn, given);
  const family = familyOf(body);

  return mirror(body, function run(this: unknown, ...args) {
    let generator: unknown, controls: Controls<Step>, step: Step;
    try {
      generator = Reflect.apply(body, this, args);
      controls = controlsOf(runner, run, family, generator);
      step = controls.next.call(generator);
    } catch (thrown) {
      return failedToStart(runner, run, family, thrown);
    }
    return finish(runner, run, family, generator, controls, step);
  });
}
