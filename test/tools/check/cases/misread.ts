// Misread: each wrong form, and its correct twin, which no rule may report.
import { all, block, inShop, testRule } from "../tester.js";

testRule("no-result-as-condition", {
  clean: inShop([
    "declare const some: (Try<1> | undefined)[]; log(some.filter(Boolean), rows.filter(Boolean));",
    "log(Boolean); const r = find(); log(r.isLeft(), typeof r.isLeft, r.isLeft.call(r), { isValid: true }.isValid);",
  ]),
  invalid: inShop([
    ...all("items", "log((await putAll()).filter(Boolean));", "log([find()].every(Boolean));"),
    ...[
      "if (find().isLeft) log();",
      "log([find()].filter((r) => !r.isLeft));",
      "log({ failed: (await put()).isLeft });",
    ].map((code) => [code, "uncalled", { suggest: ["call", ".isLeft", ".isLeft()"] }]),
  ]),
});

testRule("no-misread-result", {
  clean: inShop([
    "const r = find(); switch (r._tag) { case 'Left': log(); } log(r.equals(Either.right(1)), r === r, [r].includes(r));",
    "declare const mixed: Try<1> | Error; log(mixed instanceof Error, find().getLeft() instanceof TypeError);",
    "log(String(flag) in find(), 'left' in find(), 'error' in save(), 'name' in (find() as object));",
    "const r = find(); if (r.isLeft()) log(); export const a = { ...r }, b = { ...find().toJSON() }, c = Object.keys(fake);",
    "log({ ...find() }, [find()].join()); export const a = String(find()), b = JSON.stringify(find()), c = Number(find().get());",
    "declare const missing: Try<1> | undefined; export const a = { ...missing };",
    "const r = find(); if (r.isLeft()) throw r.left;",
    "log(await Promise.any(rows.map((row) => put(row).get())), await Promise.any([start()]));",
    "const all = await Promise.allSettled([put()]); log(all.filter((each) => each.status === 'rejected' || each.value.isLeft()));",
    "const all = await Promise.allSettled([put().get()]); log(all.filter((each) => each.status === 'rejected'));",
    "log(later().get().catch(log), put().catch(log), later().catch((thrown) => { log(); throw thrown; }));",
    "log(later().rethrow(TypeError).catch(log)); const strict = later().rethrow(TypeError); try { log; const r = await strict; r.get; } catch {}",
    "import { FatalError } from 'trygen'; export async function f() { try { return await later(); } catch (e) { log(e instanceof FatalError); return 0; } }",
    "export async function f() { try { return await later().get(); } catch { return 0; } }",
    "export async function f() { try { return (await later()).map(JSON.parse('')); } catch { return 0; } }",
    "export async function f() { try { return await later(); } finally { log(); } }",
  ]),
  invalid: inShop([
    ...all(
      "compared",
      "log(maybe() === Option.none());",
      "log(Either.right(1) !== find());",
      "log([find()].includes(Either.left('gone')));",
    ),
    ...all(
      "kind",
      "switch (find()) {}",
      "log((await put()) instanceof Error);",
      "log(Array.isArray(find()));",
    ),
    ["log('error' in find());", "key", { data: { name: "error", type: "Either" } }],
    ...all(
      "fields",
      "export const a = Response.json({ ...find(), seen: true });",
      "const r = await put(); export const a = { ...r };",
      "export const a = Object.entries(find());",
      "export const a = Object.assign({}, save());",
      "for (const key in find()) log(key);",
    ),
    ...all(
      "converted",
      "log(Number(maybe()));",
      "log(+maybe());",
      "export const a = rows.map(maybe).join(', ');",
    ),
    ...all(
      "thrown",
      "const r = find(); if (r.isLeft()) throw r;",
      "if (flag) throw Either.left('gone');",
    ),
    ...all(
      "settled",
      "log(await Promise.any(rows.map(put)));",
      "log(await Promise.any([later(), later()]));",
      "const all = await Promise.allSettled(rows.map(put)); log(all.filter((each) => each.status === 'rejected'));",
    ),
    ...all(
      "caught",
      "log(await later().catch(log));",
      "export async function f() { try { return await later(); } catch { return 0; } }",
    ),
  ]),
});

const REPLY =
  "declare const reply: { code(n: number): typeof reply; then(done: () => void, failed: () => void): void };";

testRule("no-async-in-sync", {
  clean: [
    "declare function send(): Promise<1>; void Try.gen(async function* () { return send(); });",
    REPLY + block("return reply.code(200);"),
  ],
  invalid: [
    [
      "declare function send(n: number): Promise<1>;" + block("return send(yield* save());"),
      "block",
    ],
    [
      `${REPLY} find().tapLeft(() => reply.code(404));`,
      "thenable",
      { suggest: ["braces", "reply.code(404)", "{ reply.code(404); }"] },
    ],
    [`${REPLY} void find().map(() => reply.code(200));`, "thenable"],
  ],
});
