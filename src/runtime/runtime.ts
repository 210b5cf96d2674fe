import { stopped, threw } from "../core/blocks/stops.js";
import { CONTENT, isResult, type Kind, OK, type Result } from "../core/protocol.js";
import { type Callback, mirror } from "../core/values/callbacks.js";
import { isThenable } from "../core/values/classify.js";
import { tracer } from "../core/values/tracer.js";
import { delegate, delegateAsync, Halt, stopsOf } from "./delegation.js";

/**
 * What the compiled blocks of one type call. A block keeps its `stops`: nothing at first, and then
 * the last thing that `step` gave other than a success.
 */
export interface BlockRuntime {
  /** The class of the type's successes. A step that has this `constructor` needs no call. */
  readonly Success: new (value: unknown) => object;
  /** The class of the type's failing cases. One of them ends a block that has no cleanup with no call. */
  readonly Failing: abstract new (reason: never) => object;
  /** The class of the type's async twin. For a step that has this `constructor`, await its `promise`. Since 0.5. */
  readonly Async: unknown;
  /** Makes the success that an async block ends with. Since 0.5. */
  readonly succeed: (value: unknown) => object;
  /** Takes any other operand of a `yield*`, and gives a success with its value, or the new `stops`. */
  readonly step: (operand: unknown, stops: unknown) => object;
  /** In an async block, gives what to await in place of an operand. */
  readonly wait: (operand: unknown) => unknown;
  /** Whether an `await` would do more with a value than give way. */
  readonly isThenable: (value: unknown) => boolean;
  /** Runs the cleanup of a helper generator that has just stopped the block. If it gives a promise, await it. */
  readonly close: (stops: unknown) => unknown;
  /** The result of a block that has stopped. `method` is "gen" or "fn". */
  readonly stopped: (method: string, stops: unknown) => unknown;
  /** The result of a block that has thrown, or a throw. */
  readonly threw: (method: string, stops: unknown, thrown: unknown) => unknown;
  /** What `gen` gives for the promise of an async block's result. */
  readonly defer: (promise: Promise<never>) => unknown;
  /** What `fn` gives for an async block. */
  readonly fn: (body: (...args: unknown[]) => Promise<never>) => unknown;
}

/** Makes the runtime of a type from its classes. Option has no async one. */
export function runtimeOf(
  kind: Kind,
  Success: BlockRuntime["Success"],
  Failing: BlockRuntime["Failing"],
  Async?: new (promise: Promise<Result>) => { readonly promise: unknown },
): BlockRuntime {
  const defer = (promise: Promise<Result>): unknown => (Async ? new Async(promise) : promise);

  // The common cases come first, in functions that are small enough to inline.
  const runtime: BlockRuntime = {
    Success,
    Failing,
    // No operand has this as its `constructor`, and one that is `undefined` has `undefined`.
    Async: Async ?? Symbol("none"),
    succeed: kind.succeed,
    defer,
    isThenable,

    step: (operand, stops) =>
      operand instanceof Failing && !stops && isIterable(operand)
        ? operand
        : delegate(kind, operand, stops),

    wait(operand) {
      if (Async && operand instanceof Async) return operand.promise;
      return isSettled(operand) ? operand : delegateAsync(kind, operand);
    },

    close: (stops) => stops instanceof Halt && stops.close(),

    stopped: (method, stops) =>
      stops instanceof Halt ? stopped(kind, method, runtime.stopped, stops.stops) : stops,

    threw: (method, stops, thrown) =>
      threw(kind, method, runtime.threw, stops ? stopsOf(stops) : undefined, thrown),

    fn: (body): Callback =>
      mirror(body, function (this: unknown, ...args) {
        return defer(Reflect.apply(body, this, args));
      }),
  };
  if (tracer.adopt) tracer.adopt(runtime);
  else (tracer.runtimes ??= []).push(runtime);
  return runtime;
}

/** The copy that a loop gets of a failing case is not. */
const isIterable = (operand: unknown): boolean =>
  (operand as Partial<Result>)[Symbol.iterator] !== undefined;

/** Whether an operand is a sync result with nothing in it that an async `yield*` would wait for. */
const isSettled = (operand: unknown): boolean =>
  isResult(operand) && (operand[OK] ? !isThenable(operand[CONTENT]) : isIterable(operand));
