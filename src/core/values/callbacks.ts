/** A user's function. What it takes and gives is the business of the public signatures. */
export type Callback<Output = unknown> = (...args: unknown[]) => Output;

export const identity = <A>(value: A): A => value;

export const noop = (): void => undefined;

export const raise = (thrown: unknown): never => {
  throw thrown;
};

/** Fixes the name of a public function. Messages show it, and a minifier would change it. */
export const named = <F extends object>(name: string, f: F): F =>
  Object.defineProperty(f, "name", { value: name });

/** Gives a wrapper the `name` and `length` of the function that it stands for. */
export const mirror = (original: { name: string; length: number }, wrapper: Callback): Callback =>
  Object.defineProperties(wrapper, {
    name: { value: original.name },
    length: { value: original.length },
  });
