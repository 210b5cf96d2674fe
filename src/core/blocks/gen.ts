import { capture } from "../errors/capture.js";
import { misuse } from "../errors/misuse.js";
import type { Entry, Kind, Result } from "../protocol.js";
import { type Callback, mirror } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import { familyOf, sharePrototype, SYNC } from "./intrinsics.js";
import { type Controls, finishAsync, finishSync, type Step } from "./runners.js";

const NOT_A_BODY = "Pass a function* or an async function*.";

const isCallable = (value: unknown): boolean => typeof value === "function";

/** Makes a type's `gen` and `fn`. `defer` wraps the promise of an async block's result. */
export function blocks(
  kind: Kind,
  defer: (promise: Promise<Result>) => unknown,
): Record<"gen" | "fn", Callback> {
  function checkBody(method: Entry, body: unknown): Callback {
    if (typeof body === "function") return body as Callback;
    throw misuse(kind, method, body, NOT_A_BODY);
  }

  /**
   * Makes the function that runs a block: `gen` itself, or with a body, what `fn` gives. It calls
   * `next` itself, so that a running block has one frame of ours under it.
   */
  function runner(name: string, bound?: Callback): Callback {
    const boundFamily = bound && familyOf(bound);

    return function run(this: unknown, ...args) {
      const body = bound ?? checkBody(run, args[1] ?? args[0]);
      // Without a family, the body is compiled down, wrapped or from another realm.
      const family = bound ? boundFamily : familyOf(body);
      if (family && !bound) sharePrototype(body, family);

      let generator: unknown, controls: Controls<Step>, step: Step;
      try {
        generator = bound
          ? Reflect.apply(body, this, args)
          : Reflect.apply(body, args[1] ? args[0] : undefined, []);
        controls = (family ? family.prototype : fieldsOf(generator)) as never;
        if (!family && !(isCallable(controls.next) && isCallable(controls.return))) {
          throw misuse(kind, run, generator, NOT_A_BODY, name);
        }
        step = controls.next.call(generator);
      } catch (thrown) {
        if (!family || family === SYNC) return capture(kind, thrown, run);
        // The default or the pattern of an async body's parameter threw.
        const fail = (): Result => capture(kind, thrown, fail);
        return defer(Promise.resolve().then(fail));
      }
      if (family ? family !== SYNC : Symbol.asyncIterator in controls) {
        return defer(finishAsync(kind, name, generator, controls as never, step as never));
      }
      return step.done
        ? kind.succeed(step.value)
        : finishSync(kind, name, run, generator, controls, step);
    };
  }

  const made = {
    gen: mirror({ name: "gen", length: 2 }, runner("gen")),

    fn(given: unknown): Callback {
      const body = checkBody(made.fn, given);
      return mirror(body, runner("fn", body));
    },
  };
  return made;
}
