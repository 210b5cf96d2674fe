// The docs' recipes for an editor, in new projects on TypeScript 7, with the real linters.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import plugin from "../../src/tools/eslint/index.js";
import { afterAll, beforeAll, describe, expect, inject, it } from "vitest";
import peers from "../peers/package.json" with { type: "json" };
import { blocksOf, read } from "../support/docs.js";
import { LanguageServer } from "../support/language-server.js";
import { run, tsconfig } from "../support/project.js";

const PAGE = "docs/eslint.md";
const [, OXLINTRC] = /^```json\n(\{\n {2}"jsPlugins"[^]*?)^```/m.exec(read(PAGE));

const STORE = 'import { Try } from "trygen";\nexport const save = () => Try.of(() => 1);\n';
const HEAD = 'import { Try } from "trygen";\nimport { save } from "./store.js";\n';
const CLEAN = `${HEAD}export const saved = Try.all([save()]);\n`;
const STARLESS = `${HEAD}export const é = ["😀", Try.gen(function* () { log("日本語"); yield save(); })];\ndeclare function log(text: string): void;\n`;

/** A project outside the checkout, with only our tarball and these packages. */
async function freshProject(packages, files) {
  const folder = mkdtempSync(join(tmpdir(), "trygen-é-"));
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  const all = {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": tsconfig(),
    "store.ts": STORE,
    ...files,
  };
  for (const [name, text] of Object.entries(all)) write(name, text);
  const typescript = peers.dependencies["typescript-7"].replace("npm:", "");
  const flags = ["--prefer-offline", "--no-audit", "--no-fund"];
  expect(
    await run(folder, "npm", "install", ...flags, inject("tarball"), typescript, ...packages),
  ).toMatchObject({ status: 0 });
  const npx = (...args) => run(folder, "npx", "--no", "--", ...args);
  return { folder, write, npx, read: (name) => readFileSync(join(folder, name), "utf8") };
}

const processes = () =>
  execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss=,stat=,args="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , , state]) => !state.startsWith("Z"))
    .map(([pid, parent, kilobytes, , ...args]) => ({
      pid: +pid,
      parent: +parent,
      megabytes: kilobytes / 1024,
      args: args.join(" "),
    }));

