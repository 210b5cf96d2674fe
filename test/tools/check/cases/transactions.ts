// The rules about transactions, on the real clients' types where a type decides.
import { testRule } from "../tester.js";

const CLIENTS = `
  import type { SQLJsDatabase } from "drizzle-orm/sql-js";
  import type { NodePgDatabase } from "drizzle-orm/node-postgres";
  import type { Kysely } from "kysely";
  import { Transactional } from "@nestjs-cls/transactional";
  declare const lite: SQLJsDatabase, db: NodePgDatabase, kysely: Kysely<object>;
  type Run = <T>(work: (tx: { rollback(): void }) => T, options?: object) => Promise<Awaited<T>>;
  declare const other: Record<"transactional" | "tx" | "txIf" | "runTransaction" | "savepoint", Run>;
  declare function begin(mode: string, work: () => unknown): void;
  declare const signal: AbortSignal;
  declare function write(tx: unknown): Future<number>;
`;
const withClients = (cases) =>
  cases.map((each) =>
    Array.isArray(each) ? [CLIENTS + each[0], ...each.slice(1)] : CLIENTS + each,
  );

testRule("no-result-in-transaction", {
  valid: withClients([
    "void db.transaction(async (tx) => (await later()).tapFailure(() => tx.rollback()));",
    "void db.transaction(later, { accessMode: 'read only' });",
    "void kysely.transaction().setAccessMode('read only').execute(later);",
    "void other.tx(later, { readOnly: true }); begin('read only', later); begin('r', later);",
    "void Future.transaction((commit) => db.transaction(() => commit(later())));",
    "void Try.transaction((commit) => lite.transaction(() => commit(save())));",
    "class A { @Transactional() async a() { return 1; } b() { return later(); } }",
  ]),
  invalid: withClients([
    ...["transactional", "tx", "txIf", "runTransaction", "savepoint"].map((name) => [
      `void other.${name}(later);`,
      "commits",
    ]),
    ["void other.tx(later, { readOnly: false });", "commits"],
    ["void db.transaction(() => later().map(() => 'read only'));", "commits"],
    ["void Future.transaction((commit) => lite.transaction(() => commit(later())));", "notAwaited"],
    [
      "class A { @Transactional() async a() { return find(); } }",
      "decorated",
      { data: { type: "Either" } },
    ],
    ["class A { @Transactional() a() { return later(); } }", "decorated"],
  ]),
});

const inTransaction = (call) =>
  `void Future.transaction((commit) => db.transaction(() => commit(${call})));`;
const TRANSACTION = "Future.transaction((commit) => db.transaction(() => commit(later())))";
const adds = (from, to) => ({ suggest: ["join", from, to] });

testRule("no-abandoned-work", {
  valid: withClients([
    "void Future.all([later(), later()]); void Future.withTimeout(1, later);",
    inTransaction("Future.all([later()], { join: true })"),
    inTransaction("Future.accumulate([later()])"),
    inTransaction("Future.forEach([1], later, { signal, concurrency: 2 })"),
    inTransaction("Future.of(() => 1, { signal: null })"),
    inTransaction("Future.retry(later, { attempts: 2 })"),
    inTransaction("Try.all([save()])"),
    `const options = { join: true }; ${inTransaction("Future.race([later()], options)")}`,
    `void Future.withTimeout(1, () => ${TRANSACTION}, { join: true });`,
    "void Future.bracket(() => Future.all([later()]), () => later(), () => Future.all([later()]));",
    "void Try.bracket(save, () => { void Future.all([later()]); return save(); }, log);",
    "const tx = 1; void Future.all([write(tx)]); ((a: { tx: 1 }) => Future.all([write(a.tx)]));",
  ]),
  invalid: withClients([
    ...["all", "any", "race"].map((name) => [
      inTransaction(`Future.${name}([later()])`),
      "inside",
      adds("[later()])", "[later()], { join: true })"),
    ]),
    [
      inTransaction("Future.traverse([1], later, {})"),
      "inside",
      adds("later, {}", "later, { join: true }"),
    ],
    [
      inTransaction("Future.all([later()], { drain: true, })"),
      "inside",
      adds("drain: true", "drain: true, join: true"),
    ],
    [
      inTransaction("Future.all([later()], { join: false })"),
      "inside",
      adds("join: false", "join: true"),
    ],
    [
      inTransaction("Future.accumulate([later()], { signal })"),
      "inside",
      adds("{ signal }", "{ signal, join: true }"),
    ],
    [
      inTransaction("Future.of(() => 1, { timeout: 5 })"),
      "inside",
      adds("timeout: 5", "timeout: 5, join: true"),
    ],
    [
      "void Future.bracket(later, () => Future.withTimeout(1, later), log);",
      "inside",
      adds("(1, later)", "(1, later, { join: true })"),
    ],
    [
      "((trx: 1, limits: { timeout: 1 }) => AsyncEither.attempt(() => write(trx), String, limits));",
      "inside",
      adds("String, limits", "String, { ...limits, join: true }"),
    ],
    ["((tx: 1, rest: [{ signal: null }]) => Future.all([write(tx)], ...rest));", "inside"],
    [
      "class A { @Transactional() async a() { await Future.all([later()]).get(); } }",
      "inside",
      adds("[later()])", "[later()], { join: true })"),
    ],
    [
      `void Future.retry(() => ${TRANSACTION}, { attempts: 2, totalTimeout: 5 });`,
      "around",
      adds("totalTimeout: 5", "totalTimeout: 5, join: true"),
    ],
    [
      `const pay = () => ${TRANSACTION}; function again() { return pay(); } void Future.withTimeout(1, again);`,
      "around",
      adds("(1, again)", "(1, again, { join: true })"),
    ],
  ]),
});

const saga = (code) => `void Future.saga((act) => Try.gen(async function* () { ${code} }));`;

testRule("no-unused-result", {
  valid: [saga("yield* act(later, () => save());")],
  invalid: [
    [saga("act(later, save);"), "unused", { suggest: ["step", "act(later", "yield* act(later"] }],
  ],
});

testRule("no-nested-result", {
  valid: [saga("yield* act(() => later(), () => later()); yield* act(save, save);")],
  invalid: [],
});

testRule("no-abandoned-work", {
  valid: [saga("yield* Future.all([act(later), act(later)]);")],
  invalid: [
    [
      "void Future.withTimeout(1, () => Future.saga(later));",
      "around",
      adds("saga(later))", "saga(later), { join: true })"),
    ],
  ],
});
