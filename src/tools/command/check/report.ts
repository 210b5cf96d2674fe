// What one run of the rules has found.
import type ts from "typescript";
import type { Finding, Verdict } from "../../check/findings.js";
import { addTo } from "../../project/lists.js";
import { count, shown } from "../../project/wording.js";

/** A finding with its lines and columns, counted from 1. */
export interface Placed extends Finding {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface CheckedFile {
  readonly file: string;
  /** The text that was checked. */
  readonly text: string;
  readonly findings: Placed[];
  /** The rules that ran on it. None does if it has a syntax error. */
  readonly rules: string[];
}

function lineAndColumn(source: ts.SourceFile, position: number): [line: number, column: number] {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return [line + 1, character + 1];
}

const placeOf = (source: ts.SourceFile, position: number): string =>
  [shown(source.fileName), ...lineAndColumn(source, position)].join(":");

function someOf(files: string[]): string {
  const more = files.length > 3 ? ` and ${String(files.length - 3)} more` : "";
  return files.slice(0, 3).map(shown).join(", ") + more;
}

export class Report {
  readonly files: CheckedFile[] = [];
  readonly components = new Set<string>();
  private readonly disabled: string[] = [];
  private readonly remarks = new Set<string>();
  /** For each module that has no types, the places that import it. */
  private readonly unseen = new Map<string, string[]>();

  add(source: ts.SourceFile, { findings, rules, remarks, isDisabledWhole }: Verdict): void {
    const placed = findings.map((finding) => {
      const [line, column] = lineAndColumn(source, finding.range[0]);
      const [endLine, endColumn] = lineAndColumn(source, finding.range[1]);
      return { ...finding, line, column, endLine, endColumn };
    });
    this.files.push({ file: source.fileName, text: source.text, findings: placed, rules });
    for (const { position, text } of remarks)
      this.remarks.add(`${placeOf(source, position)}: ${text}`);
    if (isDisabledWhole) this.disabled.push(source.fileName);
  }

  addUnseen(name: ts.StringLiteralLike): void {
    const place = placeOf(name.getSourceFile(), name.getStart());
    if (!this.unseen.get(name.text)?.includes(place)) addTo(this.unseen, name.text, place);
  }

  addLooseConfig(tsconfig: string, rules: string[]): void {
    this.remarks.add(
      `${shown(tsconfig)} has no strictNullChecks, so most tests of a result were passed over by ${rules.join(" and ")}. Turn on "strict".`,
    );
  }

  /** The lines about code that could not be seen, with which the run is no proof of anything. */
  faults(): string[] {
    return [...this.unseen].map(([name, [first, ...others]]) => {
      const more = others.length > 0 ? ` (and in ${count(others.length, "more place")})` : "";
      return (
        `${String(first)} imports ${name}${more}, whose types are not installed or cannot be found, so its results ` +
        "were not checked. Install the dependencies, build that package, or mend the path."
      );
    });
  }

  /** The lines about what was passed over, and about comments. They change no exit code. */
  notes(): string[] {
    const notes = [...this.remarks];
    const { disabled, components } = this;
    if (disabled.length > 0)
      notes.push(
        `Passed over ${count(disabled.length, "file")} that a comment disables whole: ${someOf(disabled)}.`,
      );
    if (components.size > 0)
      notes.push(
        `Passed over ${count(components.size, "component")}, which the command cannot read: ${someOf([...components])}. ` +
          "Use the plugin in ESLint with typescript-eslint for those.",
      );
    return notes;
  }
}
