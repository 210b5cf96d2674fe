// Writes the figures into docs/performance.md, each table between the two comments that name it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";

export const docs = join(import.meta.dirname, "../docs");

export const digits = (number) =>
  Number(number.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 5 });

export const ratio = (a, b) => (a / b).toFixed(a / b < 3 ? 2 : 1);

/** A table in Markdown. Its first column has the titles of the rows, and the others have figures. */
export const table = (head, ...rows) =>
  [head, head.map((_, i) => (i ? "---:" : "---")), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");

export async function fill(name, text) {
  const filepath = join(docs, "performance.md");
  const page = readFileSync(filepath, "utf8");
  const place = new RegExp(`(<!-- bench: ${name} -->)[^]*?(<!-- end -->)`);
  if (!place.test(page))
    throw new Error(
      `docs/performance.md has no <!-- bench: ${name} -->. Add one, with an <!-- end -->.`,
    );
  const filled = page.replace(place, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  writeFileSync(filepath, await format(filled, { ...(await resolveConfig(filepath)), filepath }));
}