describe("oxlint", () => {
  let project;
  beforeAll(async () => {
    project = await freshProject([`oxlint@${peers.dependencies.oxlint}`], {
      ".oxlintrc.json": OXLINTRC,
      "tsconfig.json": JSON.stringify({ ...JSON.parse(tsconfig()), exclude: ["packages"] }),
      "app.ts": CLEAN,
    });
    return () => rmSync(project.folder, { recursive: true });
  });
  const running = () =>
    processes().filter(({ args }) => args.includes(project.folder.split("-").at(-1)));

  it("has every rule in the docs' config, and the docs name the version that is tested", () => {
    expect(JSON.parse(OXLINTRC).rules).toEqual({
      ...plugin.configs.strict.rules,
      "require-yield": "off",
    });
    expect(read(PAGE)).toContain(`oxlint ${peers.dependencies.oxlint.replace(/\.\d+$/, "")}`);
  });

  it("reports, fixes and suggests on the command line, and leaves no process behind", async () => {
    const text = `\uFEFF${STARLESS.replace("yield save();", "yield save(); save();").replaceAll("\n", "\r\n")}`;
    project.write("cli.ts", text);
    const rules = async (...flags) => {
      const { status, stdout } = await project.npx("oxlint", "--format", "json", ...flags);
      return [
        status,
        ...JSON.parse(stdout)
          .diagnostics.map(({ code }) => code)
          .sort(),
      ];
    };
    expect(await rules()).toEqual([1, "trygen(no-unused-result)", "trygen(require-yield-star)"]);
    expect(await rules("--fix")).toEqual([1, "trygen(no-unused-result)"]);
    expect(project.read("cli.ts")).toBe(text.replace("yield save", "yield* save"));
    await rules("--fix-suggestions");
    expect(project.read("cli.ts")).toBe(
      text.replace("yield save(); save", "yield* save(); yield* save"),
    );
    expect(await rules()).toEqual([0]);
    await expect.poll(running, { timeout: 5000 }).toEqual([]);
  });

  describe("in an editor", () => {
    let server;
    const rulesIn = async (name, text) => (await server.edit(name, text)).map(({ code }) => code);
    const DROPPED = ["trygen(no-unused-result)"];
    beforeAll(async () => {
      server = await new LanguageServer(project.folder).start();
      await server.editUntilReported("app.ts", `${CLEAN}save();`);
    });
    afterAll(() => server.process.kill());

    it("reports a dropped result in unsaved text, until it is mended", async () => {
      expect(await server.edit("app.ts", `${CLEAN}/* é😀 */ save();`)).toMatchObject([
        {
          message: expect.stringContaining("This Try is dropped"),
          range: { start: { line: 3, character: 10 }, end: { line: 3, character: 16 } },
        },
      ]);
      expect(await rulesIn("app.ts", `${CLEAN}void save();`)).toEqual([]);
      expect(project.read("app.ts")).toBe(CLEAN);
    });

    it("offers a quick fix, at the right place after text that is not ASCII", async () => {
      const [found] = await server.edit("app.ts", STARLESS);
      const [{ edit }] = await server.actionsFor("app.ts", found);
      const [[{ range, newText }]] = Object.values(edit.changes);
      const line = STARLESS.split("\n")[range.start.line];
      expect(line.slice(0, range.start.character) + newText + line.slice(range.end.character)).toBe(
        line.replace("yield", "yield*"),
      );
    });

    it("sees within two seconds that another file has changed on disk", async () => {
      for (const [store, rules] of [
        ["export const save = () => 1;", []],
        [STORE, DROPPED],
      ]) {
        project.write("store.ts", store);
        await sleep(2000);
        expect(await rulesIn("app.ts", `${CLEAN}save();`)).toEqual(rules);
      }
    });

    it("checks a new file at once", async () => {
      project.write("new.ts", "");
      expect(await rulesIn("new.ts", `${CLEAN}save();`)).toEqual(DROPPED);
    });

    it("gives each file of a monorepo the types of its own tsconfig", async () => {
      for (const [name, store] of Object.entries({ a: STORE, b: "export const save = () => 1;" })) {
        project.write(
          `packages/${name}/tsconfig.json`,
          tsconfig({ paths: { "#store": ["./store.ts"] } }),
        );
        project.write(`packages/${name}/store.ts`, store);
        project.write(`packages/${name}/main.ts`, "");
      }
      const text = 'import { save } from "#store";\nsave();';
      expect([
        await rulesIn("packages/a/main.ts", text),
        await rulesIn("packages/b/main.ts", text),
      ]).toEqual([DROPPED, []]);
    });

    const family = () =>
      processes().filter(({ pid, parent }) => [pid, parent].includes(server.process.pid));

    it("does not grow over five hundred edits", async () => {
      const lines = Array.from(
        { length: 30 },
        (_, i) => `export const row${i} = save().map((n) => n + ${i});\n`,
      ).join("");
      const sizes = [];
      for (let edits = 1; edits <= 500; edits++) {
        expect(await rulesIn("app.ts", `${CLEAN}${lines}save(); // ${edits}`)).toEqual(DROPPED);
        if (edits % 25 === 0)
          sizes.push(family().reduce((sum, { megabytes }) => sum + megabytes, 0));
      }
      // Both processes collect their garbage only now and then, so the lows of two stretches are compared.
      expect(Math.min(...sizes.slice(-6)) - Math.min(...sizes.slice(6, 12))).toBeLessThan(20);
    });

    it("has one compiler for all those projects, which ends with it", async () => {
      expect(family()).toHaveLength(2);
      await server.stop();
      await expect.poll(running, { timeout: 5000 }).toEqual([]);
    });
  });

  it("leaves no compiler behind when the editor kills it", async () => {
    const server = await new LanguageServer(project.folder).start();
    await server.editUntilReported("app.ts", `${CLEAN}save();`);
    expect(running()).toHaveLength(2);
    server.process.kill("SIGKILL");
    await expect.poll(running, { timeout: 5000 }).toEqual([]);
  });

  it("beside it, the command passes with a baseline of old findings, and fails on one new one", async () => {
    const check = async (...flags) =>
      (
        await project.npx(
          "trygen",
          "check",
          "--strict",
          "--baseline",
          "trygen-baseline.json",
          ...flags,
        )
      ).status;
    project.write("old.ts", `${CLEAN}save();\nsave();`);
    expect([await check("--update-baseline"), await check()]).toEqual([0, 0]);
    project.write("app.ts", `${CLEAN}save();`);
    expect(await check()).toBe(1);
  });
});

it("ESLint reports and fixes on TypeScript 7, with the docs' packages and config", async () => {
  const [, packages] = /^npm install --save-dev (eslint @babel.*)/m.exec(read(PAGE));
  const { code } = blocksOf(PAGE).find((block) => block.code.includes("@babel/eslint-parser"));
  const decorated =
    "const route = (..._: unknown[]) => {};\nexport class Page { @route show(): void { save(); } }\n";
  const project = await freshProject(packages.split(" "), {
    "eslint.config.js": code,
    "app.ts": STARLESS + decorated,
  });
  const { stdout } = await project.npx("eslint", "--fix", "--format", "json");
  expect(JSON.parse(stdout).flatMap(({ messages }) => messages)).toMatchObject([
    { ruleId: "trygen/no-unused-result", line: 6 },
  ]);
  expect(project.read("app.ts")).toBe(STARLESS.replace("yield", "yield*") + decorated);
  rmSync(project.folder, { recursive: true });
});
