// Imports, barrels, and the border with a dependency.
import { describe, expect, it } from "vitest";
import { projectWith, tsconfig } from "./project.js";

/** Migrates, and checks that `main.ts` does the same and that all still compiles. */
async function migrated(files, options = {}) {
  const project = projectWith({ "tsconfig.json": tsconfig(options), ...files });
  const before = await project.outcomes(["main.ts"]);
  expect([project.errors(), before[0].thrown]).toEqual([[], undefined]);
  const { stdout } = project.migrate();
  const texts = Object.keys(files).map(project.read).join("\n");
  expect(project.errors(), texts + project.errors()).toEqual([]);
  expect(await project.outcomes(["main.ts"]), texts).toEqual(before);
  expect(stdout, texts).toContain("with 0 TODOs");
  expect(project.migrate().stdout).toContain("Changed 0 of");
  return project;
}

it("keeps a barrel's comments, its lack of semicolons, and all that is not neverthrow's", async () => {
  const project = await migrated({
    "lib.ts": `export {\n  ok,\n  // failures\n  err,\n  // later\n  okAsync,\n} from "neverthrow"\nconst name = String("neverthrow")\nexport { name }\n`,
    "main.ts": `import { err, name, ok, okAsync } from "./lib"\nexport default async () => [ok(1), err(2), await okAsync(name)]\n`,
  });
  const text = project.read("lib.ts");
  for (const kept of ["// failures", "// later", 'String("neverthrow")', "export { name }"])
    expect(text).toContain(kept);
  expect(text).not.toContain(";");
});

describe("an import", async () => {
  const ROWS = [
    [
      `import * as nt from "neverthrow";\nexport const a: nt.Result<1, 2> = nt.ok(1), b = nt.Result.combine([a]);`,
      `import { Either } from "trygen";\nexport const a: Either<2, 1> = Either.right(1), b = Either.all([a]);`,
    ],
    [
      `import { ok as yes, type Result as R } from "neverthrow";\nexport const a: R<1, 2> = yes(1);`,
      `import { Either } from "trygen";\nexport const a: Either<2, 1> = Either.right(1);`,
    ],
    [
      `import type { Result } from "neverthrow";\nimport { ok } from "neverthrow";\nexport const a: Result<1, 2> = ok(1);`,
      `import { Either } from "trygen";\nexport const a: Either<2, 1> = Either.right(1);`,
    ],
    [
      `import type { Ok, Result } from "neverthrow";\nexport type A = Result<1, 2> | Ok<3, 4>;`,
      `import type { Right, Either } from "trygen";\nexport type A = Either<2, 1> | Right<3>;`,
    ],
    [
      `import {\n  // both\n  err,\n  ok,\n  // later\n  okAsync,\n} from "neverthrow";\nexport const a = [ok(1), err(1), okAsync(1)];`,
      `import {\n  // both\n  Either,\n  // later\n  AsyncEither,\n} from "trygen";\nexport const a = [Either.right(1), Either.left(1), AsyncEither.right(1)];`,
    ],
    [
      `import {err, /* kept */ ok} from "neverthrow";\nexport const a = [ok(1), err(1)];`,
      `import {Either /* kept */ } from "trygen";\nexport const a = [Either.right(1), Either.left(1)];`,
    ],
    [
      `import { ok } from "neverthrow";\nimport { Option } from "trygen";\nexport const a = [ok(1), Option.none()];`,
      `import { Either } from "trygen";\nimport { Option } from "trygen";\nexport const a = [Either.right(1), Option.none()];`,
    ],
    [
      `import { ok } from "neverthrow";\nimport { Either as E } from "trygen";\nexport const a = [ok(1), E.left(1)];`,
      `import { Either as E } from "trygen";\nexport const a = [E.right(1), E.left(1)];`,
    ],
    [
      `import type { Either } from "trygen";\nimport { ok } from "neverthrow";\nexport const a: [unknown, Either<1, 1>?] = [ok(1)];`,
      `import { Either } from "trygen";\nexport const a: [unknown, Either<1, 1>?] = [Either.right(1)];`,
    ],
    [
      `import { Either } from "./theirs";\nimport { ok } from "neverthrow";\nexport const a = ok(Either);`,
      `import { Either } from "./theirs";\nimport { Either as TrygenEither } from "trygen";\nexport const a = TrygenEither.right(Either);`,
    ],
    [
      `import { one } from "./theirs";\nexport const a = one.andTee(Number);`,
      `import { Try } from "trygen";\nimport { one } from "./theirs";\nexport const a = one.tap(Try.lift(Number));`,
    ],
    [
      `export const a = (r: typeof import("./theirs").one) => r.andTee(Number);`,
      `import { Try } from "trygen";\nexport const a = (r: typeof import("./theirs").one) => r.tap(Try.lift(Number));`,
    ],
    [
      `"use server";\nexport const a = (r: typeof import("./theirs").one) => r.andTee(Number);`,
      `"use server";\nimport { Try } from "trygen";\nexport const a = (r: typeof import("./theirs").one) => r.tap(Try.lift(Number));`,
    ],
    [
      `import { type Problem } from "./theirs";\nimport { ok, type Ok } from "neverthrow";\nexport const a: Ok<number, Problem> = ok(1);`,
      `import "./theirs";\nimport { Either, type Right } from "trygen";\nexport const a: Right<number> = Either.right(1) as Right<number>;`,
    ],
    [
      `import type { Ok } from "neverthrow";\nimport first, { type Problem } from "./theirs";\nexport const a = (_: Ok<1, Problem>) => first;`,
      `import type { Right } from "trygen";\nimport first from "./theirs";\nexport const a = (_: Right<1>) => first;`,
    ],
  ];
  const project = await migrated(
    {
      "main.ts": `export default () => 1;`,
      "theirs.ts": `import { ok } from "neverthrow";\nexport const Either = 1, one = ok(1);\nexport type Problem = string;\nexport default 2;`,
      ...Object.fromEntries(ROWS.map(([old], i) => [`${i}.ts`, old])),
    },
    { verbatimModuleSyntax: true },
  );

  it.each(ROWS.map((row, i) => [...row, i]))("%s", (_, wanted, i) => {
    expect(project.read(`${i}.ts`)).toBe(wanted);
  });
});

