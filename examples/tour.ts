// Runs a sync and an async block on this project's files, to success and to failure: npm start
import { closeSync, openSync, readFileSync } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Either, Future, Try } from "trygen";

/** What the running block has done. Each line of the output comes from here. */
let trace: string[] = [];

/** A sync block. Its failures are named in its type. */
const licenceOf = Either.fn(function* (file: string) {
  const fd = yield* Either.attempt(
    () => openSync(file, "r"),
    () => `cannot open ${file}`,
  );
  trace.push("open");
  try {
    const { license } = yield* Either.attempt(
      () => JSON.parse(readFileSync(fd, "utf8")) as { license?: string },
      () => `${file} is not JSON`,
    );
    trace.push("parse");
    const name = yield* Either.fromNullable(license, () => `${file} names no licence`);
    trace.push("find the licence");
    return name;
  } finally {
    closeSync(fd);
    trace.push("close the file");
  }
});

/** An async block. A throw or a rejection is its Failure too. */
const copy = Try.fn(async function* (file: string) {
  const folder = yield* Future.of(() => mkdtemp(join(tmpdir(), "trygen-")));
  trace.push("make a folder");
  try {
    const bytes = yield* Future.of(() => readFile(file));
    trace.push("read");
    yield* Future.of(() => writeFile(join(folder, "copy"), bytes));
    trace.push("write the copy");
    return `${String(bytes.length)} bytes`;
  } finally {
    await rm(folder, { recursive: true });
    trace.push("remove the folder");
  }
});

/** Prints a call, what became of each of its block's steps, and the result. */
function show(call: string, steps: string[], result: { toString(): string }): void {
  const rows = {
    ran: trace.filter((done) => steps.includes(done)),
    failed: steps.filter((step) => !trace.includes(step)).slice(0, 1),
    "did not run": steps.filter((step) => !trace.includes(step)).slice(1),
    "cleaned up": trace.filter((done) => !steps.includes(done)),
  };
  console.log(`  ${call} gave ${result.toString()}`);
  for (const [label, items] of Object.entries(rows))
    if (items.length > 0) console.log(`    ${label.padEnd(12)} ${items.join(", ")}`);
  trace = [];
}

console.log("A sync block, Either.fn(function* …), stops at the first yield* that fails:");
for (const file of ["package.json", "README.md"])
  show(`licenceOf("${file}")`, ["open", "parse", "find the licence"], licenceOf(file));

console.log("\nAn async block, Try.fn(async function* …), does the same for promises:");
for (const file of ["LICENSE", "missing.txt"])
  show(`copy("${file}")`, ["make a folder", "read", "write the copy"], await copy(file));

console.log("\nThe code is in examples/tour.ts. Next: npm start <folder>, npm run example orders");
