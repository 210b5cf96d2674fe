import { getEventListeners } from "node:events";

export const listenersOf = (signal) => getEventListeners(signal, "abort").length;

export const never = () => new Promise(() => {});

/** A promise with its `resolve` and `reject`. */
export function deferred() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}

/** A task that never ends, and the signals of its runs. */
export function hanging() {
  const signals = [];
  const task = (...args) => {
    signals.push(args.at(-1).signal);
    return never();
  };
  return { task, signals };
}
