// Works out every edit, and writes nothing.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type TS from "typescript";
import { encodeLike } from "./encoding.js";
import type { Project } from "./project.js";
import { Refusal } from "./refusal.js";
import { Knowledge } from "./rewrite/knowledge.js";
import { rewrite } from "./rewrite/rewrite.js";
import { type Todo, todosIn } from "./rewrite/todos.js";
import { ts } from "./typescript.js";

export interface Change {
  readonly file: string;
  readonly before: string;
  readonly after: string;
  readonly bytes: Buffer;
}

export interface Plan {
  readonly read: number;
  readonly changes: Change[];
  readonly todos: (Todo & { readonly file: string })[];
  /** The files that needed a change and did not get it, each with why. */
  readonly leftAlone: [file: string, why: string][];
}

function checkInstalled(source: TS.SourceFile, checker: TS.TypeChecker): void {
  for (const node of source.statements) {
    const specifier =
      (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
    if (
      specifier &&
      (specifier as TS.StringLiteral).text === "neverthrow" &&
      !checker.getSymbolAtLocation(specifier)?.declarations?.some(ts.isSourceFile)
    )
      throw new Refusal(
        `${source.fileName} imports neverthrow, whose types are not installed. Install the project's dependencies first.`,
      );
  }
}

export function plan(project: Project, onFile: (done: number) => void): Plan {
  const done = new Set<string>();
  const made: Omit<Plan, "read"> = { changes: [], todos: [], leftAlone: [] };

  for (const part of project.parts) {
    const program = project.programOf(part);
    const knowledge = new Knowledge(program, (source) => project.owns(source));
    for (const source of program.getSourceFiles()) {
      const file = resolve(source.fileName);
      if (done.has(file) || program.isSourceFileDefaultLibrary(source) || !project.owns(source))
        continue;
      done.add(file);
      onFile(done.size);
      checkInstalled(source, knowledge.checker);

      const [before, after] = [
        source.text,
        knowledge.isInUse ? rewrite(source, knowledge) : source.text,
      ];
      if (after !== before) {
        const bytes = encodeLike(readFileSync(file), before, after);
        const isBroken = program.getSyntacticDiagnostics(source).length > 0;
        if (!bytes || isBroken) {
          const why = isBroken
            ? "it has a syntax error: mend that"
            : "its encoding cannot be kept: save it as UTF-8";
          made.leftAlone.push([file, why]);
          continue;
        }
        made.changes.push({ file, before, after, bytes });
      }
      made.todos.push(...todosIn(after).map((todo) => ({ ...todo, file })));
    }
  }

  for (const file of new Set(project.parts.flatMap(({ unnamed }) => unnamed)))
    if (!done.has(file) && /["']neverthrow["']/.test(readFileSync(file, "utf8")))
      made.leftAlone.push([file, "it imports neverthrow, but no tsconfig includes it"]);
  return { ...made, read: done.size };
}
