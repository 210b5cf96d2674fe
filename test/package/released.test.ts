// The first release beside today's package. It is taken from the git history, which a shallow clone lacks.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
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

const RELEASE = "6e2c5e4";
const hasHistory = spawnSync("git", ["cat-file", "-e", RELEASE], { cwd: root }).status === 0;

/** Each of one copy's blocks, on the other's values. */
const blocksOf = (a, b) => `
  console.log(String([
    ${a}.Option.gen(function* () { return yield* ${b}.Option.some(1); }),
    ${a}.Option.gen(function* () { return yield* ${b}.Option.none(); }),
    ${a}.Try.gen(function* () { return (yield* ${b}.Validated.valid(1)) + (yield* ${b}.Try.success(1)); }),
    ${a}.Either.gen(function* () { return yield* ${b}.Either.left("gone"); }),
    await ${a}.Either.gen(async function* () { return yield* ${b}.AsyncEither.right(3); }),
    await ${a}.Try.gen(async function* () { return yield* ${b}.Future.failure(new Error("boom")); }),
  ]));`;
const RESULTS = 'Some(1),None,Success(2),Left("gone"),Right(3),Failure(Error: boom)';

const TYPES = [
  "Try<1>",
  "Either<1, 2>",
  "Option<1>",
  "Validated<1, 2>",
  "Future<1>",
  "AsyncEither<1, 2>",
];

it.skipIf(!hasHistory)(
  "its values and today's work in each other's blocks, compiled too, and it takes today's types",
  async () => {
    const folder = withBabel(
      folderWith(
        {
          "a.ts": `import * as today from "trygen"; import * as first from "./src/index.js";
        ${blocksOf("today", "first")} ${blocksOf("first", "today")}
        ${TYPES.map((type) => `(value: today.${type}): first.${type} => value;`).join(" ")}`,
          "tsconfig.json": tsconfig({ noEmit: true, skipLibCheck: true }),
          "build.js": `import { build } from "esbuild"; import trygen from "trygen/esbuild";
        await build({ entryPoints: ["a.ts"], outfile: "compiled.js", bundle: true, format: "esm", plugins: [trygen()] });`,
        },
        ["esbuild"],
      ),
    );
    await run(
      root,
      "git",
      "archive",
      "-o",
      join(folder, "first.tar"),
      RELEASE,
      "src",
      ":!src/eslint",
    );
    await run(folder, "tar", "-xf", "first.tar");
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
