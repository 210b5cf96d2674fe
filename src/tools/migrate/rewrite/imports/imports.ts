// Rewrites a file's imports, once the rest of its new text says which names it needs.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { File } from "../writing/file.js";
import {
  ending,
  GONE,
  isDirect,
  listText,
  specifierText,
  toTrygen,
  willExport,
} from "./modules.js";
import { type Binding, bindingsOf, type OurName, successorOf, TYPES_ONLY } from "./names.js";
import { contains, isReference } from "../reading/syntax.js";

const localOf = (binding: Binding): string => (binding.name as TS.Identifier).text;

const isTypeImport = (node: TS.ImportDeclaration): boolean =>
  /^import\s+type\s*[{*]|^import\s+type\s+(?!from\b)/.test(node.getText());

class Imports {
  /** Our names that no import has brought yet, and whether each is needed as a value. */
  private readonly missing: Map<OurName, boolean>;
  private readonly referred = new Set<string>();

  constructor(private readonly file: File) {
    const { wanted, present } = file.names;
    const isMissing = ([name, isValue]: [OurName, boolean]): boolean =>
      !present.has(name) || (isValue && this.isPromoted(present.get(name) as Binding));
    this.missing = new Map([...wanted].filter(isMissing).sort());
    contains(
      file.source,
      (node) => ts.isIdentifier(node) && isReference(node) && !this.referred.add(node.text),
    );
  }

  /** Whether it imports one of our names as a type, which is now needed as a value. */
  private isPromoted(binding: Binding): boolean {
    const { present, wanted } = this.file.names;
    return (
      ts.isTypeOnlyImportDeclaration(binding) &&
      [...present].some(([name, each]) => each === binding && wanted.get(name as OurName))
    );
  }

  /** An import stays if the new text refers to it. So does one of the project's own that was unused before. */
  private stays(binding: Binding): boolean {
    const { names } = this.file;
    const local = localOf(binding);
    const isOursAndWanted = [...names.wanted.keys()].some(
      (name) => names.present.get(name) === binding,
    );
    return (
      !this.isPromoted(binding) &&
      (isOursAndWanted ||
        names.kept.has(local) ||
        (!names.imported(local) && !this.referred.has(local)))
    );
  }

  private take(name: OurName, inTypeImport: boolean, isMarked: boolean): string {
    const isValue = this.missing.get(name);
    this.missing.delete(name);
    return specifierText(
      name,
      this.file.names.localOf(name),
      !inTypeImport && !isValue && (isMarked || TYPES_ONLY.includes(name)),
    );
  }

  /** All that is still missing, or as much as an `import type` can bring. */
  private takeRest(inTypeImport: boolean): string[] {
    return [...this.missing]
      .filter(([, isValue]) => !(inTypeImport && isValue))
      .map(([name]) => this.take(name, inTypeImport, true));
  }

  /** A new import of all that is still missing. */
  rest(like: TS.Node | undefined): string {
    if (this.missing.size === 0) return "";
    const isType = ![...this.missing.values()].includes(true);
    return `import ${isType ? "type " : ""}{ ${this.takeRest(isType).join(", ")} } from ${toTrygen(this.file)}${ending(like)}`;
  }

  /** `takesRest` is for the import that also brings the names that succeed none of the file's old ones. */
  text(node: TS.ImportDeclaration, takesRest: boolean): string {
    const { file } = this;
    const { importClause: clause, moduleSpecifier: from } = node;
    const bindings = bindingsOf(node);
    const isType = isTypeImport(node);
    const keepsTheirs = isDirect(from) && bindings.some((each) => this.stays(each));
    const list =
      clause?.namedBindings && ts.isNamedImports(clause.namedBindings)
        ? clause.namedBindings
        : undefined;

    const texts = (list?.elements ?? []).map((each) => {
      if (this.stays(each)) return each.getText();
      const theirs = file.names.imported(each.name.text);
      const ours = theirs && theirs !== "*" && successorOf(theirs);
      if (!ours || keepsTheirs || !this.missing.has(ours) || !willExport(file, from, ours))
        return undefined;
      // A barrel has a value for us only where it had one that this file used as a value.
      const mayBeType =
        isType || each.isTypeOnly || (!isDirect(from) && !file.names.usedAsValue.has(theirs));
      return mayBeType && this.missing.get(ours)
        ? undefined
        : this.take(ours, isType, each.isTypeOnly);
    });
    const more = takesRest && list && !keepsTheirs ? this.takeRest(isType) : [];
    if (more.length === 0 && bindings.every((each) => this.stays(each))) return node.getText();

    const hasList = texts.some(Boolean) || more.length > 0;
    const parts = bindings
      .filter((each) => !ts.isImportSpecifier(each) && this.stays(each))
      .map((each) => (ts.isImportClause(each) ? localOf(each) : each.getText()));
    if (list && hasList) parts.push(listText(file, list, texts, more));
    if (parts.length === 0) {
      // Without verbatimModuleSyntax, an import of nothing but types never ran.
      const ran =
        !isType &&
        !isDirect(from) &&
        file.knowledge.program.getCompilerOptions().verbatimModuleSyntax &&
        !bindings.some((each) => file.names.imported(localOf(each)));
      return ran ? `import ${from.getText()}${ending(node)}` : GONE;
    }
    const start = (clause?.name ?? clause?.namedBindings ?? node).getStart();
    const source = isDirect(from) && !keepsTheirs ? toTrygen(file) : from.getText();
    return (
      file.slice(node.getStart(), start) +
      parts.join(", ") +
      file.slice((clause as TS.Node).end, from.getStart()) +
      source +
      file.slice(from.end, node.end)
    );
  }
}

/** Puts the imports in the places that the rule `modules` has left for them. */
export function withImports(file: File, text: string): string {
  const nodes = file.source.statements.filter(ts.isImportDeclaration);
  const imports = new Imports(file);
  const isOurs = ({ moduleSpecifier }: TS.ImportDeclaration): boolean =>
    /^.(neverthrow|trygen).$/.test(moduleSpecifier.getText());
  // Barrels bring what they can first, and the last direct import brings the rest.
  const direct = nodes.filter(isOurs);
  const texts = new Map<number, string>();
  for (const node of [...nodes.filter((each) => !isOurs(each)), ...direct])
    texts.set(node.pos, imports.text(node, node === direct.at(-1)));

  const anchor = direct.at(-1) ?? nodes.at(-1);
  const rest = imports.rest(anchor);
  const before = anchor && texts.get(anchor.pos);
  if (rest && before)
    texts.set(
      anchor.pos,
      before === GONE
        ? rest
        : direct.length > 0
          ? before + file.newline + rest
          : rest + file.newline + before,
    );
  const filled = text.replace(
    /\uFDD3(\d+)\uFDD3/g,
    (_, pos: string) => texts.get(Number(pos)) as string,
  );
  const at = rest && !anchor ? afterPrologue(file.source) : undefined;
  const whole =
    at === undefined ? filled : filled.slice(0, at) + rest + file.newline + filled.slice(at);
  return whole.replace(new RegExp(`^[ \\t]*${GONE}[ \\t]*(\\r\\n|\\r|\\n)|${GONE}`, "gm"), "");
}

/** Where a file's first import can stand: after its directives and the comments that head it. */
const afterPrologue = (source: TS.SourceFile): number | undefined =>
  source.statements
    .find((node) => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression))
    ?.getStart(source, true);
