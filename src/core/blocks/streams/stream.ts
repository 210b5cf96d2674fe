import type { Kind } from "../../protocol.js";
import { type Callback, mirror, named, raise } from "../../values/callbacks.js";
import { checkBody, controlsOf } from "../bodies.js";
import { familyOf, SYNC } from "../intrinsics.js";
import { AsyncStream, SyncStream } from "./generators.js";
import { type Body, Items, type Request } from "./items.js";

/** Stands for a body whose parameter threw, and throws that when it is first pulled. */
function broken(thrown: unknown, isAsync: boolean): Body<never> {
  const body = (function* () {
    raise(thrown);
  })();
  const method = (request: Request) => (argument: unknown) =>
    (isAsync
      ? Promise.resolve().then(() => body[request](argument as never))
      : body[request](argument)) as never;
  return { next: method("next"), return: method("return"), throw: method("throw") };
}

/** Makes a type's `stream`. */
export const makeStream = (kind: Kind): Callback =>
  named("stream", function stream(given: unknown): Callback {
    const body = checkBody(kind, stream, given);
    const family = familyOf(body);
    // From the engine's own generators come the tag, the helpers such as `take`, and `using`.
    if (family)
      Object.setPrototypeOf(
        (family === SYNC ? SyncStream : AsyncStream).prototype,
        family.prototype as object,
      );

    return mirror(body, function run(this: unknown, ...args) {
      let generator: unknown;
      let isAsync = !!family && family !== SYNC;
      try {
        generator = Reflect.apply(body, this, args);
      } catch (thrown) {
        generator = broken(thrown, isAsync);
      }
      if (!family)
        isAsync =
          Symbol.asyncIterator in controlsOf({ kind, name: "stream" }, run, family, generator);
      return new (isAsync ? AsyncStream : SyncStream)(new Items(kind), generator as Body<never>);
    });
  });
