// How the tools' messages name a file and a number of things.
import { relative } from "node:path";

export const shown = (file: string): string => relative(process.cwd(), file);

export const count = (n: number, noun: string): string =>
  `${String(n)} ${noun}${n === 1 ? "" : "s"}`;

/** A file's name may hold a line break, and what follows it must not pass for a line of its own. */
export const oneLine = (text: string): string =>
  text.replaceAll("\r", "\\r").replaceAll("\n", "\\n");
