// Installs the locked dependencies of the root, and of each folder named, unless they are there.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function isInstalled(folder) {
  if (!existsSync(join(folder, "node_modules/.package-lock.json"))) return false;
  const installed = readJson(folder, "node_modules/.package-lock.json").packages;
  return Object.entries(readJson(folder, "package-lock.json").packages).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

for (const name of [".", ...process.argv.slice(2)]) {
  const cwd = join(root, name);
  if (isInstalled(cwd)) continue;
  const flags = ["--include=dev", "--no-audit", "--no-fund", "--loglevel=error"];
  // The root's script is the build, and each command that needs a build makes its own.
  if (name === ".") flags.push("--ignore-scripts");
  // npm's report goes to stderr, so that stdout holds only the output of the real job.
  const { status } = spawnSync(`npm ci ${flags.join(" ")}`, {
    cwd,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
}
