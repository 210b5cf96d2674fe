// How long `trygen migrate` takes, and then the rules on each host, beside `tsc --noEmit`.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import trygen from "../../dist/eslint/index.js";
import { LanguageServer } from "../../test/support/language-server.js";
import { folder, generate } from "../generated-project.js";
import { digits, ratio, table } from "../page.js";
import { bestOf, median } from "../timing.js";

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
  symlinkSync(
    join(root, "test/peers/node_modules/oxlint"),
    join(folder, "node_modules/oxlint"),
    "junction",
  );
}

function setUpOxlint() {
  const config = {
    jsPlugins: [join(root, "dist/eslint/index.js")],
    categories: { correctness: "off" },
    rules: trygen.configs.strict.rules,
  };
  writeFileSync(join(folder, ".oxlintrc.json"), JSON.stringify(config));
}

const migrate = (files) =>
  timed(`Changed ${files} of ${files} files, with 0 TODOs`, CLI, "migrate", "--write");

/** The milliseconds from an edit of a file of 200 lines to its findings, in a project of 10,000. */
async function editInAnEditor() {
  generate(10_000);
  useCompiler(6);
  migrate(101);
  useCompiler(7);
  setUpOxlint();
  const [first, second] = ["0.ts", "1.ts"].map((name) => readFileSync(join(folder, name), "utf8"));
  const text = `${first}${second.replace(/^import .*/gm, "")}check0({ id: 1, name: "", key0: true });`;
  const server = await new LanguageServer(folder).start();
  await server.editUntilReported("0.ts", text);
  const times = [];
  for (let i = 0; i < 30; i++) {
    const start = performance.now();
    const found = await server.edit("0.ts", `${"\n".repeat(i)}${text}`);
    times.push(performance.now() - start);
    if (found.length !== 1) throw new Error(JSON.stringify(found));
  }
  await server.stop();
  return median(times);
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

export async function command({ rounds }) {
  const rows = [];
  for (const lines of [5000, 50_000]) {
    const files = lines / 100 + 1;
    const sources = Array.from({ length: files - 1 }, (_, i) => `${i}.ts`);
    generate(lines);
    useCompiler(6);
    setUpOxlint();
    rows.push([`\`migrate\`, ${digits(lines)} lines`, ...cells(tsc(), migrate(files), false)]);

    for (const version of Object.keys(COMPILERS)) {
      useCompiler(version);
      const runs = {
        tsc,
        check: () =>
          timed(`Checked ${files} files, and found 0 problems`, CLI, "check", "--strict"),
        ...(version === "7" && {
          oxlint: () => timed("", "node_modules/oxlint/bin/oxlint", "--no-ignore", ...sources),
        }),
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
      if (best.oxlint)
        rows.push([
          `the same under oxlint`,
          "",
          `${digits(best.oxlint.seconds)} s (${ratio(best.oxlint.seconds, best.check.seconds)}× \`check\`)`,
        ]);
    }
  }
  rows.push(["one edit in an editor, TypeScript 7", "", `${digits(await editInAnEditor())} ms`]);
  rmSync(folder, { recursive: true });
  return table(["", "`tsc --noEmit`", "the command"], ...rows);
}
