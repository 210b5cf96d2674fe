import { describe, expect, it } from "vitest";
import { migrateAll } from "./project.js";
import { FLAGGED, KEPT } from "./rows.js";

const { project, report, cases } = await migrateAll([...KEPT, ...FLAGGED].map(([body]) => body));
const rowsOf = (rows, first) =>
  rows.map(([body, ...wanted], i) => ({ body, wanted, ...cases[first + i] }));

const count = (text, word) => text.split(word).length - 1;

describe("keeps what the program does, and its types", () => {
  it.each(rowsOf(KEPT, 0))("$body", ({ wanted, before, after }) => {
    expect(before.errors, before.errors.join()).toEqual([]);
    expect(after.errors, after.text + after.errors.join()).toEqual([]);
    expect(after.outcome, after.text).toEqual(before.outcome);
    expect(after.text).not.toMatch(/TODO|neverthrow|@ts-/);
    expect(count(after.text, /\bany\b/)).toBe(count(before.text, /\bany\b/));
    for (const text of wanted) expect(after.text).toContain(text);
  });
});

describe("says what it cannot keep", () => {
  it.each(rowsOf(FLAGGED, KEPT.length))("$body", ({ wanted: [words], before, after }) => {
    expect(before.errors).toEqual([]);
    const lines = after.text.split("\n");
    expect(
      lines.filter((line) => line.startsWith("// TODO(trygen): ")),
      after.text,
    ).toEqual([expect.stringContaining(words)]);
    // The TODO is no false alarm, and no error is without one.
    expect([after.outcome, after.errors, after.text.includes('"neverthrow"')]).not.toEqual([
      before.outcome,
      [],
      false,
    ]);
    for (const error of after.errors)
      expect(lines[error.split(":")[1] - 2], error).toContain("TODO(trygen)");
  });

  it("lists each TODO's file and line", () => {
    const listed = [...report.stdout.matchAll(/(case\d+\.ts):(\d+): (.*)/g)];
    expect(listed).toHaveLength(FLAGGED.length);
    for (const [, name, line, text] of listed)
      expect(project.read(name).split("\n")[line - 1]).toBe(`// TODO(trygen): ${text}`);
  });
});

it("changes nothing on a second run", () => {
  expect(project.migrate().stdout).toMatch(/^Changed 0 of/);
});
