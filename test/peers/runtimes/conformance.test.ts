// Runs conformance.js against the packed package, on each runtime. Babel 8 compiles compiled.js for it first.
import { execFileSync } from "node:child_process";
import { copyFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, inject, it } from "vitest";
import { runInChromium, runInFirefox } from "./browsers.js";
import { runOnHermes } from "./hermes/run.js";
import { RUNTIMES } from "./runtimes.js";
import { runOnWorkerd } from "./workerd.js";

const SUITE = `
  import * as trygen from "trygen";
  import * as json from "trygen/json";
  import { conform } from "./conformance.js";
  import * as byPlugin from "./by-plugin.js";
  import * as byBundler from "./by-bundler.js";
  export const run = () => conform(trygen, json, { byPlugin, byBundler });
`;

const BUILD = `
  import { readFileSync, writeFileSync } from "node:fs";
  import { transformSync, version } from "@babel/core";
  import vite from "trygen/vite";
  if (!version.startsWith("8.")) throw new Error("Found Babel " + version);
  const source = readFileSync("compiled.js", "utf8");
  const onSkip = ({ reason }) => { throw new Error(reason); };
  writeFileSync("by-plugin.js", transformSync(source, { plugins: [["trygen/babel", { onSkip }]] }).code);
  writeFileSync("by-bundler.js", (await vite({ onSkip }).transform(source, "compiled.js")).code);
  await vite({ onSkip }).transform(source + "@sealed class A<T> { constructor(@inject b: T) {} }", "decorated.tsx");
`;

const project = inject("project");

beforeAll(() => {
  for (const name of ["conformance.js", "compiled.js"])
    copyFileSync(join(import.meta.dirname, name), join(project, name));
  symlinkSync(
    join(import.meta.dirname, "node_modules/@babel"),
    join(project, "node_modules/@babel"),
    "junction",
  );
  writeFileSync(join(project, "suite.js"), SUITE);
  writeFileSync(
    join(project, "main.js"),
    'import { run } from "./suite.js"; console.log(JSON.stringify(await run()));',
  );
  writeFileSync(join(project, "build.js"), BUILD);
  execFileSync(RUNTIMES["node-24"]()[0], ["build.js"], { cwd: project, stdio: "inherit" });
});

const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
const byCommand = (find) => () => {
  const [command, ...flags] = find();
  // The time limit is far below the program's longest wait, so a leaked timer fails the run.
  return JSON.parse(
    execFileSync(command, [...flags, "main.js"], { cwd: project, env, timeout: 30_000 }),
  );
};

it.each([
  ...Object.entries(RUNTIMES).map(([name, find]) => [name, byCommand(find)]),
  ...Object.entries({
    chromium: runInChromium,
    firefox: runInFirefox,
    workerd: runOnWorkerd,
    hermes: runOnHermes,
  }),
])("%s", async (_, run) => {
  const { passed, failed } = await run(project);
  expect(failed).toEqual([]);
  expect(passed).toBeGreaterThanOrEqual(24);
});
