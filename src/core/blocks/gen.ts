import { capture } from "../errors/capture.js";
import { misuse } from "../errors/misuse.js";
import type { Kind, Result } from "../protocol.js";
import { type Callback, mirror } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import { type Family, familyOf, sharePrototype, SYNC } from "./intrinsics.js";
import { type Controls, runAsync, runSync } from "./runners.js";

const NOT_A_BODY = "Pass a function* or an async function*.";

const isGenerator = (value: unknown): boolean =>
  ["next", "return"].every((key) => typeof fieldsOf(value)[key] === "function");

/** Makes a type's `gen` and `fn`. `defer` wraps the promise of an async block's result. */
export function blocks(
  kind: Kind,
  defer: (promise: Promise<Result>) => unknown,
): Record<"gen" | "fn", Callback> {
  function checkBody(method: string, body: unknown): Callback {
    if (typeof body === "function") return body as Callback;
    throw misuse(kind, method, body, NOT_A_BODY);
  }

  /** Without a family, the body is compiled down, wrapped or from another realm. */
  function start(
    method: string,
    body: Callback,
    family: Family | undefined,
    self: unknown,
    args: unknown[],
  ): unknown {
    let generator: unknown;
    try {
      generator = Reflect.apply(body, self, args);
    } catch (thrown) {
      // A parameter's default or pattern threw, or the wrapper around a body did.
      if (!family || family === SYNC) return capture(kind, thrown);
      return defer(Promise.resolve().then(() => capture(kind, thrown)));
    }
    if (!family && !isGenerator(generator)) {
      throw misuse(kind, method, generator, NOT_A_BODY);
    }
    const controls = (family ? family.prototype : generator) as Controls<never>;
    return (family ? family === SYNC : !(Symbol.asyncIterator in controls))
      ? runSync(kind, method, generator, controls)
      : defer(runAsync(kind, method, generator, controls));
  }

  return {
    gen(first, second) {
      const body = checkBody("gen", second ?? first);
      const family = familyOf(body);
      if (family) sharePrototype(body, family);
      return start("gen", body, family, second ? first : undefined, []);
    },

    fn(given) {
      const body = checkBody("fn", given);
      const family = familyOf(body);
      return mirror(body, function (this: unknown, ...args) {
        return start("fn", body, family, this, args);
      });
    },
  };
}
