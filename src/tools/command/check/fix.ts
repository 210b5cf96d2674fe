// Applies the fixes of findings, and leaves every other byte of a file as it is.
import { readFileSync } from "node:fs";
import { encodeLike } from "../../project/encoding.js";
import { Refusal } from "../../project/refusal.js";
import type { NewFile } from "../../project/write.js";
import type { CheckedFile } from "./report.js";

/** A fix that overlaps an earlier one is left for the next run. */
function fixedText({ text, findings }: CheckedFile): string {
  const changes = findings.flatMap(({ fix }) => fix ?? []).sort((a, b) => a.range[0] - b.range[0]);
  let [fixed, position] = ["", 0];
  for (const change of changes) {
    const [start, end] = change.range;
    if (start < position) continue;
    fixed += text.slice(position, start) + change.text;
    position = end;
  }
  return fixed + text.slice(position);
}

/** The new bytes of each file that has a fix. */
export const fixedFiles = (files: CheckedFile[]): NewFile[] =>
  files
    .filter(({ findings }) => findings.some(({ fix }) => fix))
    .map((checked) => {
      const { file, text } = checked;
      const bytes = encodeLike(readFileSync(file), text, fixedText(checked));
      if (bytes) return { file, bytes };
      throw new Refusal(
        `Cannot fix ${file}, so nothing was written. It has just changed, or its encoding cannot be kept: save it as UTF-8.`,
      );
    });
