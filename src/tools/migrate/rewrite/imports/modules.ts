// Imports and exports. A barrel exports our names in place of neverthrow's, so its users go on importing from it.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { File, Rule } from "../writing/file.js";
import { type OurName, successorOf, TYPES_ONLY } from "./names.js";

/** Stands for a statement that goes, with its line. */
export const GONE = "\uFDD2";

export const isDirect = (specifier: TS.Node | undefined): boolean =>
  (specifier as TS.StringLiteral | undefined)?.text === "neverthrow";

export const toTrygen = (file: File): string => `${file.quote}trygen${file.quote}`;

/** The names that a module exports now. */
function exportsOf({ knowledge: { checker } }: File, node: TS.Node): string[] {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol ? checker.getExportsOfModule(symbol).map(({ name }) => name) : [];
}

/** Whether the module of a specifier will export one of our names, given that it exports what that succeeds. */
export function willExport(file: File, specifier: TS.Node, name: OurName): boolean {
  const declaration = file.knowledge.checker.getSymbolAtLocation(specifier)?.declarations?.[0];
  return (
    isDirect(specifier) ||
    (!!declaration &&
      !file.knowledge.isDependency(declaration) &&
      !exportsOf(file, specifier).includes(name))
  );
}

/** A list in braces, with new texts for its items. One with no text goes, and `more` is added. */
export function listText(
  file: File,
  list: TS.NamedImports | TS.NamedExports,
  texts: (string | undefined)[],
  more: string[] = [],
): string {
  const elements: readonly TS.Node[] = list.elements;
  const gaps = elements.map((each) => file.slice(each.pos, each.getStart()));
  const space = /(\r\n|\r|\n)[ \t]*$/.exec(gaps.at(-1) ?? "")?.[0] ?? " ";
  let carried = "";
  const items = texts.flatMap((text, i) => {
    const gap = gaps[i] as string;
    const before = carried ? carried + gap.trimStart() : gap;
    carried = text || !/\/[/*]/.test(before) ? "" : before;
    return text ? [before + text] : [];
  });
  const all = [...items, ...more.map((text) => space + text)].join(",");
  const tail = file.slice(elements.at(-1)?.end ?? list.getStart() + 1, list.end);
  return `{${gaps[0] === "" ? all.trimStart() : all}${carried}${tail}`;
}

export const specifierText = (name: string, local: string, isType: boolean): string =>
  `${isType ? "type " : ""}${name}${name === local ? "" : ` as ${local}`}`;

export const ending = (node: TS.Node | undefined): string =>
  node && !node.getText().endsWith(";") ? "" : ";";

export const modules: Rule = (file, node) => {
  // Imports come last, when it is known what the file needs.
  if (ts.isImportDeclaration(node) && ts.isSourceFile(node.parent))
    return `\uFDD3${String(node.pos)}\uFDD3`;
  if (ts.isExportDeclaration(node)) return exported(file, node);
  const { parent } = node;
  const isLoaded =
    ts.isCallExpression(parent) ||
    ts.isExternalModuleReference(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isImportDeclaration(parent) ||
    (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent));
  if (!ts.isStringLiteral(node) || !isDirect(node) || !isLoaded) return undefined;
  if (
    ts.isCallExpression(parent) &&
    !/^(import|require)$|[mM]ock|Actual/.test(parent.expression.getText())
  )
    return undefined;
  return file.todo(
    node.getText(),
    "This still loads neverthrow, while the code around it expects trygen's results. Load trygen, and change the calls of what this gives.",
  );
};

function exported(file: File, node: TS.ExportDeclaration): string | undefined {
  const { exportClause: clause, moduleSpecifier: from } = node;
  const { knowledge, names } = file;
  const fromTrygen = (list: string[]): string =>
    `export ${node.isTypeOnly ? "type " : ""}{ ${list.join(", ")} } from ${toTrygen(file)}${ending(node)}`;
  const isType = (name: OurName): boolean => !node.isTypeOnly && TYPES_ONLY.includes(name);
  if (!clause || ts.isNamespaceExport(clause)) {
    if (!from || !isDirect(from)) return undefined;
    if (clause) return file.edit(node, [[from, toTrygen(file)]]);
    const own = exportsOf(file, file.source);
    const all = (["AsyncEither", "Either", "Left", "Right"] as const).filter(
      (name) => !own.includes(name),
    );
    return fromTrygen(all.map((name) => specifierText(name, name, isType(name))));
  }

  const theirs = (each: TS.ExportSpecifier): string | undefined => {
    const name = knowledge.exportOf(knowledge.checker.getSymbolAtLocation(each.name));
    return name === "*" ? undefined : name;
  };
  if (!clause.elements.some(theirs)) return undefined;

  // Of all that one name succeeds in this file, a value's export stands before a type's, and then the first.
  const rivals = file.source.statements.flatMap((each) =>
    ts.isExportDeclaration(each) && each.exportClause && ts.isNamedExports(each.exportClause)
      ? each.exportClause.elements.filter(theirs)
      : [],
  );
  const isOnlyType = (each: TS.ExportSpecifier): boolean =>
    each.isTypeOnly ||
    each.parent.parent.isTypeOnly ||
    !!knowledge.checker
      .getExportSpecifierLocalTargetSymbol(each)
      ?.declarations?.some((declaration) => ts.isTypeOnlyImportDeclaration(declaration));
  const own = exportsOf(file, file.source);
  const direct: string[] = [];
  const texts = clause.elements.map((each) => {
    const name = theirs(each);
    if (!name) return file.text(each);
    const ours = successorOf(name);
    const same = rivals.filter((rival) => successorOf(theirs(rival) as string) === ours);
    if (own.includes(ours) || each !== (same.find((rival) => !isOnlyType(rival)) ?? same[0]))
      return undefined;
    const asType = isType(ours) || (!node.isTypeOnly && isOnlyType(each));
    if (!from)
      return specifierText(
        asType || node.isTypeOnly ? names.type(ours) : names.value(ours),
        ours,
        asType,
      );
    if (willExport(file, from, ours)) return specifierText(ours, ours, asType);
    direct.push(specifierText(ours, ours, asType));
    return undefined;
  });
  const edits: [TS.Node, string][] = [[clause, listText(file, clause, texts)]];
  if (from && isDirect(from)) edits.push([from, toTrygen(file)]);
  return (
    [texts.some(Boolean) && file.edit(node, edits), direct.length > 0 && fromTrygen(direct)]
      .filter(Boolean)
      .join(file.newline) || GONE
  );
}
