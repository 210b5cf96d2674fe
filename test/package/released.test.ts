// Each release beside today's package. They are taken from the git history.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, expect, it } from "vitest";
import {
  folderWith,
  node,
  prints,
  root,
  run,
  tool,
  tsconfig,
  withBabel,
} from "../support/project.js";

const RELEASES = ["6e2c5e4", "16e5669", "593e0e0", "1cb0f80", "5b2e124"];
const git = (...args) => spawnSync("git", args, { cwd: root, encoding: "utf8" });

beforeAll(() => {
  const missing = RELEASES.filter((release) => git("cat-file", "-e", release).status !== 0);
  if (missing.length > 0)
    throw new Error(
      `This clone lacks the released commits ${missing.join(", ")}, so nothing can be compared with them. Run: git fetch --unshallow`,
    );
});

it("the type tests of the last release are as they were", () => {
  const changed = git("diff", "--name-only", "--diff-filter=MDR", RELEASES.at(-1), "type-tests");
  expect(changed).toMatchObject({ status: 0, stdout: "" });
});

/** Each of one copy's blocks, on the other's values. */
const blocksOf = (a, b) => `
  console.log(String([
    ${a}.Option.gen(function* () { return yield* ${b}.Option.some(1); }),
    ${a}.Option.gen(function* () { return yield* ${b}.Option.none(); }),
    ${a}.Try.gen(function* () { return (yield* ${b}.Validated.valid(1)) + (yield* ${b}.Try.success(1)); }),
    ${a}.Either.gen(function* () { return yield* ${b}.Either.left("gone"); }),
    await ${a}.Either.gen(async function* () { return yield* ${b}.AsyncEither.right(3); }),
    await ${a}.Try.gen(async function* () { return yield* ${b}.Future.failure(new Error("boom")); }),
    [...today.Either.stream(function* () { yield ${b}.Try.success(4); yield* ${b}.Either.left("end"); })()],
  ]));`;
const RESULTS =
  'Some(1),None,Success(2),Left("gone"),Right(3),Failure(Error: boom),Right(4),Left("end")';

const TYPES = [
  "Try<1>",
  "Either<1, 2>",
  "Option<1>",
  "Validated<1, 2>",
  "Future<1>",
  "AsyncEither<1, 2>",
];

it.each(RELEASES)(
  "the values of %s and today's work in each other's blocks, compiled too, and it takes today's types",
  async (release) => {
    const folder = withBabel(
      folderWith(
        {
          "a.ts": `import * as today from "trygen"; import * as released from "./src/index.js";
        ${blocksOf("today", "released")} ${blocksOf("released", "today")}
        ${TYPES.map((type) => `(value: today.${type}): released.${type} => value;`).join(" ")}
        ${release === RELEASES[0] ? "" : TYPES.map((type) => `(value: released.${type}): today.${type} => value;`).join(" ")}`,
          "tsconfig.json": tsconfig({ noEmit: true, skipLibCheck: true, types: ["node"] }),
          "build.js": `import { build } from "esbuild"; import trygen from "trygen/esbuild";
        await build({ entryPoints: ["a.ts"], outfile: "compiled.js", bundle: true, format: "esm", plugins: [trygen()] });`,
        },
        ["esbuild", "@types/node"],
      ),
    );
    await run(
      root,
      "git",
      "archive",
      "-o",
      join(folder, "released.tar"),
      release,
      "src",
      ":!src/check",
      ":!src/command",
      ":!src/eslint",
      ":!src/compiler",
      ":!src/migrate",
    );
    await run(folder, "tar", "-xf", "released.tar");
    expect(await tool(folder, "typescript/bin/tsc")).toEqual(prints());

    buildSync({
      absWorkingDir: folder,
      entryPoints: ["a.ts"],
      outfile: "plain.js",
      bundle: true,
      format: "esm",
    });
    expect(await node(folder, "build.js")).toEqual(prints());
    for (const file of ["plain.js", "compiled.js"])
      expect(await node(folder, file)).toEqual(prints(RESULTS, RESULTS));
  },
);

it.each(RELEASES.slice(1))(
  "what the compiler of %s makes runs on today's runtime",
  async (release) => {
    const folder = withBabel(
      folderWith({
        "a.js": `import * as today from "trygen"; ${blocksOf("today", "today")}`,
        "build.js": `import { transformFileSync } from "@babel/core"; import plugin from "./plugin.js";
        console.log(transformFileSync("a.js", { plugins: [plugin] }).code);`,
      }),
    );
    await run(root, "git", "archive", "-o", join(folder, "released.tar"), release, "src/compiler");
    await run(folder, "tar", "-xf", "released.tar");
    const entry = ["plugins/babel.ts", "babel.ts"]
      .map((file) => join(folder, "src/compiler", file))
      .find(existsSync);
    buildSync({
      entryPoints: [entry],
      outfile: join(folder, "plugin.js"),
      bundle: true,
      format: "esm",
      packages: "external",
    });

    const { stdout: compiled } = await node(folder, "build.js");
    expect(compiled).toContain('"trygen/runtime"');
    expect(await node(folderWith({ "a.js": compiled }), "a.js")).toEqual(prints(RESULTS));
  },
);
