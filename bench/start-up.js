// How long a new process takes to load each package, by `import` and by `require`.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ROUNDS = 30;
const PACKAGES = ["trygen", "neverthrow"];
const FORMS = {
  import: ["mjs", (name) => `await import("${name}")`],
  require: ["cjs", (name) => `require("${name}")`],
};

// A project of its own, in which both are installed alike.
const folder = join(import.meta.dirname, "../.scratch/start-up");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "package.json"), "{}");
const install = (from, to) =>
  cpSync(join(import.meta.dirname, from), join(folder, "node_modules", to), { recursive: true });
for (const part of ["package.json", "dist"]) install(`../${part}`, `trygen/${part}`);
install("node_modules/neverthrow", "neverthrow");

function milliseconds(name, [extension, load]) {
  const file = join(folder, `main.${extension}`);
  writeFileSync(
    file,
    `const start = performance.now(); ${load(name)}; const end = performance.now(); console.log(end - start);`,
  );
  return Number(execFileSync(process.execPath, [file], { encoding: "utf8" }));
}

console.log(`\n| ms to load | ${PACKAGES.join(" | ")} | ratio |\n| --- | ---: | ---: | ---: |`);
for (const [title, form] of Object.entries(FORMS)) {
  const best = PACKAGES.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++)
    PACKAGES.forEach((name, i) => (best[i] = Math.min(best[i], milliseconds(name, form))));
  console.log(
    `| ${title} | ${[...best, best[0] / best[1]].map((n) => n.toFixed(1)).join(" | ")} |`,
  );
}
rmSync(folder, { recursive: true });
