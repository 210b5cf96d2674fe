// The flags with which a team turns `trygen check` on.
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import trygen from "trygen/eslint";
import tseslint from "typescript-eslint";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { asNobody, check, checkIn, folderWith, HEAD } from "./check.js";

const refusal = (words) => ({
  status: 2,
  stdout: "",
  stderr: expect.stringMatching(`^trygen: .*${words}.*\n$`),
});

const FIXABLE = `${HEAD}// é😀\nexport const a = Try.gen(function* () {\n\tsave();  \n  if (Date.now()) yield Try.failure("ñ");\n  yield save();\n});`;
const FIXED = FIXABLE.replace("yield Try", "return yield* Try").replace(
  "yield save",
  "yield* save",
);

describe("--fix", () => {
  it("applies the fixes and no suggestion, and keeps every other byte", () => {
    const forms = {
      "plain.ts": (text) => Buffer.from(text),
      "windows.ts": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
      "wide.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    };
    const entries = Object.entries(forms);
    const folder = folderWith(
      Object.fromEntries(entries.map(([name, save]) => [name, save(FIXABLE)])),
    );
    const { status, findings } = checkIn(folder, "--fix");
    expect([status, findings]).toEqual([
      1,
      entries.map(([name]) => `${name}:4 no-unused-result`).sort(),
    ]);
    for (const [name, save] of entries)
      expect(readFileSync(join(folder, name))).toEqual(save(FIXED));
  });

  it("keeps a file's mode and a link, and does not touch a file that has no fix", () => {
    const folder = folderWith({ "real.txt": FIXABLE, "b.ts": `${HEAD}save();` });
    chmodSync(join(folder, "real.txt"), 0o750);
    symlinkSync("real.txt", join(folder, "a.ts"));
    const before = statSync(join(folder, "b.ts"));
    checkIn(folder, "--fix");
    expect([
      lstatSync(join(folder, "a.ts")).isSymbolicLink(),
      statSync(join(folder, "a.ts")).mode & 0o777,
    ]).toEqual([true, 0o750]);
    expect(readFileSync(join(folder, "real.txt"), "utf8")).toBe(FIXED);
    expect(statSync(join(folder, "b.ts")).ctimeMs).toBe(before.ctimeMs);
  });

  it("applies a fix that lies inside another", () => {
    const text = `${HEAD}void Try.gen(function* () { yield Try.success(yield save()); });`;
    const folder = folderWith({ "a.ts": text });
    expect(checkIn(folder, "--fix").status).toBe(0);
    expect(readFileSync(join(folder, "a.ts"), "utf8")).toBe(text.replaceAll("yield", "yield*"));
  });

  it("writes nothing if a file's encoding cannot be kept", () => {
    const latin = Buffer.from(FIXABLE.replace("😀", ""), "latin1");
    const folder = folderWith({ "a.ts": FIXABLE, "b.ts": latin });
    expect(checkIn(folder, "--fix")).toMatchObject(refusal("Cannot fix .*b.ts.*UTF-8"));
    expect(["a.ts", "b.ts"].map((name) => readFileSync(join(folder, name)))).toEqual([
      Buffer.from(FIXABLE),
      latin,
    ]);
  });

  it.skipIf(!process.getuid)(
    "writes nothing, and leaves nothing behind, if a file may not be written",
    () => {
      const folder = folderWith({ "a.ts": FIXABLE, "b.ts": FIXABLE });
      checkIn(folder);
      chmodSync(join(folder, "a.ts"), 0o666);
      chmodSync(join(folder, "b.ts"), 0o444);
      const before = readdirSync(folder);
      expect(asNobody(folder, () => checkIn(folder, "--fix"))).toMatchObject(
        refusal("Cannot write .*b.ts"),
      );
      expect([readdirSync(folder), readFileSync(join(folder, "a.ts"), "utf8")]).toEqual([
        before,
        FIXABLE,
      ]);
    },
  );
});

describe("--format", () => {
  it("json prints only the findings, as ESLint has them", () => {
    const folder = folderWith({
      "a.ts": FIXABLE,
      "clean.ts": "export {};",
      "broken.ts": "const = ;",
    });
    const { status, stdout } = checkIn(folder, "--format", "json");
    const [a, broken, ...others] = JSON.parse(stdout);
    const config = { ...trygen.configs.recommended, languageOptions: { parser: tseslint.parser } };
    const messages = new Linter({ cwd: folder }).verify(FIXABLE, config, join(folder, "a.ts"));
    expect([status, others]).toEqual([1, []]);
    expect(a).toMatchObject({
      filePath: join(folder, "a.ts"),
      errorCount: 3,
      warningCount: 0,
      fixableErrorCount: 2,
    });
    expect(messages).toMatchObject(a.messages);
    expect(broken).toMatchObject({
      fatalErrorCount: 1,
      messages: [{ ruleId: null, fatal: true, line: 1 }],
    });
  });

  it("github prints a workflow command for each finding, in which a file's name stays text", () => {
    const folder = folderWith({
      "a,b: 100%\n::notice::c.ts": `${HEAD}  save();`,
      "d.ts": "const = ;",
    });
    vi.stubEnv("GITHUB_WORKSPACE", folder);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(checkIn(folder, "--format=github").stdout.split("\n")).toEqual([
      expect.stringMatching(
        /^::error file=a%2Cb%3A 100%25%0A%3A%3Anotice%3A%3Ac\.ts,line=2,col=3,endLine=2,endColumn=9,title=trygen\/no-unused-result::This Try is dropped, so/,
      ),
      expect.stringMatching(/^::error file=d.ts,line=1,.*title=trygen::Parsing error: /),
      "Checked 2 files, and found 2 problems.",
      "",
    ]);
  });

  it("no line on stderr is broken by a file's name", () => {
    const { stderr } = check({ "a\n::error::b.ts": 'export * from "gone";' }, "--format", "github");
    expect(stderr).toMatch(/^trygen: [^\n]*\n$/);
  });
});

it("--off turns rules off, with the prefix or without", () => {
  const files = { "a.ts": `${FIXABLE}\nexport const list = [...save()];` };
  const flags = ["--strict", "--off", "no-unused-result", "--off=trygen/require-yield-star"];
  expect(check(files, ...flags).findings).toEqual(["a.ts:8 no-iterated-result"]);
});

describe("a baseline", () => {
  const STORED = readFileSync(new URL("fixtures/baseline-v1.json", import.meta.url), "utf8");
  const OLD = {
    "deep/b é.ts": `${HEAD}save();`,
    "a.ts": `${HEAD}save();\nsave();\nexport const list = [...save()];`,
  };

  function projectWith(files) {
    const folder = folderWith({ ...OLD, "baseline.json": STORED, ...files });
    const file = join(folder, "baseline.json");
    const runOn = (names, ...flags) =>
      checkIn(...names.map((name) => join(folder, name)), "--baseline", file, ...flags);
    return {
      folder,
      file,
      runOn,
      run: (...flags) => runOn(["."], "--strict", ...flags),
      read: () => readFileSync(file, "utf8"),
    };
  }

  it.each([["missing"], ["broken"]])(
    "is written anew if it is %s, with sorted keys and paths from itself",
    (state) => {
      const { file, run, read } = projectWith({ "baseline.json": "<<<<<<< ours" });
      if (state === "missing") rmSync(file);
      expect(run("--update-baseline")).toMatchObject({ status: 0, stderr: "", findings: [] });
      expect(read()).toBe(STORED);
    },
  );

  it("of format 1 accepts the old findings, also with a byte-order mark and CRLF", () => {
    const { run } = projectWith({ "baseline.json": `\uFEFF${STORED.replaceAll("\n", "\r\n")}` });
    expect(run()).toMatchObject({
      status: 0,
      stderr: "",
      stdout: "Checked 2 files, and found 0 problems. The baseline accepts 4 findings.\n",
    });
  });

  it("reports all of a rule's findings in a file that has one more, and those of a new file", () => {
    const { run, read } = projectWith({
      "a.ts": `${OLD["a.ts"]}\nsave();`,
      "c.ts": `${HEAD}save();`,
    });
    const { status, findings } = run();
    expect([status, findings, read()]).toEqual([
      1,
      ["a.ts:2", "a.ts:3", "a.ts:5", "c.ts:2"].map((place) => `${place} no-unused-result`),
      STORED,
    ]);
  });

  it("says to update where a file has fewer, or is gone", () => {
    const { folder, run, read } = projectWith({ "a.ts": `${HEAD}save();` });
    rmSync(join(folder, "deep"), { recursive: true });
    expect(run()).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^trygen: .*in a.ts and 1 more file.*--update-baseline.\n$/),
    });
    run("--update-baseline");
    expect(JSON.parse(read())).toEqual({ "a.ts": { "trygen/no-unused-result": { count: 1 } } });
  });

  it("changes only the entries of the files that are named, and of the rules that ran", () => {
    const { runOn, read } = projectWith({ "a.ts": "export {};", "deep/b é.ts": "export {};" });
    expect(runOn(["a.ts"], "--update-baseline")).toMatchObject({ status: 0, stderr: "" });
    const expected = JSON.parse(STORED);
    delete expected["a.ts"]["trygen/no-unused-result"];
    expect(JSON.parse(read())).toEqual(expected);
  });

  it("keeps the entries of another project that shares it, and drops those of a file that this one has left out", () => {
    const { runOn, read } = projectWith({
      "deep/tsconfig.json": '{ "extends": "../tsconfig.json", "files": ["c.ts"] }',
      "deep/c.ts": "export {};",
    });
    runOn(["deep"], "--strict", "--update-baseline");
    expect(Object.keys(JSON.parse(read()))).toEqual(["a.ts"]);
  });

  it.each([
    ["{", "JSON"],
    ["[]", "it is not an object"],
    ['{ "a.ts": null }', "a.ts is not an object"],
    [
      '{ "a.ts": { "trygen/no-unused-result": { "count": "2" } } }',
      "no count that is a whole number",
    ],
  ])("is refused if it is %s, even for an update of some files", (text, words) => {
    const { run, runOn, read } = projectWith({ "baseline.json": text });
    for (const outcome of [run(), runOn(["a.ts"], "--update-baseline")])
      expect(outcome).toMatchObject(refusal(`Cannot use the baseline .*${words}`));
    expect(read()).toBe(text);
  });

  it.each([
    ['export * from "gone";', "imports gone"],
    ["const = ;", "syntax error"],
  ])("is not written by a run that cannot see %s", (text, words) => {
    const { run, read } = projectWith({ "a.ts": text });
    expect(run("--update-baseline")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
    expect(read()).toBe(STORED);
  });

  it("hides no syntax error", () => {
    expect(projectWith({ "a.ts": "const = ;" }).run()).toMatchObject({ status: 1, stderr: "" });
  });

  it.each(["no/such/folder.json", "deep"])("cannot be written to %s", (path) => {
    const folder = folderWith(OLD);
    writeFileSync(join(folder, "a.ts"), "export {};");
    expect(checkIn(folder, "--baseline", join(folder, path), "--update-baseline")).toMatchObject(
      refusal("Cannot write"),
    );
    expect(existsSync(join(folder, "no"))).toBe(false);
  });
});