describe("a barrel", async () => {
  const BARRELS = [
    [
      `export * from "neverthrow";`,
      `export { AsyncEither, Either, type Left, type Right } from "trygen";`,
    ],
    [
      `export { ok, okAsync, type Ok, type Result } from "neverthrow";`,
      `export { Either, AsyncEither, type Right } from "trygen";`,
    ],
    [
      `export type { Ok, Result } from "neverthrow";\nexport { ok, okAsync } from "neverthrow";`,
      `export type { Right } from "trygen";\nexport { Either, AsyncEither } from "trygen";`,
    ],
    [
      `import { ok, okAsync, type Ok, type Result } from "neverthrow";\nconst own = 1;\nexport { ok, okAsync, type Ok, type Result, own };`,
      `import { Either, AsyncEither, type Right } from "trygen";\nconst own = 1;\nexport { Either, AsyncEither, type Right, own };`,
    ],
    [`export * from "./barrel0";`, `export * from "./barrel0";`],
    [
      `export { ok, okAsync, type Ok, type Result } from "./barrel1";`,
      `export { Either, AsyncEither, type Right } from "./barrel1";`,
    ],
    [
      `export * from "neverthrow";\nexport const Either = 1;`,
      `export { AsyncEither, type Left, type Right } from "trygen";\nexport const Either = 1;`,
    ],
    [
      `export { ok, okAsync, type Ok, type Result } from "./barrel6";`,
      `export { AsyncEither, type Right } from "./barrel6";\nexport { Either } from "trygen";`,
    ],
  ];
  const user = (i) => `import { ok, okAsync, type Ok, type Result } from "./barrel${i}";
const a: Result<number, 2> = ok(1), b: Ok<number, 2> = ok(2);
export default [a, b.value, okAsync(3)];`;
  const project = await migrated(
    {
      ...Object.fromEntries(
        BARRELS.flatMap(([old], i) => [
          [`barrel${i}.ts`, old],
          [`user${i}.ts`, user(i)],
        ]),
      ),
      "spaces.ts": `export * as nt from "neverthrow";\nexport { ok as yes } from "neverthrow";\nexport type { Result } from "neverthrow";`,
      "types.ts": `export type * from "neverthrow";`,
      "main.ts": `${BARRELS.map((_, i) => `import u${i} from "./user${i}";\n`).join("")}import { nt, yes } from "./spaces";
import * as all from "./barrel0";
import type { Result } from "./types";
const r: Result<number, 1> = yes(1);
export default () => [${BARRELS.map((_, i) => `u${i}`)}, nt.ok(1), all.err(2), r];`,
    },
    { verbatimModuleSyntax: true },
  );

  it.each(BARRELS.map((row, i) => [...row, i]))("%s", (_, wanted, i) => {
    expect(project.read(`barrel${i}.ts`)).toBe(wanted);
  });

  it("is still where its users import from", () => {
    for (const i of [0, 1, 2, 3, 4, 5])
      expect(project.read(`user${i}.ts`).split("\n")[0]).toBe(
        `import { Either, AsyncEither, type Right } from "./barrel${i}";`,
      );
  });

  it("may give its own names and defaults", async () => {
    await migrated({
      "result.ts": `import * as nt from "neverthrow";
export const ok = nt.ok, fail = nt.err;
export type Result<T, E = Error> = nt.Result<T, E>;
export type Later<T> = nt.ResultAsync<T, Error>;`,
      "main.ts": `import { fail, ok, type Result } from "./result";
const f = (n: number): Result<number> => (n ? ok(n) : fail(new Error("zero")));
export default () => [f(1).map((n) => n + 1), f(0).isErr(), ok<number, string>(1), ok(2).value, fail()];`,
    });
  });
});

