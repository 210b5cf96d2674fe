/**
 * A speed trick for a new case that may resolve a promise, as when an async function returns it. The
 * engine must then look for a `then` on it. V8's optimiser drops that search only if it has just
 * checked the object's shape, which it does to read a field, and does not do for `new`.
 */
export function withKnownShape<Case extends { readonly _tag: string }>(made: Case): Case {
  // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- the read is the trick
  made._tag;
  return made;
}
