// What the command prints.
import { count, shown } from "../project/wording.js";
import { hunksOf } from "./hunks.js";
import type { Change, Plan } from "./plan.js";

/** The lines that change, with no context. */
export const diffOf = ({ file, before, after }: Change): string =>
  hunksOf(before, after)
    .flatMap(({ from, removed, added }) => [
      `${shown(file)}:${String(from + 1)}`,
      ...removed.map((line) => `- ${line}`),
      ...added.map((line) => `+ ${line}`),
    ])
    .concat("", "")
    .join("\n");

const UNTYPED =
  "These lines read .value or .error of something that has no type. If that is a result, read .right or .left:";

const NEXT = `
Next:
  1. Install trygen, and remove neverthrow once nothing imports it.
  2. Run your formatter, the type checker and the tests, and settle each TODO(trygen).
  3. Turn on the lint rules: trygen.configs.strict, from "trygen/eslint".
  4. Look at results that are stored or sent as JSON. Their shape changes:
     {"value":1} becomes {"_tag":"Right","right":1}, and {"error":…} becomes {"_tag":"Left","left":…}.
  5. Find the mistakes that compile: npx trygen check --strict`;

export function summaryOf(
  { read, changes, todos, leftAlone, removedExports, untypedReads }: Plan,
  isWritten: boolean,
): string {
  const counts = `${String(changes.length)} of ${count(read, "file")}, with ${count(todos.length, "TODO")}`;
  return [
    `${isWritten ? "Changed" : "Would change"} ${counts}.`,
    ...todos.map(({ file, line, text }) => `  ${shown(file)}:${String(line)}: ${text}`),
    ...(untypedReads.length > 0 ? [UNTYPED] : []),
    ...untypedReads.map(([file, line]) => `  ${shown(file)}:${String(line)}`),
    ...(leftAlone.length > 0 ? [`Left ${count(leftAlone.length, "file")} alone:`] : []),
    ...leftAlone.map(([file, why]) => `  ${shown(file)}: ${why}.`),
    ...(removedExports.length > 0
      ? [
          `${isWritten ? "Removed" : "Would remove"} these exports. Code outside this project that imports them must change too:`,
        ]
      : []),
    ...removedExports.map(([file, names]) => `  ${shown(file)}: ${names.join(", ")}`),
    ...(changes.length === 0
      ? []
      : isWritten
        ? [NEXT]
        : ["Nothing was written. To make these changes, add --write.", NEXT]),
    "",
  ].join("\n");
}
