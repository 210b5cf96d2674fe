// Unread: each wrong form, and its correct twin, which no rule may report.
import { all, asyncBlock, inShop, testRule } from "../tester.js";

const SPAN = `import { withSpan, withSpan as traced, type SpanLike, type TracerLike } from "trygen/otel"; declare const t: TracerLike<SpanLike, {}>;`;
const f = (body) => `export async function f() { ${body} }`;

testRule("no-unused-result", {
  clean: inShop([
    "await start(); Either.right(1); await Promise.all([start(), start()]); const sure = await start();",
    "void (await putAll()); log(await putAll()); const _all = await putAll();",
    "const a = put(), b = put(); await Promise.all([a, b]); log((await a).isLeft(), (await b).isLeft());",
    "const r = find(); r.tap(log); log(r); Option.fromNullable(flag).tap(log);",
    "const told = put().tapLeft(log); await told;",
    "export class Queue { last = put(); async idle() { await this.last; } }",
    "export async function show(r: Try<1>, all: Future<1>[]) { r.tap(log); await Promise.all(all); }",
    `${SPAN} await withSpan(t, "x", () => put().tapLeft(log)); await traced(t, "x", async () => { return put().recover(log); });`,
    "const all = await putAll(); all.sort(() => 0); all.reverse(); all.pop(); all.shift(); Object.freeze(all); log(all);",
    "const failed = (await putAll()).filter((each) => each.isLeft()); log(failed.length);",
    "log((await putAll()).filter((each) => each.isLeft()).length);",
    f(
      "const failed = []; for (const row of rows) { const r = await put(row); if (r.isLeft()) failed.push(r); } return failed.length;",
    ),
    f(
      "const jobs = []; for (const row of rows) jobs.push(put(row).tapLeft(log)); await Promise.all(jobs);",
    ),
    f("const all = []; for (const row of rows) all.push(await put(row)); return Either.all(all);"),
    "await Promise.all(rows.map(async (row) => { const r = await put(row); if (r.isLeft()) log(); return r; }));",
    "const [, b] = await Promise.all([put().tapLeft(log), put()]); log(b);",
    "const [, b] = await Promise.all([start(), put()]); const [c, ...rest] = await Promise.all([put(), put()]); log(b, c, rest);",
    "const pair = await Promise.all([put(), put()]); const [, b] = pair; log(b, pair);",
    f("let r = await put(); if (r.isLeft()) r = await put(); return r;"),
    f("let r = find(); if (flag) r = find(); return r;"),
    f("let r = put(); for (const row of rows) r = r.flatMap(() => put(row)); return r;"),
    f(
      "let r: Either<string, number> = Either.left('none'); for (const row of rows) { r = await put(row); if (r.isRight()) break; } return r;",
    ),
    f("let r; do r = await put(); while (r.isLeft());"),
    f("let r; for (const row of rows) if (row > 1) { r = await put(row); break; } return r;"),
    f("let r; if (flag) r = await put(1); else r = await put(2); return r;"),
    f(
      "let r; switch (rows[0]) { case 1: r = await put(1); break; default: r = await put(2); } return r;",
    ),
    f("let r; try { r = await put(); } catch { r = find(); } return r;"),
    f("let r; try { r = await put(); return 1; } finally { log(r); }"),
    f("let r = await put(); const show = () => log(r); r = await put(); return show;"),
    f("let r; r = await put(); if (flag) return; log(r);"),
    f(
      "let r = find(); for (const row of rows) { r = find(); if (row) break; r = r.map(Number); } return r;",
    ),
    f(
      "let r; outer: for (const a of rows) for (const b of rows) { r = await put(a + b); break outer; } return r;",
    ),
    f("let last; for (const row of rows) { log(last); last = await put(row); continue; }"),
    "await put().then((r) => log(r)); await put().then((_) => log()); await put().tapLeft(log).then(() => log()); await put().get().then(() => log());",
    "await (flag ? put().tapLeft(log) : start()); find().recover(TypeError, log).recover(log); find().recover(['x', TypeError], log).tapLeft(log);",
    f("let r = await put().tapLeft(log); r = await put(); return r;"),
    f("let a = 1, r = await put(); log(a, r); r = await put(); return r;"),
    f("let r; log((r = await put())); r = await put(); return r;"),
    "declare function queueOf(): Future<number>[]; const queue = queueOf(); queue.push(later());",
    "declare const done: any; void put().then(done);",
    "const r = find(); r.isRight(); log(r); find().get(); await put().getOrElse(0);",
  ]),
  invalid: inShop([
    ...all(
      "list",
      "await putAll();",
      "putAll();",
      "const jobs = rows.map(put); await Promise.all(jobs);",
      "const a = put(), b = put(); await Promise.all([a, b]);",
      f(
        "const jobs = []; for (const row of rows) jobs.push(put(row)); await Promise.allSettled(jobs);",
      ),
      "rows.flatMap((row) => [put(row)]);",
      "await Promise.all(Array.from(rows, put));",
      asyncBlock("yield* Future.fromPromise(putAll());"),
    ),
    ...all(
      "unused",
      "const job = put(); await job;",
      "await (flag ? put() : start());",
      "(() => find())();",
      "const r = find(); r.tap(log);",
      "for (const r of await putAll()) r.tap(log);",
      "const r = find(); r.flatTap(find); log(r);",
      `${SPAN} await withSpan(t, "x", () => put());`,
    ),
    ...all(
      "query",
      "find().isRight();",
      "(await put()).isLeft();",
      "Either.partition(await putAll());",
      "await put().getOrNull();",
    ),
    ...all(
      "variable",
      "const all = await Promise.all(rows.map(put));",
      "const all = await putAll(); log(all.length);",
      f("const all = []; for (const row of rows) all.push(await put(row));"),
      f(
        "const all: Either<string, number>[] = []; all.push(...(await putAll())); return all.length;",
      ),
      f("const all: Either<string, number>[] = []; all[0] = await put();"),
    ),
    ["log((await putAll()).length);", "counted"],
    ...all(
      "skipped",
      "const [, b] = await Promise.all([put(), put()]); log(b);",
      "const [a] = await Promise.all([start(), put()]); log(a);",
      "declare function both(): [Try<1>, 2]; const [, two] = both(); log(two);",
    ),
    ...all(
      "overwritten",
      f("let r = await put(1); r = await put(2); return r;"),
      f("let r = find(); r = find(); return r;"),
      f("let r = await put(); log(r); for (const row of rows) { r = await put(row); break; }"),
      f("let r = await put(1); if (flag) r = await put(2); return r;"),
      f("let r = await put(1); if (r.isLeft()) return 0; r = await put(2); return 1;"),
      f("let last; for (const row of rows) last = await put(row); return last;"),
      f("let last; for (const row of rows) { last = await put(row); continue; } return last;"),
      f("let r = await put(); log(r); if (flag) { r = await put(); return 1; } return r;"),
    ),
    ...all(
      "then",
      'await put().then(() => log("Saved"));',
      "declare function done(): void; void promised().then(done);",
      "await Promise.all(rows.map(put)).then(() => log());",
    ),
  ]),
});

testRule("no-nested-result", {
  clean: inShop([
    "const r = find().map(save); if (r.isLeft()) log(); else if (r.right.isFailure()) log();",
    "const outer = await Future.of(() => put()); if (outer.isSuccess()) { const inner = outer.value; log(inner.isLeft()); }",
    "log(Try.of(find).fold(log, (inner) => inner.fold(log, log)));",
    asyncBlock("const inner = yield* Future.fromPromise(promised()); return yield* inner;"),
    "const r = Try.gen(function* () { return find(); }); log(r.get().isLeft());",
  ]),
  invalid: all(
    "callback",
    "const r = save().map(find); log(r.isSuccess());",
    "const r = save().map(find); if (r.isSuccess()) log(r.value);",
    "log(save().map(find).fold((error) => error.message, () => 'saved'));",
  ),
});
