// The names by which one file reaches neverthrow, and those by which it will reach trygen.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { Knowledge } from "../reading/knowledge.js";
import { type Load, loadsOf } from "../reading/loads.js";
import { contains, isReference } from "../reading/syntax.js";

export type OurName = "Either" | "AsyncEither" | "Left" | "Right" | "Try" | "Future" | "Branded";

export const TYPES_ONLY: OurName[] = ["Left", "Right", "Branded"];

/** The export of trygen that takes the place of one of neverthrow's. */
export const successorOf = (name: string): OurName =>
  name === "Ok"
    ? "Right"
    : name === "Err"
      ? "Left"
      : /Async|Promise/.test(name)
        ? "AsyncEither"
        : "Either";

export type Binding = TS.ImportSpecifier | TS.NamespaceImport | TS.ImportClause;

export function bindingsOf({ importClause: clause }: TS.ImportDeclaration): Binding[] {
  const named = clause?.namedBindings;
  return [
    ...(clause?.name ? [clause] : []),
    ...(!named ? [] : ts.isNamespaceImport(named) ? [named] : named.elements),
  ];
}

export class Names {
  /** Ours that the new text has, and whether as a value. */
  readonly wanted = new Map<OurName, boolean>();
  /** Theirs that the old text had as values. */
  readonly usedAsValue = new Set<string>();
  /** Ours that the file imports already. */
  readonly present = new Map<string, TS.ImportSpecifier>();
  /** The imports that the new text still refers to. */
  readonly kept = new Set<string>();
  /** Each import that leads to neverthrow, by its local name. */
  private readonly theirs = new Map<string, [symbol: TS.Symbol, name: string]>();
  readonly loads: Load[];
  /** The export behind each name that a load declares, and whether the new text still refers to it. */
  private readonly loaded = new Map<TS.Symbol | undefined, { name: string; isKept: boolean }>();
  /** Where the node is whose new text is being made, and each place that has asked for one of ours as a value. */
  position = 0;
  readonly valueUses: [name: OurName, position: number][] = [];
  private readonly usedAsType = new Set<OurName>();
  private identifiers: Set<string> | undefined;

  constructor(
    private readonly source: TS.SourceFile,
    private readonly knowledge: Knowledge,
  ) {
    this.loads = loadsOf(source, knowledge);
    for (const [local, name] of this.loads.flatMap(({ names }) => [...names]))
      this.loaded.set(knowledge.checker.getSymbolAtLocation(local), { name, isKept: false });

    for (const node of source.statements.filter(ts.isImportDeclaration))
      for (const binding of bindingsOf(node)) {
        const local = binding.name as TS.Identifier;
        const symbol = knowledge.checker.getSymbolAtLocation(local);
        const name = knowledge.exportOf(symbol);
        if (symbol && name) this.theirs.set(local.text, [symbol, name]);
        if (
          ts.isImportSpecifier(binding) &&
          (node.moduleSpecifier as TS.StringLiteral).text === "trygen"
        )
          this.present.set((binding.propertyName ?? local).text, binding);
      }
  }

  /** The export that an import's local name stands for. */
  imported(local: string): string | undefined {
    return this.theirs.get(local)?.[1];
  }

  /** The export that a name, or a chain of names, refers to. */
  exportAt(node: TS.Node): string | undefined {
    const { checker } = this.knowledge;
    if (ts.isIdentifier(node)) {
      const loaded = isReference(node) && this.loadedAt(node);
      if (loaded) return loaded.name;
      const [symbol, name] = this.theirs.get(node.text) ?? [];
      if (!symbol || !isReference(node)) return undefined;
      if (!name || this.knowledge.exportOf(this.symbolAt(node)) !== name) return undefined;
      if (!ts.isTypeReferenceNode(node.parent)) this.usedAsValue.add(name);
      return name;
    }
    const last = ts.isPropertyAccessExpression(node)
      ? node.name
      : ts.isQualifiedName(node)
        ? node.right
        : undefined;
    const mayBe =
      last &&
      /^(ok|err|Ok|Err|Result|from|combine|safeTry)/.test(last.text) &&
      last.text !== "error";
    return mayBe ? this.knowledge.exportOf(checker.getSymbolAtLocation(last)) : undefined;
  }

  private symbolAt(node: TS.Node): TS.Symbol | undefined {
    const { checker } = this.knowledge;
    return ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
  }

  private loadedAt(node: TS.Node): { name: string; isKept: boolean } | undefined {
    const symbol = this.loaded.size > 0 && this.symbolAt(node);
    return symbol ? this.loaded.get(symbol) : undefined;
  }

  /** Notes that the new text still has this name of neverthrow's. */
  keep(node: TS.Identifier): void {
    const loaded = this.loadedAt(node);
    if (loaded) loaded.isKept = true;
    else this.kept.add(node.text);
  }

  isLoadKept(local: TS.Node): boolean {
    return !!this.loadedAt(local)?.isKept;
  }

  /** Only these values need an import. The code loads the others where it uses them. */
  importOnly(values: Set<OurName>): void {
    for (const [name, isValue] of this.wanted) {
      if (!isValue || values.has(name)) continue;
      if (this.usedAsType.has(name)) this.wanted.set(name, false);
      else this.wanted.delete(name);
    }
  }

  /** Whether the file has a variable or a type of this name, or refers to one. */
  has(name: string): boolean {
    if (!this.identifiers) {
      const found = (this.identifiers = new Set());
      const isMember = ({ parent }: TS.Node): boolean =>
        ts.isPropertyAccessExpression(parent) ||
        ts.isPropertyAssignment(parent) ||
        ts.isEnumMember(parent) ||
        ts.isClassElement(parent) ||
        ts.isTypeElement(parent);
      contains(
        this.source,
        (node) =>
          ts.isIdentifier(node) &&
          (isReference(node) || !isMember(node)) &&
          !this.theirs.has(node.text) &&
          !found.add(node.text),
      );
    }
    return this.identifiers.has(name);
  }

  localOf(name: OurName): string {
    let local: string = name;
    while (this.has(local)) local = `Trygen${local}`;
    return this.present.get(name)?.name.text ?? local;
  }

  value(name: OurName): string {
    this.wanted.set(name, true);
    this.valueUses.push([name, this.position]);
    return this.localOf(name);
  }

  type(name: OurName): string {
    this.wanted.set(name, this.wanted.get(name) ?? false);
    this.usedAsType.add(name);
    return this.localOf(name);
  }
}
