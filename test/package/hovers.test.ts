// What an editor shows. Every `@example` is compiled and run, and `value; // text` must show as that text.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, inject, it } from "vitest";
import { functionsOfTheTypes, open, PRELUDE } from "../support/editor.js";
import { folderWith, node, prints, tool, tsconfig } from "../support/project.js";

const types = join(inject("project"), "node_modules/trygen/dist/types/esm");
const declarations = readdirSync(types, { recursive: true })
  .filter((file) => file.endsWith(".d.ts"))
  .map((file) => readFileSync(join(types, file), "utf8"));
const examples = new Set(
  declarations.flatMap((text) =>
    [...text.matchAll(/@example\n([^]*?)\n *\*\//g)].map(([, code]) =>
      code.replace(/^ *\* ?/gm, ""),
    ),
  ),
);

const IMPORTS = `import { AsyncEither, backoff, Either, Future, matchTag, mayHaveCommitted, NoSuchElementError, Option, panic, TaggedError, TimeoutError, traceOf, Try, Validated } from "trygen";
import { Codec } from "trygen/json";
import { withSpan } from "trygen/otel";
import { resultEquality, resultMatchers } from "trygen/testing";
import { shows } from "./shows.js";`;

/** In an expected text, "…" stands for anything. */
const SHOWS = String.raw`
  const show = (value: unknown): string =>
    Array.isArray(value) ? "[" + value.map(show).join(", ") + "]" : typeof value === "string" ? JSON.stringify(value) : String(value);
  export let count = 0;
  export function shows(value: unknown, text: string): void {
    const pattern = text.replace(/[^\w …]/g, "\\$&").replaceAll("…", ".*");
    if (!new RegExp("^" + pattern + "$").test(show(value))) console.error(show(value), "is not", text);
    count++;
  }`;

let claims = 0;

/** Turns each statement that a comment follows into a check. */
function withChecks(code) {
  const file = ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest, true);
  const visit = (node) => {
    const [, text] = /^\s*\/\/ (.*)/.exec(code.slice(node.end)) ?? [];
    if (!ts.isExpressionStatement(node) || !text) return ts.forEachChild(node, visit);
    checks.unshift([node, text]);
  };
  const checks = [];
  visit(file);
  claims += checks.length;
  return checks.reduce(
    (all, [node, text]) =>
      `${all.slice(0, node.getStart())}shows(${node.expression.getText()}, ${JSON.stringify(text)});${all.slice(node.end)}`,
    code,
  );
}

let folder;
beforeAll(() => {
  const files = [...examples].map((code, i) => [`e${i}.ts`, `${IMPORTS}\n${withChecks(code)}`]);
  folder = folderWith(
    {
      ...Object.fromEntries(files),
      "shows.ts": SHOWS,
      "main.js": `const { log } = console; console.log = () => {};
        for (let i = 0; i < ${examples.size}; i++) await import("./e" + i + ".js");
        log((await import("./shows.js")).count);`,
      "tsconfig.json": tsconfig({ types: ["node"], skipLibCheck: true }),
    },
    ["@types/node", "vitest", "zod", "@opentelemetry/api"],
  );
});

it("every example compiles, and gives what its comments say", async () => {
  expect(await tool(folder, "typescript/bin/tsc")).toEqual(prints());
  expect(claims).toBeGreaterThan(200);
  expect(await node(folder, "main.js")).toEqual(prints(String(claims)));
});

const NAME_SAYS_ALL = /^a\w+\.(is[A-Z]\w+|getOrNull|getOrUndefined|toJSON|toString|then)$/;

it("every constructor has an example, and so has every method whose name does not say all", () => {
  const names = functionsOfTheTypes().filter((name) => !NAME_SAYS_ALL.test(name));
  const text = PRELUDE + names.map((name) => `${name};\n`).join("");
  const { service, file } = open(text);
  const hasExample = (name) =>
    service
      .getQuickInfoAtPosition(file, text.indexOf(`\n${name};`) + name.length)
      .tags?.some((tag) => tag.name === "example");
  expect(names.filter((name) => !hasExample(name))).toEqual([]);
});

it.each([
  ["Try.ge|n(function* () { return 1; })", "@example"],
  ["Either.ge|n(async function* () { return 1; })", "await Either.gen"],
  ["Option.f|n(function* (n: number) { return n; })", "@example"],
  ["aEither.recov|er(RangeError, () => 1)", ".recover(Gone"],
  ["Future.saga((act) => ac|t(() => aTry))", "`undo` is called"],
  ["AsyncEither.saga((act) => ac|t(() => aEither))", "`undo` is called"],
  ["Future.transaction((commit) => commi|t(aTry))", "rolls back"],
  ["Try.transaction((commit) => commi|t(aTry))", "rolls back"],
])("the hover in %s has %s", (code, words) => {
  const { service, file } = open(PRELUDE + code.replace("|", ""));
  const { documentation, tags = [] } = service.getQuickInfoAtPosition(
    file,
    PRELUDE.length + code.indexOf("|"),
  );
  const shown = tags.map(({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`);
  expect([ts.displayPartsToString(documentation), ...shown].join("\n")).toContain(words);
});

it("every option has a comment", () => {
  const options = [];
  for (const text of declarations) {
    const visit = (node, isInOptions) => {
      if (isInOptions && ts.isPropertySignature(node)) options.push(node);
      const name = node.name?.getText() ?? "";
      const opens = /^(options|\w*Options|Limits|Deadline|On(Abort|Throw)|RetryTimeouts)$/;
      const isPublic = name !== "Options";
      ts.forEachChild(node, (child) => {
        visit(
          child,
          ts.isPropertySignature(node) ? false : isInOptions || (isPublic && opens.test(name)),
        );
      });
    };
    visit(ts.createSourceFile("a.d.ts", text, ts.ScriptTarget.Latest, true), false);
  }
  expect(options.length).toBeGreaterThan(20);
  expect(options.filter((node) => !node.jsDoc).map((node) => node.getText())).toEqual([]);
});
