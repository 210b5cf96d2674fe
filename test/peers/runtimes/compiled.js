// Blocks for the compiler. conformance.js checks what they give.
import { Either, Option, Try } from "trygen";

export const add = (a, b) =>
  Either.gen(function* () {
    return [yield* a].concat(yield* b, `${yield* a}`);
  });

export const first = Option.fn(function* ({ items }, fallback = Option.none()) {
  for (const item of items) if (item) return yield* item;
  return yield* fallback;
});

export const guarded = Try.fn(async function* (step, log) {
  async function* helper() {
    try {
      return yield* step;
    } finally {
      log.push(await "helper");
    }
  }
  try {
    return (yield* helper()) + (yield* await step);
  } finally {
    log.push(await "block");
  }
});
