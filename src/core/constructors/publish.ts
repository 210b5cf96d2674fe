/**
 * Makes a plain object of a module of constructors, which a test can spy on, with its public
 * signatures. The implementations work on `unknown`, since each serves several types. So this checks
 * only that none is missing, and the calls in `type-tests/` that each gives what it declares.
 */
export const publish = <Api>(constructors: Record<Exclude<keyof Api, `~${string}`>, object>): Api =>
  ({ ...constructors }) as Api;
