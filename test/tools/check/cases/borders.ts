// Where a result meets code that knows nothing of results.
import { asyncBlock, testRule } from "../tester.js";

const WORLD = `
  declare function isAdmin(id: number): AsyncEither<"down", boolean>;
  declare function on(name: string, listener: () => void): void;
  declare function route(handler: (id: number) => Promise<unknown>): void;
  declare function test(body: () => any): void;
  declare function run<T>(work: () => T): T;
  declare function wrap<F extends (...args: any[]) => unknown>(f: F): F;
  declare const reply: { json<T>(body: T): void; send(body?: unknown): void };
  declare const name: Option<string>;
`;
const inWorld = (cases) =>
  cases.map((each) => (Array.isArray(each) ? [WORLD + each[0], ...each.slice(1)] : WORLD + each));

testRule("no-unused-result", {
  valid: inWorld([
    "[1].forEach(() => void save()); [1].forEach(() => save().tapFailure(log)); on('a', log);",
    "setTimeout(() => later().recover(log)); on('a', () => Either.right(1)); on('a', () => Try.success(1));",
    "void Future.forEach([1], save); void Future.forEach([1], () => later());",
    "let last: unknown; on('a', () => (last = save())); log(last);",
    "function handled() { return save().tapFailure(log); } on('a', handled);",
    "log(run(save), run(() => save()), wrap(save), [1].map(save)); run<void>(() => save());",
    "declare function each(f: () => void | Try<number>): void; each(() => save());",
    "log({ a: () => save() } satisfies { a: () => void }); on('a', function* () { return save(); });",
    "const _saved = save(); export const shared = save(); const told = save().tapFailure(log);",
    "const a = save(), b = save(), c = save(); log({ a }); export { b }; type C = typeof c;",
    "const sure = Either.right(1); const [first] = [save()]; log(first); let late; late = save(); log(late);",
    "const { a, ...rest } = { a: save(), b: 1 }; log(rest); ((unused: Try<number>) => 1)(save());",
    "log(save().map(() => ({ close: () => save() })), Try.gen(function* () { return { save }; }));",
    "void new Date; on('a', function again() { setTimeout(again); });",
    "function f() { { var hoisted = save(); } return hoisted; } for (const each of [save()]) log();",
  ]),
  invalid: inWorld([
    ...[
      "[1].forEach(() => save());",
      "[1].forEach(save);",
      "new Set([1]).forEach(async () => { if (flag) return; return await later(); });",
      "setTimeout(() => save());",
      "setInterval(later, 5);",
      "on('a', () => flag && find());",
      "const store = { save }; on('a', store.save);",
      "function mine() { return save(); } on('a', mine);",
      "on('a', Either.fn(function* () { yield* find(); }));",
      "void Promise.resolve().finally(() => later());",
      "declare function listen(options: { onClose?: () => void }): void; listen({ onClose: () => save() });",
      "declare function listen(options: { save: () => void }): void; listen({ save });",
      "declare function listen(options: { close(): void }): void; listen({ close() { return save(); } });",
      "export const listener: () => void = () => save();",
      "export function listeners(): { close: () => void } { return { close: () => save() }; }",
      "log(save().map((): { close: () => void } => ({ close: () => save() })));",
      "declare function use(make: () => () => void): void; use(() => () => save());",
    ].map((code) => [code, "callback"]),
    [
      "declare const store: Record<string, () => Try<1>>; on('a', store[String(flag)]!);",
      "callback",
    ],
    ["await Future.forEach([1], () => later());", "unused"],
    ["const saved = await later();", "variable", { data: { name: "saved", type: "Try" } }],
    ...[
      "function f() { const saved = find(); }",
      "function f() { let saved; saved = save(); }",
      "function f() { let saved = save(); if (flag) saved = save(); }",
      "const saved = save(); { const saved = 1; log(saved, { saved: 2 }.saved); }",
      "const [a, b] = await Promise.all([later(), later()]); log(a);",
      asyncBlock("const saved = later();"),
    ].map((code) => [code, "variable"]),
  ]),
});

