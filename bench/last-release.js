// Builds the last release from the git history, with today's bench beside it, so that a script can measure both.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";

export const LAST_RELEASE = "5b2e124";

const root = join(import.meta.dirname, "..");
const folder = join(root, ".scratch/last-release");

/** Gives the folder of the bench that measures it. */
export function buildLastRelease() {
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const parts = ["src", "package.json", "tsconfig.json", "tsup.config.ts"];
  run("git", "-C", root, "archive", "-o", join(folder, "release.tar"), LAST_RELEASE, ...parts);
  run("tar", "-xf", "release.tar");
  run(process.execPath, join(root, "node_modules/tsup/dist/cli-default.js"), "--silent");

  const bench = join(folder, "bench");
  const filter = (path) => !["node_modules", ".scratch"].includes(basename(path));
  cpSync(import.meta.dirname, bench, { recursive: true, filter });
  symlinkSync(join(import.meta.dirname, "node_modules"), join(bench, "node_modules"), "junction");
  run(process.execPath, join(bench, "compile.js"));
  return bench;
}
