// What an UndoError says of the work that stands.
import { inspect } from "node:util";
import { Either, FatalError, UndoError } from "trygen";
import { Codec } from "trygen/json";
import { describe, expect, it } from "vitest";
import { ASYNC, bang, boom, throwing, thrownBy } from "../support/types.js";

const payment = { card: "4242-secret" };
const refund = () => Promise.reject(bang);
const release = () => Promise.reject(boom);

describe.each(ASYNC)("$name.saga", ({ Type, ok, no, captures }) => {
  /** A saga that does these actions, each a value and its undo, and then fails. */
  const failing = (...actions) =>
    Type.saga((act) =>
      Type.traverse(actions, ([value, undo]) => act(() => ok(value), undo), {
        concurrency: 1,
      }).flatMap(() => no(boom)),
    );
  const errorOf = (result) =>
    result.fold((reason) => reason, throwing(new FatalError("It succeeded")));

  it("lists the value of each undo that failed, in the order of the errors, and names the undos", async () => {
    const error = await errorOf(
      failing(
        [payment, refund],
        ["room", () => {}],
        ["seat", release.bind(null)],
        [undefined, () => no(bang)],
      ),
    );
    expect([error.errors, error.standing]).toEqual([
      [bang, boom, bang],
      [undefined, "seat", payment],
    ]);
    expect(error.standing[2]).toBe(payment);
    expect(error.message).toBe("Could not undo 3 actions: release, refund");
    expect(error.stack.split("\n")[0]).toBe(`UndoError: ${error.message}`);
  });

  it("names an undo once, and none that has no name", async () => {
    expect((await errorOf(failing([1, refund], [2, refund]))).message).toBe(
      "Could not undo 2 actions: refund",
    );
    expect((await errorOf(failing([1, throwing(boom)]))).message).toBe("Could not undo 1 action");
  });

  it("takes off a name only what `bind` has put before it", async () => {
    const { "unbound refund": undo } = { "unbound refund": () => no(boom) };
    const error = await errorOf(failing([1, undo], [2, refund.bind(null).bind(null)]));
    expect(error.message).toBe("Could not undo 2 actions: refund, unbound refund");
  });

  it("takes no notice of an UndoError that is an action's value", async () => {
    expect(await errorOf(failing([new UndoError([bang]), () => {}]))).toBe(boom);
  });

  it("keeps the values out of logs, clones and JSON", async () => {
    const error = await errorOf(failing([payment, refund]));
    const codec = Codec.error([UndoError]);
    const forIn = [];
    for (const key in error) forIn.push(key);
    const texts = [
      inspect(error, { depth: 9 }),
      inspect(structuredClone(error)),
      JSON.stringify([error, Either.left(error), forIn]),
      codec.stringify(error),
    ];
    for (const text of texts) expect(text).not.toMatch(/secret|"standing"/);
    expect(codec.parse(codec.stringify(error)).get().standing).toEqual([]);
  });

  it("takes over what an inner saga left, if its own reason does not lead there", async () => {
    const wrapped = () =>
      failing([payment, refund])[captures ? "mapFailure" : "mapLeft"](
        (cause) => new Error("inner", { cause }),
      );
    const error = await errorOf(
      Type.saga((act) =>
        act(() => ok("seat"), release).flatMap(() => act(wrapped).orElse(() => no(bang))),
      ),
    );
    expect([error.cause, error.standing, error.message]).toEqual([
      bang,
      [payment, "seat"],
      "Could not undo 2 actions: refund, release",
    ]);
  });

  it("takes over an UndoError that it did not make", async () => {
    const foreign = Object.assign(new UndoError([boom, bang]), { standing: ["a"] });
    const error = await errorOf(Type.saga((act) => act(() => no(foreign)).orElse(() => no(bang))));
    expect([error.errors, error.standing]).toEqual([
      [boom, bang],
      ["a", undefined],
    ]);
  });

  it("has them behind a fatal error too", async () => {
    const fatal = new FatalError();
    expect(await thrownBy(() => failing([payment, refund], ["seat", throwing(fatal)]))).toBe(fatal);
    expect(fatal.suppressed.standing).toEqual([payment]);
  });
});

it("is empty on an error that you make, or that is read from data which claims otherwise", () => {
  const data = { name: "UndoError", _tag: "UndoError", message: "", errors: [], standing: [1] };
  const read = Codec.error([UndoError]).decode(data).get();
  expect([new UndoError([boom]).standing, read.standing]).toEqual([[], []]);
});
