import { runInNewContext } from "node:vm";
import { Either, Option, TaggedError, Try, Validated } from "trygen";
import { describe, expect, it } from "vitest";

class Failed extends TaggedError("Failed") {}
const plain = (error) => Try.failure(error).toJSON().error;

describe("toJSON", () => {
  it("gives plain objects, which are not iterable, at every depth", () => {
    class Box {
      inner = [Option.none()];
    }
    expect(Either.right(Try.success(new Box())).toJSON()).toStrictEqual({
      _tag: "Right",
      right: { _tag: "Success", value: { inner: [{ _tag: "None" }] } },
    });
    expect(Try.success().toJSON()).toStrictEqual({ _tag: "Success", value: undefined });
  });

  it("leaves alone what has its own way into JSON", () => {
    for (const value of [new Date(0), new Map(), { secret: 1, toJSON: () => "hidden" }]) {
      expect(Option.some(value).toJSON().value).toBe(value);
    }
  });

  it("writes no stack, and no own field of an untagged error, wherever the error is", () => {
    const http = Object.assign(new Error("refused"), {
      code: 401,
      token: "SECRET",
      error: "SECRET",
      errors: ["SECRET"],
      toJSON: () => "SECRET",
    });
    const written = { name: "Error", message: "refused", code: 401 };
    const tagged = Object.defineProperty(new Failed({ inner: { http }, cause: http }), "stack", {
      enumerable: true,
    });
    expect(plain(http)).toStrictEqual(written);
    expect(Validated.invalid({ http }).toJSON().errors).toStrictEqual([{ http: written }]);
    expect(plain(tagged)).toStrictEqual({
      _tag: "Failed",
      name: "Failed",
      message: "",
      cause: written,
      inner: { http: written },
    });
  });

  it("writes the list of any AggregateError", () => {
    const renamed = Object.assign(new AggregateError([1]), { name: "Many" });
    for (const error of [renamed, runInNewContext("new AggregateError([1])")])
      expect([...plain(error).errors]).toEqual([1]);
  });

  it("writes a name and a message as text, whatever they are", () => {
    expect(plain(Object.assign(new Error(), { name: 1, message: 2 }))).toEqual({
      name: "1",
      message: "2",
    });
  });

  it("cuts a cycle among causes, but not an error that only appears twice", () => {
    const [a, shared] = [new Error("a"), new Error("shared")];
    a.cause = new Error("b", { cause: { back: a } });
    expect(JSON.parse(JSON.stringify(Either.left([a]))).left[0].cause).toEqual({
      name: "Error",
      message: "b",
      cause: {},
    });
    expect(
      plain(new AggregateError([shared, shared])).errors.map(({ message }) => message),
    ).toEqual(["shared", "shared"]);
  });

  it("leaves a cycle in a payload for JSON.stringify to refuse", () => {
    const payload = {};
    payload.self = payload;
    expect(() => JSON.stringify(Option.some(payload))).toThrow("circular");
  });
});
