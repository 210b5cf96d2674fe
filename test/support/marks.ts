import { readFileSync } from "node:fs";

/** For a source whose lines end in `// @name`: turns the lines of a trace into the names of their marks. */
export function marksIn(source) {
  const lines = source.split("\n");
  return (trace) =>
    trace.map((frame) => {
      const line = lines[/:(\d+):\d+\)?$/.exec(frame)[1] - 1];
      return /\/\/ @(\w+)$/.exec(line)?.[1] ?? frame;
    });
}

export const marksInFile = (path) => marksIn(readFileSync(path, "utf8"));