testRule("no-result-as-condition", {
  valid: inWorld([
    "if (save().isSuccess() && (await isAdmin(1).getOrElse(false))) log(); for (;;) break;",
    "declare const a: Try<1> | undefined, b: Option<1> | null, c: false | Try<1>; log(a && 1, b ?? 1, !c, a == null);",
    "const cache = new Map<1, Future<number>>(); log(cache.get(1) ?? later(), flag && save(), flag ? save() : find());",
    "log(save() === save(), [save()].filter((each) => each.isSuccess()), [1].map(isAdmin), -Number(save()));",
    "log(save().filter(() => flag, log), { filter: (f: () => unknown) => f }.filter(save), fake || 1);",
    "let pending: Future<number>; function once() { return (pending ??= later()); }",
    "class A { pending?: Future<number>; once() { return this.pending || later(); } }",
    "class A { pending?: Future<number>; once() { return (this.pending ??= later()); } }",
    "declare const cache: { user?: Try<number> }; cache.user ||= save(); cache['user'] &&= save();",
    "class A { private pending!: Future<number>; once() { if (!this.pending) this.pending = later(); } }",
    asyncBlock("if (yield* isAdmin(1)) log();", "Either"),
  ]),
  invalid: inWorld([
    ["if (await isAdmin(1)) log();", "truthy", { data: { type: "Either" } }],
    ...[
      "if (isAdmin(1)) log();",
      "if (promised()) log();",
      "while (save()) break;",
      "do break; while ((find()));",
      "for (; maybe(); ) break;",
      "log(check() ? 1 : 2);",
      "log(!name);",
      "log(name && 1);",
      "log(name || 1);",
      "if (flag && name) log();",
      "log(Boolean(name));",
      "const user = { name }; if (user.name) log();",
      "const allowed = await isAdmin(1); if (!allowed) log();",
      "const [allowed] = await Promise.all([isAdmin(1)]); if (allowed) log();",
      "const { name: nick } = { name }; if (nick) log();",
      "class A { other!: 1; ready = later(); once() { if (this.ready) log(); } }",
      "function f<T extends Try<1>>(result: T) { return !result; }",
    ].map((code) => [code, "truthy"]),
    ["const user = { name }; user.name ??= name;", "nullish"],
    ...["name ?? 1", "save() != null", "undefined === name", "find() !== undefined"].map((code) => [
      `log(${code});`,
      "nullish",
    ]),
    ...[
      "[1].filter(isAdmin)",
      "[1].find((id) => isAdmin(id))",
      "[1].some(async (id) => { return await isAdmin(id); })",
      "([1] as const).every(save)",
      "[1].findIndex(function () { return maybe(); })",
    ].map((code) => [`log(${code});`, "predicate"]),
    ["const mine = (id: number) => isAdmin(id); log([1].filter(mine));", "predicate"],
  ]),
});

testRule("no-escaped-result", {
  valid: inWorld([
    "route(() => later().get()); route(async () => save().fold(log, log)); test(() => later().tapFailure(log));",
    "log(run(later), wrap(() => later()), wrap((): unknown => later()), () => save(), [1].filter(save));",
    "declare const mock: { set<T>(f: () => T): void } & { use(f: () => ReturnType<typeof save>): void }; mock.set(save); mock.use(save);",
    "interface Mock<T> { use(f: () => T): void } declare const mock: Mock<any>; mock.use(() => save());",
    "interface Spy<F extends () => unknown> { use(f: () => ReturnType<F>): void } declare const spy: Spy<() => any>; spy.use(save);",
    "declare function settle<T>(f: () => T extends never ? never : T): T; log(settle(() => save()));",
    "test(() => Either.gen(function* () { log(); })); void save().tap(save); void later().finally(later);",
    "void Future.all({ a: () => later(), b: later }); void Future.any([() => later()]); save().match({ Failure: save, Success: save });",
    "void Future.saga((act) => act(later, () => later()));",
    "reply.json(save().get()); reply.send(String(save())); reply.json({ name: name.getOrNull() });",
    "declare const channel: { send(result: Try<number>): void }; channel.send(save());",
    "log(String(name), JSON.stringify(name), String.raw`${name}`, `${name.getOrElse('')}`, 1 + 2 + 'a');",
    "console.table(`${name}`); log('got ' + name); declare const logger: { info(text: string): void }; logger.info(`${name}`);",
  ]),
  invalid: inWorld([
    ["route(async () => find());", "returned", { data: { type: "Either" } }],
    ...[
      "test(() => Either.gen(async function* () { yield* find(); }));",
      "test(later);",
      "void Future.retry(later, { attempts: 2, onRetry: () => save() });",
      "route(promised);",
      "async function handler(): Promise<unknown> { return save(); } route(handler);",
      "export const handler: () => Promise<unknown> = async () => { if (flag) return 1; return later(); };",
    ].map((code) => [code, "returned"]),
    ["reply.json(await later());", "sent", { data: { name: "json", type: "Try" } }],
    ["reply.send(find());", "sent"],
    ["reply.json({ user: { name } });", "sent"],
    ["reply.json({ ...reply, count() {}, nick: name });", "sent"],
    [
      "declare const show: Record<string, () => (text: string) => void>; show.a!()(`${name}`);",
      "text",
    ],
    ["reply.json([1, flag ? save() : 2]);", "sent"],
    ["export const text = `Hello ${name}`;", "text", { data: { type: "Option" } }],
    ["export const text = 'Hello ' + name + '!';", "text"],
    ["export let text = ''; text += find();", "text"],
  ]),
});
