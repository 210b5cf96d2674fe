// How long `trygen migrate` takes, and then `trygen check`, beside `tsc --noEmit`.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folder, generate } from "../generated-project.js";
import { digits, ratio, table } from "../page.js";
import { bestOf } from "../timing.js";

const root = join(import.meta.dirname, "../..");
const CLI = join(root, "dist/command/cli.js");
const COMPILERS = { 6: "node_modules/typescript", 7: "test/peers/node_modules/typescript-7" };

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function timed(expected, ...args) {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ["--import", REPORT_MEMORY, ...args],
    { cwd: folder, encoding: "utf8" },
  );
  if (status !== 0 || !stdout.startsWith(expected)) throw new Error(stdout + stderr);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1024 };
}

function useCompiler(version) {
  rmSync(join(folder, "node_modules"), { recursive: true, force: true });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(root, COMPILERS[version]), join(folder, "node_modules/typescript"), "junction");
}

const tsc = () => timed("", "node_modules/typescript/bin/tsc", "--noEmit");

/** The cells of tsc and of a command. On TypeScript 7 most of the memory is another process's, which this cannot see. */
function cells(theirs, ours, hasMemory) {
  const cell = (key, unit, run) =>
    `${digits(run[key])} ${unit}${run === ours ? ` (${ratio(ours[key], theirs[key])}×)` : ""}`;
  return [theirs, ours].map(
    (run) => cell("seconds", "s", run) + (hasMemory ? `, ${cell("megabytes", "MB", run)}` : ""),
  );
}

export function command({ rounds }) {
  const rows = [];
  for (const lines of [5000, 50_000]) {
    const files = lines / 100 + 1;
    generate(lines);
    useCompiler(6);
    const migrate = () =>
      timed(`Changed ${files} of ${files} files, with 0 TODOs`, CLI, "migrate", "--write");
    rows.push([`\`migrate\`, ${digits(lines)} lines`, ...cells(tsc(), migrate(), false)]);

    for (const version of Object.keys(COMPILERS)) {
      useCompiler(version);
      const runs = {
        tsc,
        check: () =>
          timed(`Checked ${files} files, and found 0 problems`, CLI, "check", "--strict"),
      };
      const best = bestOf(
        rounds,
        Object.keys(runs),
        (name) => runs[name](),
        ({ seconds }) => seconds,
      );
      rows.push([
        `\`check --strict\`, ${digits(lines)} lines, TypeScript ${version}`,
        ...cells(best.tsc, best.check, version === "6"),
      ]);
    }
  }
  rmSync(folder, { recursive: true });
  return table(["", "`tsc --noEmit`", "the command"], ...rows);
}
