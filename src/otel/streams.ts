// A stream's work happens when it is read, long after the function that made it has returned.
import { isResult, OK, typeOf } from "../core/protocol.js";
import type { Callback } from "../core/values/callbacks.js";
import { isThenable } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { keepContext } from "./tracer.js";

const REQUESTS = ["next", "return", "throw"] as const;

type Stream = Record<(typeof REQUESTS)[number], Callback>;

/** Whether a value is a stream, or any other generator. */
export const isStream = (value: unknown): value is Stream =>
  REQUESTS.every((key) => typeof fieldsOf(value)[key] === "function") && !typeOf(value);

/** What to tell of the end of some work. */
export interface Ending {
  readonly onValue: (value: unknown) => unknown;
  readonly onThrow: (thrown: unknown) => never;
}

/** The same stream, with each step in the context that is active now. It tells once that it has ended, failed or been closed. */
export function watched(stream: Stream, { onValue, onThrow }: Ending): object {
  const inContext = keepContext();
  let hasEnded = false;

  function onStep(step: unknown): unknown {
    const { done, value } = fieldsOf(step);
    const hasFailed = isResult(value) && !value[OK] && typeOf(value) !== "Option";
    if (!hasEnded && (done || hasFailed)) {
      hasEnded = true;
      onValue(value);
    }
    return step;
  }
  function onFailedStep(thrown: unknown): never {
    if (hasEnded) throw thrown;
    hasEnded = true;
    return onThrow(thrown);
  }
  const serve =
    (request: keyof Stream) =>
    (...args: unknown[]): unknown => {
      let step: unknown;
      try {
        step = inContext(() => stream[request](...args));
      } catch (thrown) {
        onFailedStep(thrown);
      }
      return isThenable(step) ? step.then(onStep, onFailedStep) : onStep(step);
    };

  // It inherits what else the stream has, which goes through these three.
  return Object.assign(
    Object.create(stream) as object,
    Object.fromEntries(REQUESTS.map((request) => [request, serve(request)])),
  );
}
