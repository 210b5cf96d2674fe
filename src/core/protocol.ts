/**
 * What every result exposes to the rest of the library. Another copy of the package reads these
 * three keys, and of the brand only its `name`, so their meaning can never change.
 */
export const BRAND = Symbol.for("trygen.brand");
export const OK = Symbol.for("trygen.ok");
export const CONTENT = Symbol.for("trygen.content");

/**
 * The function of ours that is being called right now, such as the user's `map`. When the library
 * makes an error, its stack starts at this function's caller, so that the user's line comes first.
 * A parameter named `method` is the public function, whose name goes into messages. A parameter
 * named `callee` differs from it after an `await`, when a promise's handler is what runs.
 */
export type Callee = (...args: never[]) => unknown;

/** All that the shared code needs to know about one of the six types. */
export interface Kind {
  readonly name: string;
  /** The name of the sync type: the type's own, or the one that `await` gives. */
  readonly settlesTo: string;
  readonly failingTag: string;
  readonly successTag: string;
  /** The fix that a UsageError offers when something else comes in place of a result. */
  readonly hint: string;
  /** Whether a throw becomes a failing case. */
  readonly captures: boolean;
  /** Whether the failing case has a reason, and so can stand in for those of other types. */
  readonly hasReason: boolean;
  readonly succeed: (value?: unknown) => Result;
  /** `from` is the failing case that the new one stands for, whose trace it takes over. */
  readonly fail: (reason?: unknown, callee?: Callee, from?: unknown) => Result;
  /** The reason that this type sees in a failing case of any type. */
  readonly reasonOf: (failing: Result, callee: Callee) => unknown;
  /** What `get()` throws for a failing case's reason. */
  readonly toThrown: (reason: unknown, callee: Callee) => unknown;
}

/** A case of one of the four sync types, from any copy of the package. */
export interface Result {
  readonly _tag: string;
  readonly [BRAND]: Pick<Kind, "name">;
  readonly [OK]: boolean;
  /** The payload of a success, or the `error`, `left` or `errors` of a failing case. */
  readonly [CONTENT]: unknown;
  equals(other: unknown): boolean;
  [Symbol.iterator](): Iterator<unknown>;
}

/** Any value at all, seen as the result that it may be. Reading a missing key is harmless. */
type Probe = Partial<
  Record<typeof BRAND, Result[typeof BRAND]> & Record<typeof OK, unknown>
> | null;

/** The name of a value's type, such as "Try", if it is one of ours. */
export const typeOf = (value: unknown): string | undefined =>
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- the brand is optional
  (value as Probe)?.[BRAND]?.name;

/** Whether a value is a case of a sync type. */
export const isResult = (value: unknown): value is Result =>
  typeof (value as Probe)?.[OK] === "boolean";

/** Makes `Try.is` and its like. */
export const makeIs =
  (kind: Kind) =>
  (value: unknown): boolean =>
    typeOf(value) === kind.name;
