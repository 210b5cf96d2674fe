import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.js";

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

export const read = (page) => readFileSync(join(root, page), "utf8");

/** A page's TypeScript blocks. `file` is the name in a block's first line, and `after` the text that follows it. */
export const blocksOf = (page) =>
  [...read(page).matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)].map((match, i) => {
    const [whole, code] = match;
    const file = /^\/\/ ([\w.-]+)\n/.exec(code)?.[1];
    const name = `${page.replace(/\W/g, "-")}-${i + 1}${file?.endsWith(".test.ts") ? ".test" : ""}`;
    return { name, file, code, after: match.input.slice(match.index + whole.length) };
  });
