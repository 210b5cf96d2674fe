import { join } from "node:path";

const installed = (path) => join(import.meta.dirname, "node_modules", path);

/** The command, and its flags, with which each runtime runs a file. */
export const RUNTIMES = {
  "node-20": [installed("node-20/bin/node")],
  "node-22": [installed("node-22/bin/node")],
  "node-24": [installed("node-24/bin/node")],
  bun: [installed(".bin/bun"), "run"],
  deno: [installed(".bin/deno"), "run", "--no-lock", "--allow-read", "--allow-env", "--allow-sys"],
};
