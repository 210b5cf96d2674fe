// Files and projects as people have them.
import { describe, expect, it } from "vitest";
import { projectWith, tsconfig } from "./project.js";

const OLD = `import { ok, type Result } from "neverthrow";

// café
export default function (): Result<string, never> {
  return ok(JSON.stringify(ok(1)).slice(0, 1));
}
`;
const NEW = `import { Either } from "trygen";

// café
export default function (): Either<never, string> {
  // TODO
  return Either.right(JSON.stringify(Either.right(1)).slice(0, 1));
}
`;
const shortTodos = (text) => text.replace(/\(trygen\): .*/g, "");

describe("a file keeps", () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
  const FORMS = {
    "crlf.ts": (text) => text.replaceAll("\n", "\r\n"),
    "bom.ts": (text) => `\uFEFF${text}`,
    "tabs.ts": (text) => text.replaceAll("  ", "\t"),
    "plain.ts": (text) => text.replaceAll(";", "").replaceAll('"', "'"),
    "unended.mts": (text) => text.trimEnd(),
    "script.cts": (text) => `#!/usr/bin/env node\n${text}`,
    "with space é.tsx": (text) => text,
    "little-endian.ts": utf16,
    "big-endian.ts": (text) => utf16(text).swap16(),
  };
  const latin1 = Buffer.from(OLD, "latin1");
  const project = projectWith({
    ...Object.fromEntries(Object.entries(FORMS).map(([name, form]) => [name, form(OLD)])),
    "latin1.ts": latin1,
    "broken.ts": `${OLD}const = ;`,
    "other.ts": Buffer.from("// café\nexport {};", "latin1"),
  });
  const { stdout } = project.migrate();
  const todo = /\/\/ TODO.*/.exec(project.read("tabs.ts"))[0];

  it.each(Object.entries(FORMS))("its form: %s", (name, form) => {
    expect(project.bytes(name)).toEqual(Buffer.from(form(NEW.replace("// TODO", todo))));
  });

  it("its bytes, and is listed, if they cannot be kept or it does not parse", () => {
    expect(project.bytes("latin1.ts")).toEqual(latin1);
    expect(project.read("broken.ts")).toBe(`${OLD}const = ;`);
    expect(stdout).toContain("Left 2 files alone");
    expect(stdout).toMatch(/latin1\.ts: its encoding cannot be kept/);
    expect(stdout).toMatch(/broken\.ts: it has a syntax error/);
  });
});

it("puts a TODO only where a comment can stand", () => {
  const project = projectWith({
    "a.tsx": `import { ok } from "neverthrow";
declare global { namespace JSX { interface IntrinsicElements { p: object } } }
export const view = (
  <p>
    Got {JSON.stringify(ok(1))}
  </p>
);
export const spread = <p {...ok(1)} />;
/* a note
*/ String(ok(1));
// eslint-disable-next-line no-console
String(ok(2));
`,
  });
  project.migrate();
  expect(shortTodos(project.read("a.tsx")).split("\n").slice(2).join("\n"))
    .toBe(`export const view = (
  // TODO
  <p>
    Got {JSON.stringify(Either.right(1))}
  </p>
);
// TODO
export const spread = <p {...Either.right(1)} />;
// TODO
/* a note
*/ String(Either.right(1));
// TODO
// eslint-disable-next-line no-console
String(Either.right(2));
`);
});

