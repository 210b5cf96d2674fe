// What React Native gives Hermes, and Hermes's own shell does not.
import { AbortController } from "abort-controller/dist/abort-controller";

// The shell's own setTimeout ignores the delay, so the timers run on a virtual clock.
const later = globalThis.setTimeout;
const timers = new Map();
let [now, lastId, isRunning] = [0, 0, false];

function runNext() {
  const [[id, timer] = []] = [...timers].sort(
    ([a, first], [b, second]) => first.at - second.at || a - b,
  );
  isRunning = !!timer;
  if (!timer) return;
  timers.delete(id);
  now = timer.at;
  timer.run();
  later(runNext);
}

Object.assign(globalThis, {
  AbortController,
  console: { assert() {}, error: globalThis.print },
  setTimeout(run, ms = 0, ...args) {
    timers.set(++lastId, { at: now + Math.max(ms, 1), run: () => run(...args) });
    if (!isRunning) later(runNext);
    isRunning = true;
    return lastId;
  },
  clearTimeout: (id) => timers.delete(id),
});
