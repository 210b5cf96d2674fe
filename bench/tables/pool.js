import { digits, table } from "../page.js";
import { bestOf, runScript } from "../timing.js";

const ROWS = { forEach: "`forEach`", traverse: "`traverse`", "p-map": "p-map" };

export function pool({ rounds }) {
  const counts = [1_000_000, 10_000_000];
  const columns = counts.map((count) =>
    bestOf(
      rounds,
      Object.keys(ROWS),
      (name) => runScript("many-items.js", [name, count]),
      ({ ms }) => ms,
    ),
  );
  return table(
    ["", ...counts.map((count) => `${digits(count)} items`)],
    ...Object.entries(ROWS).map(([name, label]) => [
      label,
      ...columns.map(
        ({ [name]: { ms, megabytes } }) => `${digits(ms / 1e3)} s, ${digits(megabytes)} MB`,
      ),
    ]),
  );
}
