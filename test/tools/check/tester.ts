// One table of cases runs on every host. All the cases of a test file are one project, so each host makes one program.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import trygen from "trygen/eslint";
import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { root } from "../migrate/project.js";
import { programIn } from "./hosts.js";
import { PRELUDE, project } from "./world.js";

export * from "./world.js";

const cases = [];

/**
 * Adds cases of a rule. An invalid one is `[code, messageId, { fix?, suggest?, data? }]`, and gets one report.
 * `fix` is `[from, to]`, and `suggest` is `[messageId, from, to]`. Every mended program must compile.
 * A case that is `clean` is valid for every rule.
 */
export function testRule(rule, { valid = [], clean = [], invalid = [], filename = "file.ts" }) {
  const add = (code, more) =>
    cases.push({
      rule,
      title: code.trim().slice(-200),
      code: PRELUDE + code,
      file: `${cases.length}-${filename}`,
      ...more,
    });
  for (const code of valid) add(code, { reports: [] });
  for (const code of clean) add(code, { reports: [], isClean: true });
  for (const [code, messageId, { fix, suggest, data } = {}] of invalid) {
    const mended = (from, to) => PRELUDE + code.replace(from, to);
    const patternOf = (id) => matcherOf(trygen.rules[rule].meta.messages[id], data);
    const report = {
      message: patternOf(messageId),
      fixed: fix && mended(...fix),
      suggested: suggest && [patternOf(suggest[0]), mended(...suggest.slice(1))],
    };
    add(code, { reports: [report] });
  }
}

/** Matches a message, with anything in the blanks that `data` does not fill. */
function matcherOf(message, data) {
  const escaped = message.replace(/[$()*+.?[\]^|]/g, "\\$&");
  const filled = escaped.replace(/{{(\w+)}}/g, (_, key) => data?.[key] ?? "(?!undefined|{{).+");
  return expect.stringMatching(`^${filled}$`);
}

function folderWith(files, compiler) {
  // Inside the repository, where the packages that the cases import resolve.
  mkdirSync(join(root, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(root, ".scratch/rules-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(root, compiler), join(folder, "node_modules/typescript"), "junction");
  const config = { extends: join(project, "tsconfig.json"), include: ["*"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  for (const { file, code } of files) writeFileSync(join(folder, file), code);
  return folder;
}

const applied = (code, { range, text }) => code.slice(0, range[0]) + text + code.slice(range[1]);

export function runCases(hosts) {
  describe.each(hosts)("in $title", ({ compiler, run, lacksEdits }) => {
    let found;
    beforeAll(async () => {
      const folder = folderWith(cases, compiler);
      found = new Map(
        await run(
          folder,
          cases.map(({ file }) => file),
        ),
      );
      return () => rmSync(folder, { recursive: true });
    }, 180_000);

    it.each(cases.map((each) => [each.rule, each.title, each]))(
      "%s: %s",
      (rule, _, { file, code, reports, isClean }) => {
        const own = (found.get(file) ?? [])
          .filter(({ ruleId }) => isClean || !ruleId || ruleId === `trygen/${rule}`)
          .map(({ message, fix, suggestions: [suggestion] = [] }) => ({
            message,
            fixed: fix && applied(code, fix),
            suggested: suggestion && [suggestion.desc, applied(code, suggestion.fix)],
          }));
        expect(own).toEqual(lacksEdits ? reports.map(({ message }) => ({ message })) : reports);
      },
    );
  });
}

export function checkMendedCases() {
  it("every fix and every suggestion gives code that compiles", () => {
    const files = cases
      .flatMap(({ reports, file }) =>
        reports.map(({ fixed, suggested }) => ({ file, code: fixed ?? suggested?.[1] })),
      )
      .filter(({ code }) => code)
      .concat({ file: "broken.ts", code: `${PRELUDE}save().nothing;` });
    const folder = folderWith(files, "node_modules/typescript");
    const program = programIn(folder);
    const errors = files
      .map(({ file }) => program.getSourceFile(join(folder, file)))
      .flatMap((source) => [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ])
      .map(
        ({ file, messageText }) =>
          `${file.text.slice(PRELUDE.length)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      );
    rmSync(folder, { recursive: true });
    expect(errors).toEqual([expect.stringContaining("save().nothing;: Property")]);
  });
}
