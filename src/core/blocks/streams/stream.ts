import type { Callee, Kind } from "../../protocol.js";
import { isAsyncIterable } from "../../values/async-iteration.js";
import { type Callback, mirror, raise } from "../../values/callbacks.js";
import { checkBody, controlsOf } from "../bodies.js";
import { familyOf, generatorPrototypeOf, SYNC } from "../intrinsics.js";
import { AsyncStream, SyncStream } from "./generators.js";
import { type Body, Items, type Request } from "./items.js";

/** Stands for a body whose parameter threw, and throws that when it is first pulled. */
function bodyThatThrows(thrown: unknown, isAsync: boolean): Body<never> {
  const body = (function* () {
    raise(thrown);
  })();
  const method = (request: Request) => (argument: unknown) =>
    (isAsync
      ? Promise.resolve().then(() => body[request](argument as never))
      : body[request](argument)) as never;
  return { next: method("next"), return: method("return"), throw: method("throw") };
}

type StreamClass = new (items: Items, body: Body<never>) => object;

const variants = new WeakMap<object, StreamClass>();

/**
 * A stream's class as a kind of the engine's own generators, from which come the tag, the helpers
 * such as `take`, and `using`. Each prototype gets a class of its own, so no stream changes another's.
 */
function inheriting(Base: StreamClass, prototype: object | undefined): StreamClass {
  if (!prototype) return Base;
  let Variant = variants.get(prototype);
  if (!Variant) {
    Variant = class extends Base {};
    const members = Object.getOwnPropertyDescriptors(Base.prototype);
    Object.setPrototypeOf(Object.defineProperties(Variant.prototype, members), prototype);
    variants.set(prototype, Variant);
  }
  return Variant;
}

/** What a type's `stream` gives. */
export function streamFunction(kind: Kind, stream: Callee, given: unknown): Callback {
  const caller = { kind, name: "stream" };
  const body = checkBody(caller, stream, given);
  const family = familyOf(body);
  const isAsyncBody = !!family && family !== SYNC;

  return mirror(body, function run(this: unknown, ...args) {
    let generator: unknown;
    try {
      generator = Reflect.apply(body, this, args);
    } catch (thrown) {
      generator = bodyThatThrows(thrown, isAsyncBody);
    }
    const controls = controlsOf(caller, run, family, generator);
    const isAsync = family ? isAsyncBody : isAsyncIterable(controls);
    const prototype = family ? controls : generatorPrototypeOf(controls);
    const Stream = inheriting(isAsync ? AsyncStream : SyncStream, prototype);
    return new Stream(new Items(kind), generator as Body<never>);
  });
}
