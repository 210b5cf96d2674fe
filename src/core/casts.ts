/** Any value as an object whose keys can be read: `Object` boxes primitives and makes nullish `{}`. */
export const fieldsOf = Object as (value: unknown) => Record<PropertyKey, unknown>;

/**
 * Gives an object of constructors its public signatures. The implementations work on `unknown`,
 * since each serves several types: this checks that none is missing, and `type-tests/` the rest.
 */
export const publish = <Api>(
  constructors: Record<Exclude<keyof Api, `~${string}`>, (...args: never[]) => unknown>,
): Api => constructors as Api;

/** A class that a mixin can extend. The compiler insists on `any[]` here (TS2545). */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Base<Instance> = abstract new (...args: any[]) => Instance;