describe("a project", () => {
  const USE = `import { ok } from "neverthrow";\nexport const one = ok(1);\n`;
  const USED = `import { Either } from "trygen";\nexport const one = Either.right(1);\n`;

  it("may have a tsconfig with comments, extends and paths", async () => {
    const project = projectWith({
      "config/base.json": tsconfig({
        paths: { ...JSON.parse(tsconfig()).compilerOptions.paths, "@/*": ["../src/*"] },
      }),
      "tsconfig.json": `\uFEFF{\n  // ours\n  "extends": "./config/base.json",\n  "include": ["src"], /* all */\n}`,
      "src/one.ts": USE,
      "src/main.ts": `import { one } from "@/one";\nexport default () => one.isOk();\n`,
    });
    project.migrate();
    expect(project.read("src/main.ts")).toContain("one.isRight()");
    expect(project.errors()).toEqual([]);
  });

  it("takes in the projects that it refers to, built or not", () => {
    const part = (rest) => tsconfig({ composite: true, outDir: "dist" }, rest);
    const built = `import type { Ok } from "neverthrow";\nexport declare const one: Ok<number, never>;\n`;
    const project = projectWith({
      "tsconfig.json": JSON.stringify({
        files: [],
        references: [{ path: "app" }, { path: "core" }, { path: "unbuilt" }],
      }),
      "core/tsconfig.json": part(),
      "core/one.ts": USE,
      "core/dist/one.d.ts": built,
      "unbuilt/tsconfig.json": part(),
      "unbuilt/one.ts": USE,
      "app/tsconfig.json": part({ references: [{ path: "../core" }, { path: "../unbuilt" }] }),
      "app/main.ts": `import { one } from "../core/one";\nimport * as other from "../unbuilt/one";\nexport const both = one.isOk() && other.one.isOk();\n`,
    });
    expect(project.migrate().stdout).toContain("Changed 3 of 3 files, with 0 TODOs.");
    expect([project.read("core/one.ts"), project.read("unbuilt/one.ts")]).toEqual([USED, USED]);
    expect(project.read("app/main.ts")).toContain("one.isRight() && other.one.isRight()");
    expect(project.read("core/dist/one.d.ts")).toBe(built);
  });

  it("moves with its tests, and lists the other files that its tsconfig leaves out", () => {
    const project = projectWith({
      "tsconfig.json": tsconfig({ outDir: "lib" }, { include: ["src"], exclude: ["**/*.test.*"] }),
      ...Object.fromEntries(
        [
          "src/a.ts",
          "src/a.test.ts",
          "src/b.test.js",
          "test/c.ts",
          "scripts/d.ts",
          "lib/a.js",
          "dist/a.js",
          "inner/a.test.ts",
        ].map((name) => [name, USE]),
      ),
      "test/tsconfig.json": "{}",
      "inner/package.json": "{}",
    });
    const { stdout } = project.migrate();
    for (const name of ["src/a.ts", "src/a.test.ts", "src/b.test.js", "test/c.ts"])
      expect(project.read(name), name).toBe(USED);
    for (const name of ["scripts/d.ts", "lib/a.js", "dist/a.js", "inner/a.test.ts"])
      expect(project.read(name), name).toBe(USE);
    expect(stdout).toMatch(
      /Left 1 file alone:\n.*d\.ts: it imports neverthrow, but no tsconfig includes it/,
    );
  });

  it("gets no TODO for a type error that it had", () => {
    const project = projectWith({
      "a.ts": `export const a: 1 = 2;\nimport { ok } from "neverthrow";\nimport { err } from "neverthrow";\nexport const b: 1 = ok(err(1));\n\n\nexport const c: 1 = 2;\n`,
    });
    expect(project.migrate().stdout).toContain("with 0 TODOs");
    expect(project.errors()).toHaveLength(3);
  });

  it("keeps an assertion that the narrower types would refuse", () => {
    const project = projectWith({
      "a.ts": `import { okAsync, type ResultAsync } from "neverthrow";
interface Service { name: string; load(): ResultAsync<number, string> }
export const fake = { load: () => okAsync(1 as number) } as Service;
`,
    });
    expect(project.errors()).toEqual([]);
    project.migrate();
    expect(project.read("a.ts")).toContain(
      "AsyncEither.right(1 as number) } as unknown as Service;",
    );
    expect(project.errors()).toEqual([]);
  });

  it("names a type from another file by its path", () => {
    const project = projectWith({
      "problem.ts": `export interface Problem { id: number }\nexport const problem: Problem = { id: 1 };\n`,
      "a.ts": `import { err } from "neverthrow";\nimport { problem } from "./problem";\nexport const r = err([problem]);\n`,
    });
    project.migrate();
    expect(project.read("a.ts")).toMatch(
      /Either.left<import\("\.\/problem(\.js)?"\)\.Problem\[\]>/,
    );
    expect(project.errors()).toEqual([]);
  });
});
