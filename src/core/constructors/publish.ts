/**
 * Makes a plain object of a module of constructors, which a test can spy on, with its public
 * signatures. The implementations work on `unknown`, since each serves several types: this checks
 * that none is missing, and `type-tests/` the rest.
 */
export const publish = <Api>(constructors: Record<Exclude<keyof Api, `~${string}`>, object>): Api =>
  ({ ...constructors }) as Api;
