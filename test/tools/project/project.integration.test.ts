// Which files the commands take for the project's, and what `migrate` says of those beyond it.
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { command, projectWith, tsconfig } from "../migrate/project.js";

const OLD = `import { ok } from "neverthrow";\nexport const one = ok(1);\n`;

it("edits the sources beside a tsconfig that is a link, and not those beside its target", () => {
  const project = projectWith({
    "shared/tsconfig.json": tsconfig(),
    "shared/a.ts": OLD,
    "app/a.ts": OLD,
  });
  rmSync(join(project.folder, "tsconfig.json"));
  symlinkSync("../shared/tsconfig.json", join(project.folder, "app/tsconfig.json"));
  expect(command(["migrate", join(project.folder, "app"), "--write"]).status).toBe(0);
  expect([project.read("app/a.ts"), project.read("shared/a.ts")]).toEqual([
    expect.stringContaining("Either.right"),
    OLD,
  ]);
});

it("sees a referenced project's results though the tsconfig asks for its built declarations", () => {
  const project = projectWith({
    "lib/tsconfig.json": tsconfig({ composite: true, outDir: "out" }),
    "lib/a.ts": OLD,
    "tsconfig.json": tsconfig(
      { disableSourceOfProjectReferenceRedirect: true },
      { files: ["b.ts"], references: [{ path: "lib" }] },
    ),
    "b.ts": `import { one } from "./lib/a";\nexport const isFine = one.isOk();\n`,
  });
  expect(project.migrate().stdout).toContain("Changed 2 of 2 files, with 0 TODOs");
  expect(project.read("b.ts")).toContain("one.isRight()");
});

it("lists the components that import neverthrow as left alone", () => {
  const component = `<script lang="ts">\n${OLD}</script>\n`;
  const project = projectWith({
    "a.ts": OLD,
    "ui/A.vue": component,
    "tests/B.svelte": component,
    "C.vue": "<p />",
  });
  const { stdout } = project.migrate();
  expect(stdout).toContain("Left 2 files alone:");
  expect(stdout.match(/\w\.\w+(?=: it imports neverthrow, but is a component)/g).sort()).toEqual([
    "A.vue",
    "B.svelte",
  ]);
  expect(project.read("ui/A.vue")).toBe(component);
});

it("lists the exports that it removes, also from an entry that only passes them on", () => {
  const project = projectWith({
    "index.ts": `export * from "./result";\nexport const version = 1;\n`,
    "result.ts": `export { ok, err as fail, type Result } from "neverthrow";\nexport * as all from "neverthrow";\n`,
    "a.ts": OLD,
  });
  const listed =
    /these exports\. .*\n.*result\.ts: ok, fail, Result\n.*index\.ts: ok, fail, Result\n(?! )/;
  expect(command(["migrate", project.folder]).stdout).toMatch(
    new RegExp(`Would remove ${listed.source}`),
  );
  expect(project.migrate().stdout).toMatch(new RegExp(`Removed ${listed.source}`));
  expect(project.migrate().stdout).not.toContain("exports");
});

it("puts a TODO above its line in a file whose lines end in CR alone", () => {
  const lines = [
    'import { ok } from "neverthrow";',
    'import type { Result } from "neverthrow";',
    "",
    "export const text = JSON.stringify(ok(1));",
    'export type A = Parameters<Result<1, 2>["unwrapOr"]>[0];',
    "",
  ];
  const [lf, cr] = ["\n", "\r"].map((end) => {
    const project = projectWith({ "a.ts": lines.join(end) });
    return [
      project.migrate().stdout.match(/a\.ts:\d+/g),
      project.read("a.ts").replaceAll(end, "¶"),
    ];
  });
  expect(lf[0]).toEqual(["a.ts:3", "a.ts:5"]);
  expect(cr).toEqual(lf);
});

it("says what is wrong where a result is given to a type that imitates it", () => {
  const project = projectWith({
    "a.ts": `${OLD}const isFine = (outcome: { isOk(): boolean }) => outcome.isOk();\nisFine(one);\n`,
  });
  expect(project.migrate().stdout.match(/(?<=a\.ts:\d+: )This \w+ \w+/g)).toEqual([
    "This type describes",
    "This is given",
  ]);
});

it("lists the reads of a field on what has no type and may be a result, apart from the TODOs", () => {
  const project = projectWith({
    "tsconfig.json": tsconfig({ allowJs: true }),
    "a.js": `${OLD}JSON.stringify(one);
export async function price(shop, event) {
  const order = shop.order();
  console.log(event.target.value, JSON.parse("{}").error, one.value);
  if (order.error) return;
  return (await shop.quote()).value;
}`,
  });
  const { stdout } = project.migrate();
  const listed = /has no type.*:\n((?: {2}.*\n)*)/.exec(stdout)[1].match(/\d+$/gm);
  expect(stdout).toContain("with 1 TODO");
  expect(listed.map((line) => project.read("a.js").split("\n")[line - 1].trim())).toEqual([
    "if (order.error) return;",
    "return (await shop.quote()).value;",
  ]);
});
