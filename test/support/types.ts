import { AsyncEither, Either, FatalError, Future, Option, Try, Validated } from "trygen";

export const boom = new Error("boom");
export const bang = new RangeError("bang");

export const throwing = (thrown) => () => {
  throw thrown;
};

/** What a function throws, or what its result rejects with. */
export async function thrownBy(work) {
  try {
    await work();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("Expected a throw");
}

export const delay = (ms, value?) => new Promise((resolve) => setTimeout(resolve, ms, value));

/** Waits until every pending microtask has run. */
export const flush = () => new Promise((resolve) => setImmediate(resolve));

/** A callback for paths that must not be taken. It throws what even Try lets through. */
export const unreachable = () => Try.of(undefined);

// One row for each type: `ok` and `no` make its two cases, and `sync` is the row of what it awaits to.
const row = (name, Type, ok, no, tags, more) => ({ name, Type, ok, no, tags, ...more });

export const TRY = row("Try", Try, Try.success, Try.failure, ["Failure", "Success"], {
  captures: true,
  reason: (error) => error,
});
export const EITHER = row("Either", Either, Either.right, Either.left, ["Left", "Right"], {
  reason: (left) => left,
});
export const OPTION = row("Option", Option, Option.some, Option.none, ["None", "Some"], {});
export const VALIDATED = row(
  "Validated",
  Validated,
  Validated.valid,
  Validated.invalid,
  ["Invalid", "Valid"],
  {
    reason: (error) => [error],
  },
);
export const SYNC = [TRY, EITHER, OPTION, VALIDATED];
for (const type of SYNC) type.sync = type;

export const FUTURE = {
  ...TRY,
  name: "Future",
  Type: Future,
  ok: Future.success,
  no: Future.failure,
  from: Future.fromTry,
};
export const ASYNC_EITHER = {
  ...EITHER,
  name: "AsyncEither",
  Type: AsyncEither,
  ok: AsyncEither.right,
  no: AsyncEither.left,
  from: AsyncEither.fromEither,
};
export const ASYNC = [FUTURE, ASYNC_EITHER];
export const ALL = [...SYNC, ...ASYNC];

/** Where a throw ends up: in the Failure for Try and Future, and with the caller for the others. */
export const errorOf = async (type, work) =>
  type.captures ? (await work()).error : thrownBy(work);

/** Runs a body as a stream that gives what the body returns as its one item, and gives that item or the last. */
export const viaStream = (Type) => (body) => {
  const isAsync = body[Symbol.toStringTag] === "AsyncGeneratorFunction";
  const ok = Type.right ?? Type.success;
  const only = (items) =>
    items.length === 1 ? items[0] : throwing(new FatalError(`${items.length} items`))();
  if (!isAsync)
    return only([
      ...Type.stream(function* () {
        yield ok(yield* body());
      })(),
    ]);
  return (Type === Try ? Future.fromTry : AsyncEither.fromEither)(
    itemsOf(
      Type.stream(async function* () {
        yield ok(yield* body());
      })(),
    ).then(only),
  );
};

export async function itemsOf(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}
