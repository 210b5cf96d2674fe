// What a copy of the package reads from another, of any version. None of it can change.
import { NonError, TaggedError } from "trygen";
import { expect, it } from "vitest";
import { ALL, boom, OPTION, SYNC } from "../support/types.js";

const read = (value, key) => value[Symbol.for(`trygen.${key}`)];

it.each(ALL)("$name has its name in its brand", ({ name, ok }) => {
  expect(read(ok(1), "brand").name).toBe(name);
});

it.each(SYNC)("$name shows its side and its content", (type) => {
  const view = (value) => [read(value, "ok"), read(value, "content")];
  expect(view(type.ok(1))).toEqual([true, 1]);
  expect(view(type.no(boom))).toEqual([false, type === OPTION ? undefined : type.reason(boom)]);
});

it("errors and their classes have their marks", () => {
  expect(read(new NonError(1), "NonError")).toBe(true);
  expect({ [Symbol.for("trygen.NonError")]: true } instanceof NonError).toBe(true);
  expect(read(class extends TaggedError("Gone") {}, "tag")).toBe("Gone");
});
