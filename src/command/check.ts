import { relative, resolve } from "node:path";
import { checkInstalled } from "../migrate/installed.js";
import { Refusal } from "../migrate/refusal.js";
import { count } from "../migrate/report.js";
import { type Finding, type Lint, loadLinter } from "./linter.js";
import { ProjectOnDisk } from "./project.js";
import { type Streams, withProgress } from "./streams.js";

/** The findings in each of the project's own sources, which is checked once, however many of its parts have it. */
function lintAll(
  project: ProjectOnDisk,
  lint: Lint,
  show: (text: string) => void,
): Map<string, Finding[]> {
  const found = new Map<string, Finding[]>();
  for (const part of project.parts) {
    const program = project.namedProgramOf(part);
    for (const source of program.getSourceFiles()) {
      const file = resolve(source.fileName);
      if (found.has(file) || source.isDeclarationFile || !project.owns(source)) continue;
      show(`Checking file ${String(found.size + 1)}…`);
      // Without its types, every result would be `any`, and the project would seem clean.
      checkInstalled("trygen", source, program.getTypeChecker());
      found.set(file, lint(program, source));
    }
  }
  return found;
}

const lineOf = (file: string, { line, column, message, ruleId }: Finding): string =>
  `${relative(process.cwd(), file)}:${String(line)}:${String(column)}  ${message}${ruleId ? `  ${ruleId}` : ""}`;

export function check(tsconfig: string, isStrict: boolean, streams: Streams): number {
  const lint = loadLinter(tsconfig, isStrict);
  const found = withProgress(streams, (show) => lintAll(new ProjectOnDisk(tsconfig), lint, show));
  if (found.size === 0)
    throw new Refusal(
      `${tsconfig} has no source files. Name a tsconfig that includes some, or refers to one that does.`,
    );

  const lines = [...found].flatMap(([file, findings]) =>
    findings.map((each) => lineOf(file, each)),
  );
  const summary = `Checked ${count(found.size, "file")}, and found ${count(lines.length, "problem")}.`;
  streams.stdout.write([...lines, summary, ""].join("\n"));
  return lines.length > 0 ? 1 : 0;
}
