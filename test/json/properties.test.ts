import fc from "fast-check";
import { Either, Option, TimeoutError, Try, UsageError, Validated } from "trygen";
import { Codec, Compact } from "trygen/json";
import { expect, it } from "vitest";
import { DateCodec, NotFound, roundTrip } from "./support.js";

// A "shape" is a codec with an arbitrary for its values. `native` says that toJSON writes its format.
const shape = (codec, values, ...members) => ({
  codec,
  values,
  native: members.every((member) => member.native),
});
const foreign = { native: false };

const text = fc.string({ maxLength: 5 });
const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
const { error } = fc.letrec((tie) => ({
  error: fc.oneof(
    { maxDepth: 3 },
    text.map((message) => new TypeError(message)),
    fc.nat().map((ms) => new TimeoutError(ms)),
    json.map((thrown) => Try.failure(thrown).error),
    fc.array(tie("error"), { maxLength: 2 }).map((errors) => new AggregateError(errors)),
    tie("tagged"),
  ),
  tagged: fc
    .record({ id: json, message: text, cause: tie("error") })
    .map((fields) => new NotFound({ ...fields })),
}));
const tagged = error.map((cause) => new NotFound({ id: 1, cause }));

const list = (values, minLength) => fc.array(values, { minLength, maxLength: 3 });
const options = (a) =>
  fc.oneof(
    a.values.map((value) => Option.some(value)),
    fc.constant(Option.none()),
  );
const eithers = (a, b) =>
  fc.oneof(
    a.values.map((left) => Either.left(left)),
    b.values.map((right) => Either.right(right)),
  );
const trys = (a, errors) =>
  fc.oneof(
    a.values.map((value) => Try.success(value)),
    errors.map((e) => Try.failure(e)),
  );
const validateds = (a, b) =>
  fc.oneof(
    list(a.values, 1).map((errors) => Validated.invalid(...errors)),
    b.values.map((value) => Validated.valid(value)),
  );

const LEAVES = [
  shape(Codec.string, text),
  shape(
    Codec.number,
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
  ),
  shape(Codec.boolean, fc.boolean()),
  shape(Codec.unknown, json),
  shape(
    Codec.try(Codec.unknown),
    fc.constantFrom(undefined, null, { error: "x" }).map((value) => Try.success(value)),
  ),
  shape(Codec.error([NotFound]), tagged),
  shape(DateCodec, fc.date({ noInvalidDate: true })),
];
const BRANCHES = [
  (a) => shape(Codec.option(a.codec), options(a), a),
  (a) => shape(Codec.try(a.codec, { errors: [NotFound] }), trys(a, error), a),
  (a, b) => shape(Codec.either(a.codec, b.codec), eithers(a, b), a, b),
  (a, b) => shape(Codec.validated(a.codec, b.codec), validateds(a, b), a, b),
  (a) => shape(Codec.array(a.codec), list(a.values, 0), a),
  (a) => shape(Codec.nonEmptyArray(a.codec), list(a.values, 1), a),
  (a, b) => shape(Codec.tuple([a.codec, b.codec]), fc.tuple(a.values, b.values), a, b),
  (a, b) =>
    shape(
      Codec.struct({ a: a.codec, ["__proto__"]: b.codec }),
      fc.tuple(a.values, b.values).map(([x, y]) => ({ a: x, ["__proto__"]: y })),
      a,
      b,
    ),
  (a) => shape(Compact.option(a.codec), options(a), foreign),
  (a) =>
    shape(
      Compact.try(a.codec),
      trys(
        a,
        text.map((message) => new Error(message)),
      ),
      foreign,
    ),
  (a, b) => shape(Compact.either(a.codec, b.codec), eithers(a, b), foreign),
  (a, b) => shape(Compact.result(a.codec, b.codec), eithers(a, b), foreign),
  (a, b) => shape(Compact.validated(a.codec, b.codec), validateds(a, b), foreign),
];

function shapes(depth) {
  if (depth === 0) return fc.constantFrom(...LEAVES);
  const inner = shapes(depth - 1);
  const nested = fc
    .tuple(fc.constantFrom(...BRANCHES), inner, inner)
    .map(([make, a, b]) => make(a, b));
  return fc.oneof(inner, nested, nested);
}

/** A codec and a value that it can write. Only Compact may refuse one. */
const documents = shapes(3)
  .chain(({ codec, values, native }) => values.map((value) => ({ codec, native, value })))
  .filter(({ codec, value }) => {
    try {
      return Boolean(codec.stringify(value));
    } catch (error) {
      if (error instanceof UsageError && /^Compact.*read it back/.test(error.message)) return false;
      throw error;
    }
  });

it("parse undoes stringify, for any nesting of codecs", () => {
  const property = fc.property(documents, ({ codec, value, native }) => {
    expect(roundTrip(codec, value)).toEqual(value);
    expect(codec.decode(structuredClone(codec.encode(value))).get()).toEqual(value);
    // Test runners do not compare all of an error that is nested in a result. Its text does.
    expect(codec.stringify(roundTrip(codec, value))).toBe(codec.stringify(value));
    if (native)
      expect(
        Codec.option(codec)
          .parse(JSON.stringify(Option.some(value)))
          .get()
          .get(),
      ).toEqual(value);
  });
  fc.assert(property, { numRuns: 2000 });
});

const KEYS = [
  "_tag",
  "value",
  "left",
  "right",
  "error",
  "errors",
  "name",
  "message",
  "cause",
  "suppressed",
  "__proto__",
  "constructor",
  "toString",
];
const junk = fc.oneof(
  json,
  fc.constantFrom(
    undefined,
    [],
    "Left",
    "None",
    "AggregateError",
    "SuppressedError",
    "UsageError",
    "TimeoutError",
    "constructor",
  ),
);

/** Sets one key of one of the data's objects. */
function mutate(data, [pick, key, value]) {
  const objects = new Set([data]);
  for (const object of objects)
    for (const child of Object.values(object))
      if (child && typeof child === "object") objects.add(child);
  const target = [...objects][pick % objects.size];
  Object.defineProperty(target, Array.isArray(target) ? 0 : key, {
    value: structuredClone(value),
    enumerable: true,
    configurable: true,
  });
  return data;
}

function expectWhole(codec, result) {
  if (result.isValid()) expect(() => codec.encode(result.value)).not.toThrow();
  else
    for (const issue of result.errors)
      expect(issue).toEqual({ message: expect.stringMatching(/\w/), path: expect.any(Array) });
}

it("decode never throws on a mutated document, and gives issues or a whole value", () => {
  const mutations = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...KEYS), junk), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(documents, mutations, ({ codec, value }, changes) => {
    const [data] = changes.reduce(mutate, [JSON.parse(codec.stringify(value))]);
    expectWhole(codec, codec.decode(data));
  });
  fc.assert(property, { numRuns: 3000 });
});

it("parse never throws on mutated text", () => {
  const property = fc.property(
    documents,
    fc.nat(),
    fc.nat(3),
    text,
    ({ codec, value }, at, removed, inserted) => {
      const characters = [...codec.stringify(value)];
      expectWhole(
        codec,
        codec.parse(characters.toSpliced(at % characters.length, removed, inserted).join("")),
      );
    },
  );
  fc.assert(property, { numRuns: 2000 });
});
