/** What Jest, Vitest and `bun:test` give an equality tester as `this`. */
export interface TesterContext<Tester> {
  /** The matcher's deep equality. */
  readonly equals: (a: unknown, b: unknown, testers?: Tester[], strict?: boolean) => boolean;
}

/** The pairs whose parts are being compared. A matcher loses track of cycles when it calls a tester. */
const open: [unknown, unknown][] = [];

/** Whether what is being compared is part of a result. */
export const isInResult = (): boolean => open.length > 0;

/** Compares the parts of a pair. If that leads back to the pair, it counts as equal there. */
export function within(pair: [unknown, unknown], compare: () => boolean): boolean {
  if (open.some(([a, b]) => a === pair[0] && b === pair[1])) return true;
  open.push(pair);
  try {
    return compare();
  } finally {
    open.pop();
  }
}
