// Writes files so that none is left half written, and so that if one cannot be written, none is.
import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { Refusal } from "./refusal.js";

export interface NewFile {
  readonly file: string;
  readonly bytes: Buffer;
}

const draftOf = (file: string): string => `${file}.trygen-${String(process.pid)}`;

/** Writes the bytes beside the file, with its permissions and its owner. */
function writeDraft({ file, bytes }: NewFile): void {
  const old = statSync(file, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw Object.assign(new Error(), { code: "not a file" });
  // A rename would replace even a file that is read-only.
  if (old) closeSync(openSync(file, "r+"));
  writeFileSync(draftOf(file), bytes);
  if (!old) return;
  if (process.geteuid?.() === 0) chownSync(draftOf(file), old.uid, old.gid);
  chmodSync(draftOf(file), old.mode);
}

export function writeAll(given: readonly NewFile[]): void {
  // A link stays a link.
  const files = given.map(({ file, bytes }) => ({
    file: existsSync(file) ? realpathSync(file) : file,
    bytes,
  }));
  for (const each of files) {
    try {
      writeDraft(each);
    } catch (thrown) {
      for (const draft of files.map(({ file }) => draftOf(file)))
        if (existsSync(draft)) rmSync(draft);
      const { code } = thrown as NodeJS.ErrnoException;
      throw new Refusal(
        `Cannot write ${each.file} (${String(code)}), so nothing was written. Make it writable, and its folder.`,
      );
    }
  }
  for (const { file } of files) renameSync(draftOf(file), file);
}