describe("a dependency's result", () => {
  const library = {
    "node_modules/bank/package.json": `{ "name": "bank", "main": "index.js" }`,
    "node_modules/bank/index.js": `import { err, errAsync, ok } from "neverthrow";
export const check = (n) => (n ? ok(n) : err("zero")), pay = () => errAsync("late"), load = async () => ok(2), last = ok(3), same = (x) => x;`,
    "node_modules/bank/index.d.ts": `import type { Result, ResultAsync } from "neverthrow";
export function check(n: number): Result<number, string>;
export function pay(): ResultAsync<number, string>;
export function load(): Promise<Result<number, string>>;
export const last: Result<number, string>;
export function same<T>(x: T): T;
export function history(): Result<number, string>[];
export function record(result: Result<number, string>): void;`,
  };

  it("is converted at the border", async () => {
    const project = await migrated({
      ...library,
      "main.ts": `import * as bank from "bank";
import { check, last, load, pay, same } from "bank";
import { ok, safeTry } from "neverthrow";
export default async () => {
  check(1);
  const block = safeTry(async function* () { return ok((yield* check(1)) + (yield* pay())); });
  return [block, check(0).mapErr((e) => e + "!"), (await load()).isOk(), last.unwrapOr(0), bank.last.isOk(), same(ok(1)).isOk()];
};`,
    });
    expect(project.read("main.ts")).toContain("  check(1);\n");
    expect(project.read("node_modules/bank/index.d.ts")).toBe(
      library["node_modules/bank/index.d.ts"],
    );
  });

  it("gets a TODO where it is given one, or gives many", () => {
    const project = projectWith({
      ...library,
      "main.ts": `import { history, record } from "bank";\nimport { ok } from "neverthrow";\nrecord(ok(1));\nexport const all = history();\n`,
    });
    expect(project.migrate().stdout).toMatch(
      /with 2 TODOs.*\n.*:3: This dependency takes.*\n.*:5: This dependency gives/,
    );
    expect(project.migrate().stdout).toContain("Changed 0 of");
  });
});
