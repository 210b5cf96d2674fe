// Works out every edit, and writes nothing.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type TS from "typescript";
import { encodeLike } from "../project/encoding.js";
import { isScript } from "../project/files.js";
import { hunksOf, originOf } from "./hunks.js";
import { checkInstalled } from "./installed.js";
import { linesOf } from "./lines.js";
import { settleFields } from "./narrowing.js";
import type { Project } from "./project.js";
import { type Draft, recheck } from "./recheck.js";
import { Knowledge } from "./rewrite/reading/knowledge.js";
import { rewrite } from "./rewrite/rewrite.js";
import { type Todo, todosIn } from "./rewrite/writing/todos.js";
import { untypedReadsIn } from "./untyped-reads.js";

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
  /** The files that exported names of neverthrow, and no longer will, each with those names. */
  readonly removedExports: [file: string, names: string[]][];
  /** The places that read `.value` or `.error` of what has no type, and may be a result. */
  readonly untypedReads: [file: string, line: number][];
}

type Progress = (text: string) => void;

const NO_ENCODING = "its encoding cannot be kept: save it as UTF-8";

/** The names under which a module passes on neverthrow's. Code outside the project may import them. */
function theirExportsOf(source: TS.SourceFile, knowledge: Knowledge): string[] {
  const { checker } = knowledge;
  const module = knowledge.isInUse && checker.getSymbolAtLocation(source);
  return (module ? checker.getExportsOfModule(module) : [])
    .filter((symbol) => ![undefined, "*"].includes(knowledge.exportOf(symbol)))
    .map(({ name }) => name);
}

const whyUnnamed = (file: string): string =>
  isScript(file)
    ? "it imports neverthrow, but no tsconfig includes it"
    : "it imports neverthrow, but is a component, which the command cannot read: change it by hand";

/** Rewrites each of the project's files, once, however many of its parts have it. */
function draft(
  project: Project,
  leftAlone: Map<string, string>,
  removedExports: Map<string, string[]>,
  show: Progress,
): Map<string, Draft> {
  const drafts = new Map<string, Draft>();
  for (const part of project.parts) {
    const program = project.programOf(part);
    const knowledge = new Knowledge(program, (source) => project.owns(source));
    for (const source of program.getSourceFiles()) {
      const file = resolve(source.fileName);
      if (drafts.has(file) || program.isSourceFileDefaultLibrary(source) || !project.owns(source))
        continue;
      show(`Rewriting file ${String(drafts.size + 1)}…`);
      checkInstalled("neverthrow", source, knowledge.checker);
      const before = source.text;
      const after = knowledge.isInUse ? rewrite(source, knowledge) : before;
      if (after !== before && program.getSyntacticDiagnostics(source).length > 0)
        leftAlone.set(file, "it has a syntax error: mend that");
      const untypedReads = knowledge.isInUse ? untypedReadsIn(source, knowledge) : [];
      drafts.set(file, { before, after, untypedReads });
      const theirs = theirExportsOf(source, knowledge);
      if (theirs.length > 0) removedExports.set(file, theirs);
    }
  }
  return drafts;
}

/** Where the untyped reads are in the new text, counted from 1. */
function linesOfReads({ before, after, untypedReads }: Draft): number[] {
  if (untypedReads.length === 0) return [];
  const hunks = hunksOf(before, after);
  return linesOf(after).flatMap((text, line) => {
    const [first, last] = originOf(hunks, line);
    const isRead = untypedReads.some((old) => first <= old && old <= last);
    return isRead && /\.(value|error)\b/.test(text) ? [line + 1] : [];
  });
}

export function plan(project: Project, show: Progress): Plan {
  const leftAlone = new Map<string, string>();
  const removedExports = new Map<string, string[]>();
  const drafts = draft(project, leftAlone, removedExports, show);
  settleFields(project, drafts);
  const waiting = new Set(drafts.keys());
  const onFile = (): void => {
    show(`Type-checking file ${String(drafts.size - waiting.size)} of ${String(drafts.size)}…`);
  };
  if ([...drafts.values()].some(({ before, after }) => after !== before))
    for (const part of project.parts) recheck(project, part, drafts, waiting, onFile);

  const changes: Change[] = [];
  const todos: Plan["todos"] = [];
  const untypedReads: Plan["untypedReads"] = [];
  for (const [file, drafted] of drafts) {
    const { before, after } = drafted;
    const bytes = after === before ? null : encodeLike(readFileSync(file), before, after);
    if (bytes === undefined) leftAlone.set(file, NO_ENCODING);
    if (leftAlone.has(file)) continue;
    if (bytes) changes.push({ file, before, after, bytes });
    todos.push(...todosIn(after).map((todo) => ({ ...todo, file })));
    for (const line of linesOfReads(drafted)) untypedReads.push([file, line]);
  }
  for (const file of project.parts.flatMap(({ unnamed }) => unnamed))
    if (!drafts.has(file) && /["']neverthrow["']/.test(readFileSync(file, "utf8")))
      leftAlone.set(file, whyUnnamed(file));
  return {
    read: drafts.size,
    changes,
    todos,
    untypedReads: changes.length === 0 ? [] : untypedReads,
    leftAlone: [...leftAlone],
    removedExports:
      changes.length === 0 ? [] : [...removedExports].filter(([file]) => !leftAlone.has(file)),
  };
}
