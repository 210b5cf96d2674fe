// What random programs call. All of it logs, so that any change of order shows.

const VALUES = [0, 1, 2, null, undefined, "", "text", true];

/** A value as data to compare. An engine's own errors differ in wording, so they count by their class. */
export function show(value, depth = 8) {
  const inner = (each) => show(each, depth - 1);
  // A function's text has the indentation of its place, and any text can quote an engine's error.
  if (typeof value === "string")
    return value.replace(/\s+/g, " ").replace(/TypeError.*/, "TypeError");
  if (typeof value === "function") return show(`function ${value.name}`);
  if (typeof value !== "object" || value === null || depth === 0)
    return typeof value === "object" ? null : value;
  if (spies.has(value)) return `spy ${spies.get(value)}`;
  if (typeof value.then === "function") return "thenable";
  if (value instanceof Error) {
    const { name, message, cause, error, suppressed, errors } = value;
    const isOurs = ["Error", "UsageError", "NoSuchElementError"].includes(name);
    return [name, isOurs && inner(message), ...[cause, error, suppressed, errors].map(inner)];
  }
  return [
    value.constructor?.name,
    Object.entries(value).map(([key, each]) => [inner(key), inner(each)]),
  ];
}

const spies = new WeakMap();

/** `foreign` is another copy of the package. */
export function worldOf(trygen, foreign) {
  const effects = [];
  const log = (...what) => void effects.push(what.map((each) => show(each)));
  /** Logs, and gives the last argument. */
  const logged = (...what) => (log(...what), what.at(-1));
  const error = (id) => new Error(`error ${id}`);
  const raise = (id) => {
    throw logged("raise", error(id));
  };
  const handled = (promise) => (promise.then(undefined, () => {}), promise);
  const rejected = (id) => handled(Promise.reject(error(id)));

  const casesOf = ({ AsyncEither, Either, Future, Option, Try, Validated }) => ({
    ok: (type, value) =>
      logged(
        { Try: Try.success, Either: Either.right, Option: Option.some, Validated: Validated.valid }[
          type
        ](value),
      ),
    no: (type, id) =>
      logged(
        {
          Try: Try.failure,
          Either: Either.left,
          Option: Option.none,
          Validated: Validated.invalid,
        }[type](id % 3 ? error(id) : id),
      ),
    later: (result) =>
      Try.is(result)
        ? Future.fromTry(result)
        : Either.is(result)
          ? AsyncEither.fromEither(result)
          : result,
  });
  const [own, other] = [trygen, foreign].map(casesOf);

  function call(...args) {
    return logged("call", this, args.length, ...args);
  }
  // Its own `call` must never be used in place of the real one.
  const method = Object.assign(
    (() =>
      function (...args) {
        return logged("method", this, ...args);
      })(),
    { call: null, apply: null },
  );

  function spy(inner) {
    const id = effects.length;
    const made = {
      get p() {
        return logged("get", id, inner);
      },
      set p(value) {
        log("set", id, value);
      },
      get method() {
        return logged("find", id, method);
      },
      [Symbol.toPrimitive]: (hint) => logged("convert", id, hint === "string" ? "p" : id),
      [Symbol.iterator]: () => logged("iterate", id, [inner].values()),
    };
    spies.set(made, id);
    return logged(made);
  }

  /** An iterator by hand, which ends, yields, or breaks the protocol, and then cleans up in one of several ways. */
  function iterator(id) {
    const failing = () => ({ value: own.no("Try", id) });
    const done = () => ({ done: true, value: id });
    const closings = [
      [],
      [done],
      [failing, done],
      [() => raise(id)],
      [() => 1],
      [failing, () => raise(id)],
    ][(id >> 2) % 6];
    const first = [done, failing, failing, id % 8 === 3 ? () => raise(id) : () => 1][id % 4];
    return {
      next: (...args) => logged("next", args.length, first()),
      // Engines differ on whether an async `yield*` closes an iterator whose `next` went wrong.
      return:
        id % 4 === 3
          ? undefined
          : closings[0] && ((...args) => logged("return", args.length, closings.shift()())),
    };
  }

  function* items(id) {
    try {
      yield* [1, 2];
    } finally {
      (id % 5 ? log : raise)(id);
    }
  }

  return {
    effects,
    log,
    error,
    raise,
    rejected,
    call,
    spy,
    items,
    ...own,
    foreignOk: other.ok,
    foreignNo: other.no,
    foreignLater: other.later,
    value: (id) => logged(id, VALUES[(id + effects.length) % VALUES.length]),
    fatal: () => new trygen.FatalError("fatal"),
    rejectedWith: (thrown) => handled(Promise.reject(thrown)),
    thenable: (id) => ({
      then: (resolve, reject) => (id % 3 ? resolve : reject)(logged("then", id)),
    }),
    promised: async (value) => value,
    rejectedEither: (id) => handled(trygen.AsyncEither.fromEither(rejected(id))),
    shape: (f) => logged(f.name, f.length, f),
    Made: function Made(...args) {
      log("new", ...args);
    },
    iterable: (id) => ({ [Symbol.iterator]: () => iterator(id) }),
    asyncIterable: (id) => ({ [Symbol.asyncIterator]: () => iterator(id) }),
    async *asyncItems(id) {
      yield* items(id);
    },
    resource: (id) => ({
      [Symbol.dispose]: () => (id % 4 ? log : raise)(id),
      [Symbol.asyncDispose]: async () => (id % 4 ? log : raise)(await id),
    }),
  };
}
