// `trygen check` never says "clean" about code that it could not see.
import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { tsconfig } from "../migrate/project.js";
import { asNobody, check, checkIn, folderWith, HEAD } from "../command/check.js";

const DROPPED = `${HEAD}save();`;
const unseenIn = ({ stderr }) => stderr.match(/[\w.]+:\d+(?=:\d+ imports)|(?<=imports )[^\s,]+/g);

it("prints its findings, names the import that does not resolve, and exits with 2", () => {
  const outcome = check({
    "a.ts": `${DROPPED}\nimport { pay } from "lib";`,
    "b.ts": 'export * from "lib";',
  });
  expect(outcome).toMatchObject({
    status: 2,
    findings: ["a.ts:2 no-unused-result"],
    stdout: expect.not.stringContaining("Checked"),
    stderr: expect.stringMatching(
      /^trygen: \S*a\.ts:3:21 imports lib \(and in 1 more place\).*build that package.*\n$/,
    ),
  });
});

it("knows each form of import", () => {
  const lines = [
    'import one from "./user.service";',
    'import type { Two } from "two";',
    'import * as three from "lodash.get";',
    'export { four } from "four";',
    'import five = require("five");',
    'type Six = import("six").Six;',
    'const seven = await import("seven");',
    'import eight from "untyped";',
  ];
  const outcome = check({ "a.ts": lines.join("\n"), "node_modules/untyped/index.js": "" });
  const expected = lines.flatMap((line, i) => [`a.ts:${i + 1}`, line.split('"')[1]]);
  expect(unseenIn(outcome).sort()).toEqual(expected.sort());
});

it("takes a call of require for an import in JavaScript alone", () => {
  const text = 'const lib = require("lib");';
  const outcome = check({
    "tsconfig.json": tsconfig({ allowJs: true, checkJs: true }),
    "a.cjs": text,
    "b.ts": `declare function require(name: string): unknown;\nexport ${text}`,
  });
  expect(unseenIn(outcome)).toEqual(["a.cjs:1", "lib"]);
});

it("knows the imports in JavaScript's doc comments", () => {
  const outcome = check({
    "tsconfig.json": tsconfig({ allowJs: true, checkJs: true }),
    "a.js": '/** @import { Repo } from "unbuilt" */\nexport {};',
    "b.js": '/** @param {import("other").Repo} repo */\nexport function f(repo) {}',
    "c.js":
      '/** @import { f } from "./b.js" */\n/** @type {typeof import("./b.js").f} */\nexport let g;',
    "d.ts": '/** @import { Repo } from "unread" */\nexport {};',
  });
  expect([outcome.status, ...unseenIn(outcome)]).toEqual([
    2,
    "a.js:1",
    "unbuilt",
    "b.js:1",
    "other",
  ]);
});

it("lets pass what brings no result, or is known to be missing", () => {
  const text = `import "polyfill"; import {} from "nothing"; await import("effect-only"); void import("later");
    import App from "./App.vue"; import styles from "./a.module.css"; import logo from "./logo.svg"; import raw from "./a?raw";
    // @ts-expect-error it is generated
    import { a } from "generated";
    /* @ts-ignore */

    // A remark.
    import { b } from "ignored";
    import {
      c,
      // @ts-ignore
    } from "long";
    import { d } from "declared"; import { e } from "untyped";`;
  const files = {
    "a.ts": text,
    "env.d.ts": 'declare module "declared";',
    "node_modules/untyped/index.js": "",
    "tsconfig.json": tsconfig({ noImplicitAny: false }),
  };
  expect(check(files)).toMatchObject({ status: 0, stderr: "" });
});

it("follows the imports of a named file, and minds no others", () => {
  const folder = folderWith({
    "a.ts": 'import { pay } from "./b";\npay();',
    "b.ts": '\nexport { pay } from "lib";',
    "c.ts": 'export * from "other";',
  });
  expect(unseenIn(checkIn(join(folder, "a.ts")))).toEqual(["b.ts:2", "lib"]);
});

it("checks what the tsconfig lists: behind a link, outside its folder, and under outDir", () => {
  const folder = folderWith({
    "app/tsconfig.json": tsconfig(
      { outDir: "out" },
      { include: ["linked", "../outside", "out"], exclude: [] },
    ),
    "app/out/a.ts": DROPPED,
    "outside/b.ts": DROPPED,
    "elsewhere/c.ts": DROPPED,
  });
  symlinkSync(join(folder, "elsewhere"), join(folder, "app/linked"), "junction");
  expect(checkIn(join(folder, "app")).findings.sort()).toEqual(
    ["a", "b", "c"].map((name) => `${name}.ts:2 no-unused-result`),
  );
});

it("sees the results of a referenced project that has not been built", () => {
  const { findings } = check({
    "lib/tsconfig.json": tsconfig({ composite: true, outDir: "out" }),
    "lib/a.ts": `${HEAD}export { save };`,
    "tsconfig.json": tsconfig({}, { files: ["b.ts"], references: [{ path: "lib" }] }),
    "b.ts": 'import { save } from "./lib/a";\nsave();',
  });
  expect(findings).toEqual(["b.ts:2 no-unused-result"]);
});

describe.skipIf(!process.getuid)("what may not be read", () => {
  function checkLocked(path, rest) {
    const folder = folderWith({
      "tsconfig.json": tsconfig({}, rest),
      "a.ts": "export {};",
      "deep/locked/b.ts": "",
    });
    checkIn(folder);
    chmodSync(join(folder, path), 0);
    try {
      return asNobody(folder, () => checkIn(folder));
    } finally {
      chmodSync(join(folder, path), 0o755);
    }
  }

  it.each(["deep/locked", "a.ts"])("gets one line and exit 2: %s", (path) => {
    expect(checkLocked(path)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(`^trygen: Cannot read .*${path}. Make it readable.*\n$`),
    });
  });

  it.each(["deep", "**/locked", "deep/l*/**/*"])(
    "does not matter if the tsconfig excludes %s",
    (pattern) => {
      expect(checkLocked("deep/locked", { exclude: [pattern] })).toMatchObject({ status: 0 });
    },
  );
});
