import { NoSuchElementError, Option } from "trygen";
import { expect, it } from "vitest";
import { unreachable } from "../support/types.js";

it("keeps a nullish value that is given or mapped to", () => {
  expect(Option.some(1).map(() => null)).toStrictEqual(Option.some(null));
  expect(Option.some(undefined).isSome()).toBe(true);
});

it("makes when's value only if the condition holds", () => {
  expect(Option.when(true, () => null)).toStrictEqual(Option.some(null));
  expect(Option.when(false, unreachable)).toStrictEqual(Option.none());
  expect(() => Option.when(true, 42)).toThrow("Option.when got 42.");
});

it("filters without a reason", () => {
  expect(Option.some(1).filter(() => false)).toStrictEqual(Option.none());
});

it("throws a NoSuchElementError from get on None", () => {
  expect(() => Option.none().get()).toThrow(new NoSuchElementError("Expected a value, found none"));
});
