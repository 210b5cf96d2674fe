// Runs conformance.js against the packed package, on each runtime. Babel 8 compiles compiled.js for it first.
import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installPacked } from "../../../scripts/pack.js";
import { runInChromium } from "./chromium.js";
import { RUNTIMES } from "./runtimes.js";

const MAIN = `
  import * as trygen from "trygen";
  import * as json from "trygen/json";
  import { conform } from "./conformance.js";
  import * as byPlugin from "./by-plugin.js";
  import * as byBundler from "./by-bundler.js";
  export const report = await conform(trygen, json, { byPlugin, byBundler });
  console.log(JSON.stringify(report));
`;

const { project } = installPacked();
copyFileSync(join(import.meta.dirname, "conformance.js"), join(project, "conformance.js"));
writeFileSync(join(project, "main.js"), MAIN);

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
copyFileSync(join(import.meta.dirname, "compiled.js"), join(project, "compiled.js"));
symlinkSync(
  join(import.meta.dirname, "node_modules/@babel"),
  join(project, "node_modules/@babel"),
  "junction",
);
writeFileSync(join(project, "build.js"), BUILD);
execFileSync(RUNTIMES["node-24"]()[0], ["build.js"], { cwd: project, stdio: "inherit" });

const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
const runners = Object.entries(RUNTIMES).map(([name, find]) => [
  name,
  () => {
    const [command, ...flags] = find();
    // The time limit is far below the program's longest wait, so a leaked timer fails the run.
    return JSON.parse(
      execFileSync(command, [...flags, "main.js"], { cwd: project, env, timeout: 30_000 }),
    );
  },
]);

for (const [name, run] of [...runners, ["chromium", () => runInChromium(project)]]) {
  const { passed, failed, nativeUsing } = await (async () => run())().catch((error) => ({
    passed: 0,
    failed: [error.message],
  }));
  console.log(
    `${name}: ${passed} passed, ${failed.length} failed${nativeUsing ? ", with native using" : ""}`,
  );
  for (const failure of failed) console.log(`  ${failure}`);
  if (failed.length > 0) process.exitCode = 1;
}
rmSync(project, { recursive: true });
