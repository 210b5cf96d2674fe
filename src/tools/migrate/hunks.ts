// Which lines differ between a file's old text and its new one.
import { linesOf } from "./lines.js";

/** The old lines from `from` on, and the new ones that stand in their place from `to` on. Lines count from 0. */
export interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly removed: string[];
  readonly added: string[];
}

/** How many lines to pass over on each side until the two agree again. Edits are local, so the nearest match will do. */
function gapAt(old: string[], now: string[], i: number, j: number): [number, number] {
  for (let distance = 1; ; distance++)
    for (let a = 0; a <= distance; a++) {
      const b = distance - a;
      if (old[i + a] === now[j + b] && old[i + a + 1] === now[j + b + 1]) return [a, b];
    }
}

export function hunksOf(before: string, after: string): Hunk[] {
  const [old, now] = [linesOf(before), linesOf(after)];
  const hunks: Hunk[] = [];
  for (let from = 0, to = 0; from < old.length || to < now.length;) {
    const isSame = old[from] === now[to];
    const [a, b] = isSame ? [1, 1] : gapAt(old, now, from, to);
    if (!isSame)
      hunks.push({ from, to, removed: old.slice(from, from + a), added: now.slice(to, to + b) });
    from += a;
    to += b;
  }
  return hunks;
}

/** The first and the last old line that a new line may have been. */
export function originOf(hunks: Hunk[], line: number): [number, number] {
  const hunk = hunks.filter(({ to }) => to <= line).at(-1);
  if (!hunk) return [line, line];
  const [end, past] = [hunk.from + hunk.removed.length, line - hunk.to - hunk.added.length];
  return past < 0 ? [hunk.from, end - 1] : [end + past, end + past];
}
