import { Either, Try } from "trygen";

/** The names of the functions on an error's stack, top first. */
export const framesOf = (error) =>
  error.stack
    .split("\n")
    .filter((line) => /^\s+at /.test(line))
    .map((line) => /at (?:async )?(?:\w+\.)?(\S+)/.exec(line)[1]);

/** Runs work with Node's default of ten frames, which the test runner has raised. */
export async function withTenFrames(work) {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 10;
  try {
    return await work();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

/** Waits on a timer that is not the last of its list, which puts the most of Node's frames on a stack. */
export const pause = (value?) =>
  new Promise((resolve) => {
    setTimeout(resolve, 1, value);
    setTimeout(() => {}, 1);
  });

/** The error of an async call that is made two blocks below a handler. */
export function errorBelowBlocks(type, call) {
  const { gen } = type.captures ? Try : Either;
  async function* innerBlock() {
    const step = call();
    return Symbol.asyncIterator in step ? yield* step : await step;
  }
  async function* outerBlock() {
    return yield* gen(innerBlock);
  }
  async function handler() {
    try {
      return (await gen(outerBlock)).fold(
        (reason) => reason,
        (value) => value,
      );
    } catch (thrown) {
      return thrown;
    }
  }
  return withTenFrames(handler);
}

export const CALLERS = ["innerBlock", "outerBlock", "handler"];
