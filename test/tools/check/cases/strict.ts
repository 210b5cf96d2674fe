import { asyncBlock, block, testRule } from "../tester.js";

const CLIENT = `
  type Run = <T>(work: (tx: 1) => T) => Promise<Awaited<T>>;
  declare const db: Record<"transaction" | "$transaction" | "withTransaction" | "begin" | "execute", Run>;
  interface Builder { execute: Run; setIsolationLevel(level: string): Builder }
  declare const kysely: { transaction(): Builder; connection(): Builder };
`;

testRule("no-result-in-transaction", {
  valid: [
    "void Future.transaction((commit) => db.transaction(() => commit(later())));",
    "void Future.transaction((commit) => kysely.transaction().execute(() => commit(later())));",
    "await db.transaction(async () => 1); await db.transaction(() => later().get()); await db.begin(() => fake);",
    "void db.execute(later); void kysely.connection().execute(later); void [1].map(later);",
    "declare function withTransaction<A>(work: () => Future<A>): Future<A>; void withTransaction(later);",
  ].map((code) => CLIENT + code),
  invalid: [
    ["void db.transaction(() => save());", { name: "transaction", type: "Try" }],
    [
      "void db.transaction(async () => { if (flag) return 1; return find(); });",
      { name: "transaction", type: "Either" },
    ],
    ["void db.$transaction(later);"],
    ["void db?.withTransaction(promised);"],
    [`void db.begin(() => Either.gen(async function* () {}));`],
    ["void db.transaction(Try.fn(function* () {}));"],
    ["const { transaction } = db; void transaction(check);"],
    ["declare function begin(mode: string, work: () => unknown): void; begin('read write', save);"],
    ["void kysely.transaction().execute(later);"],
    ["void kysely.transaction().setIsolationLevel('serializable').execute(later);"],
  ].map(([code, data]) => [CLIENT + code, "commits", { data }]),
});

testRule("no-catch-around-step", {
  valid: [
    block("try { yield* save(); } finally { log(); }"),
    block("try { log(yield* save()); } catch {}"),
    block("try { yield* Try.success(JSON.parse('')); } catch {}"),
    block("try { if (yield* save()) throw flag; } catch {}"),
    block("try { yield* save(); new URL(''); } catch {}"),
    block("try { log(); } catch { yield* save(); }"),
    block("try { const later = function* () { yield* save(); }; } catch {}"),
    block("function* helper() { return yield* save(); } try { yield* helper(); } catch {}"),
    asyncBlock("try { yield* later(); await Promise.resolve(); } catch {}"),
    asyncBlock("try { for await (const n of [1]) yield* later(); } catch {}"),
    "function* ordinary() { try { yield* save(); } catch {} }",
    block("try { yield; } catch {}"),
  ],
  invalid: [
    block("try { yield* save(); } catch {}"),
    block(
      "try { const n = yield* find(); return n + (yield* maybe()); } catch { log(); }",
      "Either",
    ),
    block(
      "try { if (flag) return yield* Either.left(new TypeError()); } catch {} finally { log(); }",
    ),
    block("try { yield* save().map(() => log()); } catch {}"),
    block("log(); try { try { yield* save(); } catch { log(); } } catch {}"),
    asyncBlock("try { yield* later(); yield* await promised(); } catch {}"),
  ].map((code) => [code, "unseen"]),
});

testRule("no-iterated-result", {
  filename: "react.tsx",
  valid: [
    "for (const n of maybe().toArray()) log(n); for (const each of [save()]) log(each);",
    "log(...save().toArray(), { ...save() }, [...'ab']);",
    "log(<p title={save()}>{maybe().getOrNull()}{/* none */}{[1].map(String)}{fake}</p>);",
    block("yield* save();"),
  ],
  invalid: [
    ["log(<p>{maybe()}</p>);", "rendered", { data: { type: "Option" } }],
    ["log(<>{flag && find().map(String)}</>);", "rendered"],
    ["log(<p>{later()}</p>);", "rendered"],
    ["log(<ul>{[1].map(maybe)}</ul>);", "rendered"],
    ["log(<p>{...maybe()}</p>);", "rendered"],
    ["for (const n of maybe()) log(n);", "iterated", { data: { type: "Option" } }],
    ["for await (const n of later()) log(n);", "iterated", { data: { type: "Future" } }],
    ["log([1, ...save()]);", "iterated"],
    ["log(...check());", "iterated"],
    ["log(new Array(...(flag ? find() : [])));", "iterated"],
  ],
});
