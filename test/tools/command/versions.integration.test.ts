import { expect, it } from "vitest";
import { PACKAGES, projectWith } from "../migrate/project.js";

const installed = (name) => PACKAGES[name] ?? `test/peers/node_modules/${name}`;

it.each([
  ["typescript-5.4", "neverthrow"],
  ["typescript", "neverthrow-6"],
  ["typescript", "neverthrow-7"],
])("works with %s and %s", async (typescript, neverthrow) => {
  const project = projectWith(
    {
      "a.ts": `import { err, ok, Result, ResultAsync, safeTry } from "neverthrow";
export default () => [
  Result.combine([ok(1), err("e")]).mapErr((e) => e.length),
  ResultAsync.fromSafePromise(Promise.resolve(1)).andThen((n) => ok(n + 1)),
  safeTry(function* () { return ok(yield* ok(1).safeUnwrap()); }),
];`,
    },
    {
      typescript: installed(typescript),
      neverthrow: installed(neverthrow),
    },
  );
  const before = await project.outcomes(["a.ts"]);
  expect(project.migrate().stdout).toContain("Changed 1 of 1 file, with 0 TODOs.");
  expect([project.errors(), await project.outcomes(["a.ts"])]).toEqual([[], before]);
});

it("exits with 2 and one line for TypeScript 7, and writes nothing", () => {
  const old = 'import { ok } from "neverthrow";\nexport const one = ok(1);\n';
  const project = projectWith(
    { "a.ts": old },
    { ...PACKAGES, typescript: installed("typescript-7") },
  );
  expect(project.migrate()).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(
      /^trygen: .*TypeScript 7.* has no API.*@typescript\/typescript6\n$/,
    ),
  });
  expect(project.read("a.ts")).toBe(old);
});

it("migrates on TypeScript 7 with the package of the old API", () => {
  const project = projectWith(
    { "a.ts": 'import { ok } from "neverthrow";\nexport const one = ok(1);\n' },
    {
      ...PACKAGES,
      typescript: installed("typescript-7"),
      "@typescript/typescript6": installed("@typescript/typescript6"),
    },
  );
  expect(project.migrate().stdout).toContain("Changed 1 of 1 file, with 0 TODOs.");
  expect(project.read("a.ts")).toContain("Either.right(1)");
});
