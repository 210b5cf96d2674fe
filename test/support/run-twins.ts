// Makes `gen` and `fn` run the compiled twin of a body that has one. See twins.ts.
import { Either, Option, Try } from "trygen";
import { afterAll, expect } from "vitest";

const twinsOf = new WeakMap();
globalThis.withTwins = (body, twins) => (twinsOf.set(body, twins), body);

let compiledRuns = 0;

[Try, Either, Option].forEach((Type, i) => {
  const { gen, fn } = Type;
  function twinOf(body) {
    const twin = twinsOf.get(body)?.[i];
    if (String(twin?.gen).includes(".stopped(")) compiledRuns++;
    return twin;
  }
  Type.gen = (...args) => twinOf(args.at(-1))?.gen(args[1] && args[0]) ?? gen(...args);
  Type.fn = (body) => twinOf(body)?.fn ?? fn(body);
});

afterAll(() => expect(compiledRuns).toBeGreaterThan(50));
