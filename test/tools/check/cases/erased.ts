// Erased: each wrong form, and its correct twin, which no rule may report.
import { all, inShop, testRule } from "../tester.js";

const WORLD = `
  interface Listener { onPaid(): void }
  abstract class Job { run(): void {} stop() {} }
  declare function waitUntil(work: Promise<unknown>): void;
  declare function route(handler: () => Promise<unknown>): void;
  declare const events: Record<"on" | "off" | "removeListener", (name: string, listener: () => void) => void>;
  declare const ctx: { body: unknown; onClose: () => void };
  declare function Get(): MethodDecorator;
`;

testRule("no-unused-result", {
  clean: inShop(
    [
      "class A implements Listener { onPaid() { return put().tapLeft(log); } other() { return put(); } }",
      "class A extends Job { override run() { void put(); } }",
      "interface Saver { save(): AsyncEither<string, number> } class A implements Saver { save() { return put(); } }",
      "interface Handler<R> { handle(): R } class A implements Handler<unknown> { handle() { return put(); } }",
      "class A implements Listener { onPaid = start; save = put; }",
      "export const hook: () => void = start, kept: typeof put = put, cast = put as () => void;",
      'events.off("change", put); events.removeListener("change", put);',
      'events.on("change", () => Promise.all(rows.map((row) => put(row).tapLeft(log))));',
    ],
    WORLD,
  ),
  invalid: inShop(
    all(
      "callback",
      "class A implements Listener { onPaid() { return put(); } }",
      "class A implements Listener { onPaid = () => put(); }",
      "class A implements Listener { onPaid = put; }",
      "class A extends Job { override async run() { return await put(); } }",
      "log(class extends Job { override stop() { return put(); } });",
      "export const hook: () => void = put;",
      "export const hooks: (() => void)[] = [log, put];",
      "ctx.onClose = put;",
      "export function hook(): () => void { return put; }",
      'events.on("change", putAll);',
      'events.on("change", () => Promise.all(rows.map(put)));',
    ),
    WORLD,
  ),
});

testRule("no-escaped-result", {
  clean: inShop(
    [
      "export async function a(): Promise<unknown> { return put().get(); } export const b = (): unknown => start();",
      "export const a = (): unknown => put() as unknown, b: unknown = put().tapLeft(log), c: Either<unknown, any> = find();",
      "export function a<T extends Promise<unknown>>(work: T): T { return work; } log(a(put()));",
      "declare function timed<T>(work: PromiseLike<T>): Promise<T>; log(timed(put()), Promise.all([put()]));",
      "declare function inspect(value: unknown, more?: { extra: any }): void; inspect(await put(), { extra: find() });",
      "waitUntil(put().get()); waitUntil(put().tapLeft(log).then(log)); waitUntil(promised().then((r) => r.get()));",
      "const r = await put(); if (r.isLeft()) log(r.left); ctx.body = r;",
      "const job = promised(); waitUntil(job); log((await job).isFailure());",
      "let kept; kept = find(); log(kept); (ctx as any).last = find();",
      "interface Box<T> { value: T } declare const b: Box<unknown>; b.value = find();",
      "declare const bag: Record<string, unknown>; bag[String(flag)] = find();",
      "declare const res: { json(body: unknown): void }; res.json(find().tapLeft(log));",
      "class Refused { constructor(readonly why: string) {} } if (flag) throw new Refused(`Bad port: ${find()}`);",
      "declare const Cached: MethodDecorator; class A { @Cached list() { return put(); } }",
      "export const table: Record<string, unknown> = { put, find };",
      "route(async () => ({ user: await put().get() })); route(async () => ({ put }));",
      "class A { @Get() list() { return put().get(); } other() { return put(); } }",
      "class A { @Get() async list() { const r = await put(); if (r.isLeft()) throw new Error(); return { user: r }; } }",
      "declare const actor: { send(event: { type: 'a' } | { result: Try<number> }): void }; actor.send({ result: save() });",
      "if (flag) throw new Error(`Bad port: ${find()}`); log(new TypeError('Bad port: ' + find()));",
    ],
    WORLD,
  ),
  invalid: inShop(
    [
      ...all(
        "returned",
        "export async function a(): Promise<unknown> { return put(); }",
        "export class A { b(): any { if (flag) return 1; return find(); } }",
        "export const a = (): Promise<unknown[]> => putAll();",
        "export const a = (): { data: unknown } => ({ data: find() });",
        "interface Task { run(): Promise<unknown> } class A implements Task { async run() { return put(); } }",
        "route(async () => ({ user: await put() }));",
        "route(putAll);",
        "class A { @Get() list() { return put(); } }",
        "class A { @Get() async list() { return { users: [await put()] }; } }",
      ),
      ...all(
        "erased",
        "export const data: unknown = await put();",
        "export const jobs: Promise<unknown>[] = [promised()];",
        "export const jobs: PromiseLike<unknown>[] = rows.map(put);",
        "export class A { pending: Promise<any> = promised(); }",
        "let data: any; data = find(); log(data);",
        "ctx.body = await put();",
        "ctx.body = { user: await put() };",
        "waitUntil(promised());",
        "declare class Task { constructor(work: Promise<unknown>); } log(new Task(promised()));",
        "const job = putAll(); waitUntil(job);",
        "const jobs: Promise<unknown>[] = []; jobs.push(promised()); log(jobs);",
      ),
      ["declare const res: { json<T>(body: T): void }; res.json({ all: await putAll() });", "sent"],
      ["declare function showError(text: string): void; showError(`Failed: ${find()}`);", "text"],
      ["export const text = `Saved ${await putAll()}`;", "text"],
    ],
    WORLD,
  ),
});
