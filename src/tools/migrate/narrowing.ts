// Where neverthrow's type was one case, ours may be a whole Either, which has no `right` to read.
// `.get()` compiles there, but does not narrow as a field does. So the type checker decides each place.
import { resolve } from "node:path";
import type { Project } from "./project.js";
import type { Draft } from "./recheck.js";
import { UNSETTLED } from "./rewrite/rules/fields.js";

const PLACE = new RegExp(`(right|left)${UNSETTLED.replace(/[/*]/g, "\\$&")}`, "g");

/** The compiler's codes for a property that a type does not have, without a suggestion and with one. */
const NO_SUCH_PROPERTY = [2339, 2551];

/** Puts a call in each place whose position passes the test. */
const withCalls = (text: string, isChosen: (position: number) => boolean): string =>
  text.replace(PLACE, (place, field: string, position: number) => {
    if (!isChosen(position)) return place;
    return field === "right" ? "get()" : "getLeft()";
  });

export function settleFields(project: Project, drafts: Map<string, Draft>): void {
  const waiting = new Map([...drafts].filter(([, { after }]) => after.includes(UNSETTLED)));
  for (const part of project.parts) {
    // A field that is refused is `any`, which hides the refusal of a field that is read from it.
    for (let isSettled = false; !isSettled && waiting.size > 0;) {
      const program = project.migratedProgramOf(part, (file) => drafts.get(file)?.after);
      const checked: string[] = [];
      isSettled = true;
      for (const source of program.getSourceFiles()) {
        const file = resolve(source.fileName);
        const draft = waiting.get(file);
        if (!draft) continue;
        const errors = program
          .getSemanticDiagnostics(source)
          .filter(({ code }) => NO_SUCH_PROPERTY.includes(code));
        const text = withCalls(draft.after, (position) =>
          errors.some(({ start }) => start === position),
        );
        isSettled &&= text === draft.after;
        draft.after = text;
        checked.push(file);
      }
      if (isSettled) for (const file of checked) keepFields(waiting, file);
    }
  }
  // No tsconfig checks these, and the call compiles either way.
  for (const draft of waiting.values()) draft.after = withCalls(draft.after, () => true);
}

function keepFields(waiting: Map<string, Draft>, file: string): void {
  const draft = waiting.get(file) as Draft;
  draft.after = draft.after.replaceAll(UNSETTLED, "");
  waiting.delete(file);
}
