// How long a new process takes to load each package, by `import` and by `require`.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { table } from "../page.js";
import { bestOf } from "../timing.js";

const ROUNDS = 30;
const PACKAGES = ["trygen", "neverthrow"];
const FORMS = {
  "`import`": ["mjs", (name) => `await import("${name}")`],
  "`require`": ["cjs", (name) => `require("${name}")`],
};

const root = join(import.meta.dirname, "../..");
// A project of its own, in which both are installed alike.
const folder = join(root, ".scratch/start-up");

function milliseconds(name, [extension, load]) {
  const file = join(folder, `main.${extension}`);
  writeFileSync(
    file,
    `const start = performance.now(); ${load(name)}; const end = performance.now(); console.log(end - start);`,
  );
  return Number(execFileSync(process.execPath, [file], { encoding: "utf8" }));
}

export function loading() {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  const install = (from, to) =>
    cpSync(join(root, from), join(folder, "node_modules", to), { recursive: true });
  for (const part of ["package.json", "dist"]) install(part, `trygen/${part}`);
  install("bench/node_modules/neverthrow", "neverthrow");

  const rows = Object.entries(FORMS).map(([title, form]) => {
    const best = bestOf(ROUNDS, PACKAGES, (name) => milliseconds(name, form));
    return [title, ...PACKAGES.map((name) => best[name].toFixed(1))];
  });
  rmSync(folder, { recursive: true });
  return table(["", ...PACKAGES], ...rows);
}
