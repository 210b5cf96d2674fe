// Runs the calls in type-tests/, whose types the compiler has checked. See type-tests/calls.ts.
import { AsyncEither, Future } from "trygen";
import { describe, expect, it } from "vitest";
import * as asyncEither from "../type-tests/either/async-calls.js";
import * as either from "../type-tests/either/calls.js";
import * as option from "../type-tests/option/calls.js";
import * as future from "../type-tests/try/async-calls.js";
import * as aTry from "../type-tests/try/calls.js";
import * as validated from "../type-tests/validated/calls.js";
import { ALL, SYNC } from "./support/types.js";

const CALLS = {
  Try: aTry,
  Either: either,
  Option: option,
  Validated: validated,
  Future: future,
  AsyncEither: asyncEither,
};

const FIELDS = { Failure: "error", Left: "left", Right: "right", Invalid: "errors" };

async function shapeOf(value) {
  if (Future.is(value)) return { Future: await shapeOf(await value) };
  if (AsyncEither.is(value)) return { AsyncEither: await shapeOf(await value) };
  if (value instanceof Promise) return { Promise: await shapeOf(await value) };
  if (value instanceof Error) return { Error: value.message };
  if (Array.isArray(value)) return Promise.all(value.map(shapeOf));
  if (!SYNC.some(({ Type }) => Type.is(value))) return value;
  const { _tag } = value;
  return _tag === "None" ? _tag : { [_tag]: await shapeOf(value[FIELDS[_tag] ?? "value"]) };
}

describe.each(ALL)("$name", ({ name, Type, ok }) => {
  const { methods, constructors } = CALLS[name];

  it("has a call of every method and constructor", () => {
    const own = Object.getOwnPropertyNames(Object.getPrototypeOf(ok(1)));
    expect([...Object.keys(methods), "constructor"].sort()).toEqual(own.sort());
    expect(Object.keys(constructors).sort()).toEqual(Object.keys(Type).sort());
  });

  it.each([...Object.entries(methods), ...Object.entries(constructors)])(
    "%s gives a value of the type that it declares",
    async (member, calls) => {
      expect(calls).not.toEqual([]);
      for (const { run, shape } of calls) {
        expect(String(run)).toContain(`.${member}(`);
        expect(await shapeOf(run())).toStrictEqual(shape);
      }
    },
  );
});
