import { fieldsOf } from "../values/fields.js";

/** A getter can make a chain that never ends. */
const MOST_CAUSES = 20_000;

/**
 * An error and its chain of causes, outermost first, each once. `linksOf` gives the errors that one
 * leads to. It never throws: the chain ends at a link that cannot be read.
 */
export function causesOf(
  error: unknown,
  linksOf = (link: Record<PropertyKey, unknown>): unknown[] => [link.cause],
): unknown[] {
  // A Set's loop also visits what is added on the way.
  const chain = new Set([error]);
  for (const link of chain) {
    if (chain.size >= MOST_CAUSES) break;
    try {
      for (const next of linksOf(fieldsOf(link))) if (next !== undefined) chain.add(next);
    } catch {
      // A getter threw, or the link is a revoked proxy.
    }
  }
  return [...chain];
}

/** Whether an error is another, or has it among its causes. */
export const isCausedBy = (error: unknown, cause: unknown): boolean =>
  causesOf(error).includes(cause);

/** Whether a test holds for a link. It does not for one that throws when it is looked at. */
export function holds(test: (link: unknown) => boolean, link: unknown): boolean {
  try {
    return test(link);
  } catch {
    return false;
  }
}
