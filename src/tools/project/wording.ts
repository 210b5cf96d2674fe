// How the tools' messages name a file and a number of things.
import { relative } from "node:path";

export const shown = (file: string): string => relative(process.cwd(), file);

export const count = (n: number, noun: string): string =>
  `${String(n)} ${noun}${n === 1 ? "" : "s"}`;
