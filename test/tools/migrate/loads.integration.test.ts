// neverthrow by `import()` and by `require`.
import { describe, expect, it } from "vitest";
import { projectWith, tsconfig } from "./project.js";

const inFunction = (body) => `export default async function () {\n  ${body}\n}\n`;
const inCommonJs = (head, body) => `${head}\nexports.default = function () {\n  ${body}\n};\n`;

/** A file's name, its old text, and its new one. */
const REWRITTEN = [
  [
    "ts",
    inFunction(`const { ok } = await import("neverthrow");\n  return ok(1).isOk();`),
    inFunction(`const { Either } = await import("trygen");\n  return Either.right(1).isRight();`),
  ],
  [
    "ts",
    inFunction(
      `const { ok: yes, errAsync, Result } = await import("neverthrow");\n  return [Result.combine([yes(1)]), errAsync(2), { yes }.yes(3)];`,
    ),
    inFunction(
      `const { AsyncEither, Either } = await import("trygen");\n  return [Either.all([Either.right(1)]), AsyncEither.left(2), { yes: Either.right }.yes(3)];`,
    ),
  ],
  [
    "ts",
    inFunction(
      `const nt = await import("neverthrow");\n  const Either = 1;\n  return nt.ok(Either);`,
    ),
    inFunction(
      `const { Either: TrygenEither } = await import("trygen");\n  const Either = 1;\n  return TrygenEither.right(Either);`,
    ),
  ],
  [
    "ts",
    inFunction(`const { ok, limit } = await import("./barrel");\n  return ok(limit);`),
    inFunction(
      `const { limit } = await import("./barrel");\n  const { Either } = await import("trygen");\n  return Either.right(limit);`,
    ),
  ],
  [
    "ts",
    inFunction(
      `const { ok } = await import("neverthrow");\n  const { err } = await import("neverthrow");\n  return [ok(1), err(2), [3].map((err) => err)];`,
    ),
    inFunction(
      `const { Either } = await import("trygen");\n  return [Either.right(1), Either.left(2), [3].map((err) => err)];`,
    ),
  ],
  [
    "ts",
    `import type { Result } from "neverthrow";\n${inFunction(`const { ok } = await import("neverthrow");\n  return ok(1) as Result<1, 2>;`)}`,
    `import type { Either } from "trygen";\n${inFunction(`const { Either } = await import("trygen");\n  return Either.right(1) as Either<2, 1>;`)}`,
  ],
  [
    "ts",
    inFunction(
      `const a = 1, b = 2;\n  const all = await import("./barrel");\n  return [a, b, all.limit];`,
    ),
    inFunction(
      `const a = 1, b = 2;\n  const all = await import("./barrel");\n  return [a, b, all.limit];`,
    ),
  ],
  // In its place, it would hide the import from the line above.
  [
    "ts",
    `import { ok } from "neverthrow";\n${inFunction(`const first = ok(1);\n  const { err } = await import("neverthrow");\n  return [first, err(2)];`)}`,
    `import { Either } from "trygen";\n${inFunction(`const first = Either.right(1);\n  return [first, Either.left(2)];`)}`,
  ],
  [
    "ts",
    inFunction(
      `const { ok } = require("neverthrow") as typeof import("neverthrow");\n  return ok(1);`,
    ),
    inFunction(
      `const { Either } = require("trygen") as typeof import("trygen");\n  return Either.right(1);`,
    ),
  ],
  [
    "cjs",
    inCommonJs(
      `const { ok, err } = require("neverthrow");`,
      `return [ok(1).andThen(err).isErr()];`,
    ),
    inCommonJs(
      `const { Either } = require("trygen");`,
      `return [Either.right(1).flatMap(Either.left).isLeft()];`,
    ),
  ],
  [
    "cjs",
    inCommonJs(`const nt = require("neverthrow");`, `return nt.okAsync(1);`),
    inCommonJs(`const { AsyncEither } = require("trygen");`, `return AsyncEither.right(1);`),
  ],
  [
    "cts",
    `import nt = require("neverthrow");\n${inFunction("return nt.ok(1);")}`,
    `import { Either } from "trygen";\n${inFunction("return Either.right(1);")}`,
  ],
];

/** The old text, and words of its TODO. */
const FLAGGED = [
  [
    inFunction(`const nt = await import("neverthrow");\n  return Object.keys(nt).length > 0;`),
    "still neverthrow's module",
  ],
  [inFunction(`const { ok } = require("neverthrow");\n  return ok(1);`), "still loads neverthrow"],
  [
    inFunction(`const { ok, ...rest } = await import("neverthrow");\n  return [ok, rest].length;`),
    "still loads neverthrow",
  ],
  [inFunction(`return import("neverthrow").then(({ ok }) => !!ok(1));`), "still loads neverthrow"],
  [
    inFunction(`const { Ok } = await import("neverthrow");\n  return Ok.name.length;`),
    "still neverthrow's Ok",
  ],
];

describe("a load", async () => {
  const files = [...REWRITTEN, ...FLAGGED.map(([old]) => ["ts", old])].map(([type, old], i) => [
    `${i}.${type}`,
    old,
  ]);
  const project = projectWith({
    ...Object.fromEntries(files),
    "tsconfig.json": tsconfig({ allowJs: true, noEmit: true, module: "Preserve" }),
    "globals.d.ts": "declare function require(id: string): any;",
    "barrel.ts": `export { ok } from "neverthrow";\nexport const limit = 3;\n`,
    "top.ts": `const { ok } = await import("neverthrow");\nexport const one = ok(1);\n`,
  });
  const look = async () => [project.errors(), await project.outcomes(files.map(([name]) => name))];
  const before = await look();
  project.migrate();

  it.each(REWRITTEN.map((row, i) => [row[1], row[2], i]))(
    "is rewritten with its uses: %s",
    (_, wanted, i) => {
      expect(project.read(files[i][0])).toBe(wanted);
    },
  );

  it("at the top of a module becomes an import", () => {
    expect(project.read("top.ts")).toBe(
      `import { Either } from "trygen";\nexport const one = Either.right(1);\n`,
    );
  });

  it.each(FLAGGED.map((row, i) => [...row, REWRITTEN.length + i]))(
    "stays with its uses, under a TODO: %s",
    (old, words, i) => {
      const [text, todo] = [project.read(files[i][0]), / *\/\/ TODO.*\n/g];
      expect([text.replace(todo, ""), text.match(todo)]).toEqual([
        old,
        [expect.stringContaining(words)],
      ]);
    },
  );

  it("still compiles and does the same, and a second run changes nothing", async () => {
    expect(before[1].filter((outcome) => "thrown" in outcome)).toEqual([]);
    expect(await look()).toEqual([[], before[1]]);
    expect(project.migrate().stdout).toMatch(/^Changed 0 of/);
  });
});
