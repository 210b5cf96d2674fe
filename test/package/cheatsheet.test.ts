// Compiles every piece of code in the cheat sheet's tables and prose, among the names that it takes for granted.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { read } from "../support/docs.js";
import { folderWith, node, root, tool, tsconfig } from "../support/project.js";

const page = read("docs/cheatsheet.md");
const spansOf = (text) => [...text.matchAll(/`([^`\n]+)`/g)].map(([, code]) => code);
const prose = page.replace(/^```[^]*?^```/gm, "");

/** The cells of the columns called "Write". */
const advice = prose.split("\n\n").flatMap((table) => {
  const [head, , ...rows] = table.split("\n").map((row) => row.split(/(?<!\\)\|/));
  const column = head.findIndex((title) => title.trim() === "Write");
  return column < 0 ? [] : rows.flatMap((cells) => spansOf(cells[column] ?? ""));
});

const GIVEN = `
  import { AsyncEither, backoff, Either, FatalError, Future, matchTag, mayHaveCommitted, Option, panic, TaggedError, traceOf, Try, Validated } from "trygen";
  import { Codec } from "trygen/json";
  import { resultEquality, type ResultMatchers, resultMatchers } from "trygen/testing";
  import { withSpan } from "trygen/otel";
  import { expect } from "vitest";
  import type { ZodType } from "zod";
  declare module "vitest" { interface Assertion extends ResultMatchers {} }
  class NotFound extends TaggedError("NotFound")<{ id: string }> {}
  class Down extends TaggedError("Down") {}
  interface User { id: string; name: string }
  interface Tx { rows: User[] }
  declare const id: string, ids: string[], text: string, url: string, input: unknown, signal: AbortSignal, tx: Tx;
  declare const user: User, guest: User, users: User[], cache: Map<string, User>, schema: ZodType<User>;
  declare const result: Either<NotFound, User>, promiseOfResult: Promise<typeof result>, error: NotFound | Down;
  declare const findUser: (id: string) => typeof result, save: (user: User) => AsyncEither<Down, void>;
  declare const tracer: import("@opentelemetry/api").Tracer;
  declare const insert: (tx: Tx) => AsyncEither<Down, void>, close: () => Promise<void>;
  declare const charge: () => AsyncEither<Down, string>, refund: (payment: string) => Promise<void>;
  declare const jobs: (signal: AbortSignal) => AsyncIterable<User>, client: { create(user: User): Promise<void> };
  declare const db: { transaction<T>(work: (tx: Tx) => Promise<T>): Promise<T> };`;

/** The compiler's codes for a name, a member, an option or an export that is not there. */
const NO_SUCH_NAME = /error TS(2304|2552|2339|2551|2353|2561|2305|2724):/;

const isRule = (code) => /^[a-z]+(-[a-z]+)+$/.test(code);
const isEntry = (code) => /^"?trygen[/"]/.test(code);
const isCommand = (code) => /^(npx|node) /.test(code);
const asStatement = (code) => (/^\w+<.*>$/.test(code) ? `let typed: ${code};` : code);
const snippets = [...new Set([...spansOf(prose), "Either.nothing(1)"])].filter(
  (code) => !isRule(code) && !isEntry(code) && !isCommand(code),
);

let errorsOf;
beforeAll(async () => {
  const files = snippets.map((code, i) => [
    `s${i}.ts`,
    `${GIVEN}\nEither.gen({ id }, async function* () { ${asStatement(code).replaceAll("…", "")} });`,
  ]);
  const options = tsconfig({ noEmit: true, types: ["node"], skipLibCheck: true });
  const folder = folderWith({ ...Object.fromEntries(files), "tsconfig.json": options }, [
    "@types/node",
    "vitest",
    "zod",
    "@opentelemetry/api",
  ]);
  const errors = (await tool(folder, "typescript/bin/tsc")).stdout.split(/\n(?=\S)/);
  errorsOf = (code) =>
    errors.filter((error) => error.startsWith(`s${snippets.indexOf(code)}.ts`)).join("\n");
});

it("has at most 200 lines", () => {
  expect(page.trimEnd().split("\n").length).toBeLessThanOrEqual(200);
});

it("tells you to write only what compiles", () => {
  const code = advice.filter((each) => snippets.includes(each));
  expect(code.length).toBeGreaterThan(55);
  expect(code.map(errorsOf).filter(Boolean)).toEqual([]);
});

it("names nothing that does not exist, but for the function that it says does not", () => {
  expect(snippets.filter((code) => NO_SUCH_NAME.test(errorsOf(code)))).toEqual([
    "AsyncEither.gen(…)",
    "Either.nothing(1)",
  ]);
});

it("is right about the mistakes that the type checker finds", () => {
  const found = [...page.matchAll(/^\| `(.*?)`.*\| the type checker +\|$/gm)].map(
    ([, code]) => code,
  );
  // Try.of compiles, but gives a type with no use. type-tests/try has that.
  expect(found.filter((code) => !errorsOf(code))).toEqual(["Try.of(() => fetch(url))"]);
});

it("names only entries and lint rules that exist", async () => {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entries = prose.match(/\btrygen\/\w+/g).map((entry) => entry.replace("trygen", "."));
  expect(Object.keys(exports)).toEqual(expect.arrayContaining(entries));

  const script =
    'import plugin from "./dist/eslint/index.js"; console.log(...Object.keys(plugin.rules));';
  const { stdout } = await node(root, "--input-type=module", "--eval", script);
  expect(stdout.trim().split(" ")).toEqual(expect.arrayContaining(spansOf(prose).filter(isRule)));
});
