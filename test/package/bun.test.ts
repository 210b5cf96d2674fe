// The compiler's plugin in the real Bun.
import { expect, it } from "vitest";
import { bun, folderWith, prints, withBabel } from "../support/project.js";

const BLOCK = "Either.gen(function* () { return 2 * (yield* Either.right(21)); })";
const WITH_BLOCK = `import { Either } from "trygen"; export const total = (): unknown => ${BLOCK};`;

const files = {
  "a.ts": `import { Either } from "trygen"; import { b } from "./b.tsx"; import c from "./c.cjs"; import d from "./d.js";
    const total = (): unknown => ${BLOCK};
    console.log(String(total()), String(total).includes(".stopped("), b, c, d);`,
  "b.tsx": "export const b: number = 1;",
  "c.cjs": "module.exports = 2;",
  "d.js": "module.exports = 3;",
  "data.ts": `import plain from "./plain.js" with { type: "text" };
    import text from "./text.ts" with { type: "text" };
    import file from "./file.ts" with { type: "file" };
    const later = await import("./later.ts", { with: { type: "text" } });
    console.log([plain, text, await Bun.file(Bun.resolveSync(file, import.meta.dir)).text(), later.default].join("\\n"));`,
  "plain.js": "export const a = 1;",
  "text.ts": WITH_BLOCK,
  "file.ts": WITH_BLOCK,
  "later.ts": WITH_BLOCK,
  "build.js": `import trygen from "trygen/esbuild";
    await Bun.build({ entrypoints: ["a.ts", "data.ts"], outdir: "out", target: "bun", plugins: [trygen()] });`,
  "preload.js": 'import trygen from "trygen/esbuild"; Bun.plugin(trygen());',
};

const COMPILED = prints("Right(42) true 1 2 3");
const UNTOUCHED = prints(files["plain.js"], WITH_BLOCK, WITH_BLOCK, WITH_BLOCK);

it("Bun.build compiles blocks, and leaves a script that is imported as text or as a file", async () => {
  const folder = withBabel(folderWith(files));
  expect(await bun(folder, "build.js")).toEqual(prints());
  expect(await bun(folder, "out/a.js")).toEqual(COMPILED);
  expect(await bun(folder, "out/data.js")).toEqual(UNTOUCHED);
});

it("Bun.plugin does the same at run time", async () => {
  const folder = withBabel(folderWith(files));
  expect(await bun(folder, "--preload", "./preload.js", "a.ts")).toEqual(COMPILED);
  expect(await bun(folder, "--preload", "./preload.js", "data.ts")).toEqual(UNTOUCHED);
});

it("knows that SQLite has refused a COMMIT", async () => {
  const script = `
    import { Database } from "bun:sqlite"; import { mayHaveCommitted, Try } from "trygen";
    const db = new Database(":memory:");
    db.run("pragma foreign_keys = on; create table a (id integer primary key, b references a deferrable initially deferred)");
    const insert = () => Try.of(() => db.run("insert into a values (1, 2)"));
    const result = Try.transaction((commit) => db.transaction(() => commit(insert()))());
    console.log(result.error.code, mayHaveCommitted(result), db.query("select * from a").all().length);`;
  expect(await bun(folderWith({ "a.js": script }), "a.js")).toEqual(
    prints("SQLITE_CONSTRAINT_FOREIGNKEY false 0"),
  );
});
