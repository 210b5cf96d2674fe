// Runs a sync and an async block on this project's files, to success and to failure: npm start
import { closeSync, openSync, readFileSync } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Either, Future, traceOf, Try } from "trygen";
// It makes each failure remember the yield* lines that it has passed.
import "trygen/trace";

/** What the running block has done. Each line of the output comes from here. */
let ran: string[] = [];

const readJson = Either.fn(function* (fd: number, file: string) {
  return yield* Either.attempt(
    () => JSON.parse(readFileSync(fd, "utf8")) as { license?: string },
    () => `${file} is not JSON`,
  );
});

/** A sync block. Its failures are named in its type. */
const licenceOf = Either.fn(function* (file: string) {
  const fd = yield* Either.attempt(
    () => openSync(file, "r"),
    () => `cannot open ${file}`,
  );
  ran.push("open");
  try {
    const { license } = yield* readJson(fd, file);
    ran.push("parse");
    const name = yield* Either.fromNullable(license, () => `${file} names no licence`);
    ran.push("find the licence");
    return name;
  } finally {
    closeSync(fd);
    ran.push("close the file");
  }
});

/** An async block. A throw or a rejection is its Failure too. */
const copy = Try.fn(async function* (file: string) {
  const folder = yield* Future.of(() => mkdtemp(join(tmpdir(), "trygen-")));
  ran.push("make a folder");
  try {
    const bytes = yield* Future.of(() => readFile(file));
    ran.push("read");
    yield* Future.of(() => writeFile(join(folder, "copy"), bytes));
    ran.push("write the copy");
    return `${String(bytes.length)} bytes`;
  } finally {
    await rm(folder, { recursive: true });
    ran.push("remove the folder");
  }
});

/** Prints a call, what became of each of its block's steps, and the result. */
function show(call: string, steps: string[], result: { toString(): string }): void {
  const rows = {
    ran: ran.filter((done) => steps.includes(done)),
    failed: steps.filter((step) => !ran.includes(step)).slice(0, 1),
    "did not run": steps.filter((step) => !ran.includes(step)).slice(1),
    "cleaned up": ran.filter((done) => !steps.includes(done)),
    "traced via": traceOf(result).map((line) => /tour\.ts:\d+/.exec(line)?.[0] ?? line),
  };
  console.log(`  ${call} gave ${result.toString()}`);
  for (const [label, items] of Object.entries(rows))
    if (items.length > 0) console.log(`    ${label.padEnd(12)} ${items.join(", ")}`);
  ran = [];
}

console.log("A sync block, Either.fn(function* …), stops at the first yield* that fails:");
for (const file of ["package.json", "README.md"])
  show(`licenceOf("${file}")`, ["open", "parse", "find the licence"], licenceOf(file));

console.log("\nAn async block, Try.fn(async function* …), does the same for promises:");
for (const file of ["LICENSE", "missing.txt"])
  show(`copy("${file}")`, ["make a folder", "read", "write the copy"], await copy(file));

console.log("\nThe code is in examples/tour.ts. Next: npm start <folder>, npm run example orders");
