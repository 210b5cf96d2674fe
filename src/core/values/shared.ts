/**
 * One object for all the copies of the package in a program, such as the ESM and the CJS one. The
 * first to ask gives it. If the global object is frozen, each copy keeps its own.
 */
export function shared<T extends object>(name: string, own: T): T {
  const key = Symbol.for(`trygen.${name}`);
  // It is read-only, so a later copy's attempt is refused.
  Reflect.defineProperty(globalThis, key, { value: own });
  return (globalThis as Partial<Record<symbol, T>>)[key] ?? own;
}
