/** Any value as an object whose keys can be read: `Object` boxes primitives and makes nullish `{}`. */
export const fieldsOf = Object as (value: unknown) => Record<PropertyKey, unknown>;

/**
 * Gives an object of constructors its public signatures. The implementations work on `unknown`,
 * since each serves several types: this checks that none is missing, and `type-tests/` the rest.
 */
export const publish = <Api>(constructors: Record<Exclude<keyof Api, `~${string}`>, object>): Api =>
  constructors as Api;
