// What `check` has found, and how it says so.
import type ts from "typescript";
import type { Finding } from "../check/findings.js";
import { addTo } from "../project/lists.js";
import { count, shown } from "../project/wording.js";
import type { Streams } from "./streams.js";

function placeOf(source: ts.SourceFile, position: number): string {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return [shown(source.fileName), line + 1, character + 1].join(":");
}

export class Report {
  /** The real paths of the files that were checked. */
  readonly files = new Set<string>();
  private readonly lines: string[] = [];
  /** For each module that has no types, the places that import it. */
  private readonly unseen = new Map<string, string[]>();

  add(source: ts.SourceFile, findings: Finding[]): void {
    for (const { position, message, rule } of findings)
      this.lines.push(
        [placeOf(source, position), message, ...(rule ? [`trygen/${rule}`] : [])].join("  "),
      );
  }

  addUnseen(name: ts.StringLiteralLike): void {
    const place = placeOf(name.getSourceFile(), name.getStart());
    if (!this.unseen.get(name.text)?.includes(place)) addTo(this.unseen, name.text, place);
  }

  /** Prints it all, and gives the exit code. */
  print({ stdout, stderr }: Streams): number {
    for (const line of this.lines) stdout.write(`${line}\n`);
    for (const [name, [first, ...others]] of this.unseen) {
      const more = others.length > 0 ? ` (and in ${count(others.length, "more place")})` : "";
      stderr.write(
        `trygen: ${String(first)} imports ${name}${more}, whose types are not installed or cannot be found, so its results ` +
          "were not checked. Install the dependencies, build that package, or mend the path.\n",
      );
    }
    if (this.unseen.size > 0) return 2;
    stdout.write(
      `Checked ${count(this.files.size, "file")}, and found ${count(this.lines.length, "problem")}.\n`,
    );
    return this.lines.length > 0 ? 1 : 0;
  }
}
