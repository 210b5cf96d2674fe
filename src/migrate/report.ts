// What the command prints.
import { relative } from "node:path";
import type { Change, Plan } from "./plan.js";

const shown = (file: string): string => relative(process.cwd(), file);

const count = (n: number, noun: string): string => `${String(n)} ${noun}${n === 1 ? "" : "s"}`;

/** How many lines to pass over on each side until the two agree again. Edits are local, so the nearest match will do. */
function gapAt(old: string[], now: string[], i: number, j: number): [number, number] {
  for (let distance = 1; ; distance++)
    for (let a = 0; a <= distance; a++) {
      const b = distance - a;
      if (old[i + a] === now[j + b] && old[i + a + 1] === now[j + b + 1]) return [a, b];
      if (i + a >= old.length && j + b >= now.length) return [a, b];
    }
}

/** The lines that change, with no context. */
export function diffOf({ file, before, after }: Change): string {
  const [old = [], now = []] = [before, after].map((text) => text.split(/\r?\n/));
  const lines: string[] = [];
  for (let i = 0, j = 0; i < old.length || j < now.length;) {
    const [a, b] = old[i] === now[j] ? [1, 1] : gapAt(old, now, i, j);
    if (old[i] !== now[j])
      lines.push(
        `${shown(file)}:${String(i + 1)}`,
        ...old.slice(i, i + a).map((line) => `- ${line}`),
        ...now.slice(j, j + b).map((line) => `+ ${line}`),
      );
    i += a;
    j += b;
  }
  return `${lines.join("\n")}\n\n`;
}

const NEXT = `
Next:
  1. Install trygen, and remove neverthrow once nothing imports it.
  2. Run your formatter, the type checker and the tests, and settle each TODO(trygen).
  3. Turn on the lint rules: trygen.configs.strict, from "trygen/eslint".
  4. Look at results that are stored or sent as JSON. Their shape changes:
     {"value":1} becomes {"_tag":"Right","right":1}, and {"error":…} becomes {"_tag":"Left","left":…}.`;

export function summaryOf({ read, changes, todos, leftAlone }: Plan, isWritten: boolean): string {
  const counts = `${String(changes.length)} of ${count(read, "file")}, with ${count(todos.length, "TODO")}`;
  return [
    `${isWritten ? "Changed" : "Would change"} ${counts}.`,
    ...todos.map(({ file, line, text }) => `  ${shown(file)}:${String(line)}: ${text}`),
    ...(leftAlone.length > 0 ? [`Left ${count(leftAlone.length, "file")} alone:`] : []),
    ...leftAlone.map(([file, why]) => `  ${shown(file)}: ${why}.`),
    ...(changes.length === 0
      ? []
      : isWritten
        ? [NEXT]
        : ["Nothing was written. To make these changes, add --write.", NEXT]),
    "",
  ].join("\n");
}
