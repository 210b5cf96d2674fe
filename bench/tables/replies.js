import { digits, table } from "../page.js";
import { runScript } from "../timing.js";

const ROWS = { plain: "with no Date", dated: "with a Date in each row" };

export function replies({ rounds }) {
  const counts = [1000, 10_000];
  const cell = (name, count) =>
    `${digits(Math.min(...Array.from({ length: rounds }, () => runScript("reply.js", [name, count]).ms)))} ms`;
  return table(
    ["", ...counts.map((count) => `${digits(count)} rows`)],
    ...Object.entries(ROWS).map(([name, label]) => [
      label,
      ...counts.map((count) => cell(name, count)),
    ]),
  );
}
