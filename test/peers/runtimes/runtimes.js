import { existsSync } from "node:fs";
import { join } from "node:path";
import { fromCondaForge } from "../../../scripts/programs.js";

const installed = (path) => join(import.meta.dirname, "node_modules", path);

function node(version) {
  const folder = installed(`.cache/node-${version}`);
  if (!existsSync(join(folder, "bin/node"))) fromCondaForge(`nodejs=${version}`, folder);
  return [join(folder, "bin/node")];
}

/** Each gives the command, and its flags, with which that runtime runs a file. */
export const RUNTIMES = {
  "node-20": () => node("20.20.2"),
  "node-22": () => node("22.22.3"),
  "node-24": () => node("24.16.0"),
  bun: () => [join(import.meta.dirname, "../node_modules/.bin/bun"), "run"],
  deno: () => [
    installed(".bin/deno"),
    "run",
    "--no-lock",
    "--allow-read",
    "--allow-env",
    "--allow-sys",
  ],
};
