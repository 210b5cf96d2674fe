// Type-checks the new texts against trygen, so that whatever no longer compiles is mended or has a TODO.
import { resolve } from "node:path";
import type TS from "typescript";
import { hunksOf, originOf } from "./hunks.js";
import { linesOf } from "./lines.js";
import type { Part, Project } from "./project.js";
import { followsTodo, mark, placeTodos } from "./rewrite/writing/todos.js";
import { ts } from "./typescript.js";

export interface Draft {
  readonly before: string;
  after: string;
  /** The lines of the old text that `untypedReadsIn` found. */
  readonly untypedReads: number[];
}

const lineOf = ({ file, start = 0 }: TS.Diagnostic): number =>
  (file as TS.SourceFile).getLineAndCharacterOfPosition(start).line;

/** The compiler's code for an assertion between types that overlap too little. */
const FAR_ASSERTION = 2352;

/** The innermost `as` that an error is about. */
function assertionAt(node: TS.Node, position: number): TS.AsExpression | undefined {
  if (position < node.pos || node.end <= position) return undefined;
  const inner = ts.forEachChild(node, (child) => assertionAt(child, position));
  const isBlamed =
    ts.isAsExpression(node) && [node, node.type].some((each) => each.getStart() === position);
  return inner ?? (isBlamed ? node : undefined);
}

/** What to put where, for an error. An assertion is the author's word, so it only has to be made firmer. */
function remedyFor({ file, start = 0, code }: TS.Diagnostic): [position: number, text: string] {
  const assertion = code === FAR_ASSERTION && assertionAt(file as TS.SourceFile, start);
  if (assertion) return [assertion.expression.end, " as unknown"];
  return [
    start,
    mark("This no longer type-checks. Write out the type that the compiler asks for."),
  ];
}

/** A file's new text, with a remedy for each error on a line that had none. */
function remedied(
  name: string,
  { before, after }: Draft,
  errors: readonly TS.Diagnostic[],
  old: readonly TS.Diagnostic[],
): string {
  const hunks = hunksOf(before, after);
  const oldLines = old.map(lineOf);
  const lines = linesOf(after);
  const isNew = (error: TS.Diagnostic): boolean => {
    const [first, last] = originOf(hunks, lineOf(error));
    return (
      !followsTodo(lines, lineOf(error)) && !oldLines.some((line) => first <= line && line <= last)
    );
  };
  let text = after;
  for (const [position, remedy] of errors
    .filter(isNew)
    .map(remedyFor)
    .sort(([a], [b]) => b - a))
    text = text.slice(0, position) + remedy + text.slice(position);
  return placeTodos(text, name);
}

/** Checks a part's files that are still `waiting`, and adds to their drafts. */
export function recheck(
  project: Project,
  part: Part,
  drafts: Map<string, Draft>,
  waiting: Set<string>,
  onFile: () => void,
): void {
  const program = project.migratedProgramOf(part, (file) => drafts.get(file)?.after);
  let old: TS.Program | undefined;
  for (const source of program.getSourceFiles()) {
    const file = resolve(source.fileName);
    if (!waiting.delete(file)) continue;
    onFile();
    const errors = program.getSemanticDiagnostics(source);
    if (errors.length === 0) continue;
    old ??= project.programOf(part);
    const draft = drafts.get(file) as Draft;
    draft.after = remedied(
      file,
      draft,
      errors,
      old.getSemanticDiagnostics(old.getSourceFile(source.fileName)),
    );
  }
}
