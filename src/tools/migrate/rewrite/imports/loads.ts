// Rewrites the statements that load neverthrow as the code runs. Ours are loaded in the same place,
// since a mock's factory cannot use the file's imports, and a CommonJS file can have none.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { Load } from "../reading/loads.js";
import type { File, Rule } from "../writing/file.js";
import { ending, GONE, specifierText, toTrygen } from "./modules.js";
import type { OurName } from "./names.js";

const placeOf = ({ statement }: Load): string => `\uFDD5${String(statement.pos)}\uFDD5`;

/** It leaves a place, which is filled when it is known what the code after it needs. */
export const loads: Rule = (file, node) => {
  const load = file.names.loads.find(({ statement }) => statement === node);
  return load && placeOf(load);
};

const isIn = ({ pos, end }: TS.Node, position: number): boolean =>
  pos <= position && position < end;

/** Whether our names can be declared where the load stands. If not, the file imports them. */
function staysInPlace(file: File, { statement, by }: Load): boolean {
  const isCommonJs = by === "require" && !file.isTyped;
  if (ts.isSourceFile(statement.parent)) return isCommonJs;
  // They would hide the file's own from the code above.
  const isAbove = (position: number): boolean =>
    isIn(statement.parent, position) && position < statement.pos;
  return isCommonJs || !file.names.valueUses.some(([, position]) => isAbove(position));
}

/** What is left of the old statement: the names that are not neverthrow's, and those that are still in use. */
function rest(file: File, { statement, names, pattern }: Load): string {
  const stays = (name: TS.Node): boolean =>
    !names.has(name as TS.Identifier) || file.names.isLoadKept(name);
  if (!pattern) return [...names.keys()].some(stays) ? statement.getText() : "";
  const kept = pattern.elements.filter(({ name }) => stays(name)).map((each) => each.getText());
  if (kept.length === 0) return "";
  return `${file.slice(statement.getStart(), pattern.getStart())}{ ${kept.join(", ")} }${file.slice(pattern.end, statement.end)}`;
}

function ours(file: File, { statement, by }: Load, names: OurName[]): string {
  if (names.length === 0) return "";
  const from = toTrygen(file);
  const list = names.map((name) =>
    specifierText(name, file.names.localOf(name), false).replace(" as ", ": "),
  );
  const required = `require(${from})${file.isTyped ? ` as typeof import(${from})` : ""}`;
  return `const { ${list.join(", ")} } = ${by === "import" ? `await import(${from})` : required}${ending(statement)}`;
}

export function withLoads(file: File, text: string): string {
  const { names } = file;
  // Each use goes to the first load of the innermost scope around it.
  const inPlace = names.loads
    .filter((load) => staysInPlace(file, load))
    .sort((a, b) => b.statement.parent.pos - a.statement.parent.pos);
  const taken = new Map(inPlace.map((load) => [load, new Set<OurName>()]));
  const imported = new Set<OurName>();
  for (const [name, position] of names.valueUses) {
    const load = inPlace.find(({ statement }) => isIn(statement.parent, position));
    (load ? taken.get(load) : imported)?.add(name);
  }
  names.importOnly(imported);

  return names.loads.reduce((whole, load) => {
    const indent =
      /[ \t]*$/.exec(file.slice(load.statement.pos, load.statement.getStart()))?.[0] ?? "";
    const statements = [rest(file, load), ours(file, load, [...(taken.get(load) ?? [])].sort())];
    return whole.replace(
      placeOf(load),
      () => statements.filter(Boolean).join(file.newline + indent) || GONE,
    );
  }, text);
}
