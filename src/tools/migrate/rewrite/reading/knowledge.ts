// What the rules ask the type checker. neverthrow is known by where a thing is declared, never by its name.
import type TS from "typescript";
import { ts } from "../../typescript.js";

export type Case = "Ok" | "Err" | "ResultAsync";

/** It goes by the package's name, since the folder may be an alias, and other packages may have these types bundled. */
function isNeverthrow({ isDeclarationFile, fileName, text }: TS.SourceFile): boolean {
  if (!isDeclarationFile || !text.includes("declare class ResultAsync")) return false;
  const manifest = ts.sys.readFile(fileName.replace(/(dist\/)?[^/]+$/, "package.json"));
  return /"name":\s*"neverthrow"/.test(String(manifest));
}

export class Knowledge {
  readonly checker: TS.TypeChecker;
  /** Whether a dependency mentions neverthrow. */
  readonly hasForeignResults: boolean;
  private readonly theirs: Set<TS.SourceFile>;

  constructor(
    readonly program: TS.Program,
    private readonly owns: (source: TS.SourceFile) => boolean,
  ) {
    this.checker = program.getTypeChecker();
    this.theirs = new Set(
      program.getSourceFiles().filter((source) => isNeverthrow(source) && !owns(source)),
    );
    this.hasForeignResults = program
      .getSourceFiles()
      .some((source) => /["']neverthrow["']/.test(source.text) && this.isDependency(source));
  }

  get isInUse(): boolean {
    return this.theirs.size > 0;
  }

  isTheirs(declaration: TS.Node): boolean {
    return this.theirs.has(declaration.getSourceFile());
  }

  isDependency(declaration: TS.Node): boolean {
    const source = declaration.getSourceFile();
    return (
      !this.theirs.has(source) &&
      !this.program.isSourceFileDefaultLibrary(source) &&
      !this.owns(source)
    );
  }

  /** The export that a symbol leads to, such as "ok" or "Result.combine". The module itself is "*". */
  exportOf(symbol: TS.Symbol | undefined): string | undefined {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias
        ? this.checker.getAliasedSymbol(symbol)
        : symbol;
    const declaration = target?.declarations?.[0];
    if (!target || !declaration || !this.isTheirs(declaration)) return undefined;
    if (ts.isSourceFile(declaration)) return "*";
    if (ts.isModuleBlock(declaration.parent)) return `Result.${target.name}`;
    if (!ts.isClassElement(declaration) && !ts.isTypeElement(declaration)) return target.name;
    return ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static
      ? `ResultAsync.${target.name}`
      : undefined;
  }

  typeOf(node: TS.Node): TS.Type {
    return this.checker.getTypeAtLocation(node);
  }

  /** The type of what a member is read from. It sees through `as any`. */
  receiverType(node: TS.Expression): TS.Type {
    const type = this.typeOf(node);
    const isCast =
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isNonNullExpression(node);
    const inner = isCast && this.isAny(type) && this.receiverType(node.expression);
    return inner && this.cases(inner).length > 0 ? inner : type;
  }

  /** The members of a union, without `null` and `undefined`. */
  members(type: TS.Type): readonly TS.Type[] {
    const known = this.checker.getNonNullableType(
      this.checker.getBaseConstraintOfType(type) ?? type,
    );
    return known.isUnion() ? known.types : [known];
  }

  /** It goes by the members, so that it also knows an intersection, a subclass and a `Readonly<…>`. */
  caseOf(type: TS.Type): Case | undefined {
    const has = (key: string): boolean =>
      !!type.getProperty(key)?.declarations?.some((each) => this.isTheirs(each));
    if (!has("mapErr")) return undefined;
    return has("then") ? "ResultAsync" : has("value") ? "Ok" : "Err";
  }

  /** The cases that a value of this type may be. */
  cases(type: TS.Type): Case[] {
    return this.members(type).flatMap((member) => this.caseOf(member) ?? []);
  }

  /** Whether a value of this type is sure to be one of these cases, if it is not nullish. */
  isOnly(type: TS.Type | undefined, ...cases: Case[]): boolean {
    return (
      !!type && this.members(type).every((member) => cases.includes(this.caseOf(member) as Case))
    );
  }

  /** Whether an expression's place takes only one case. A type that was inferred from the expression itself does not count. */
  wantsCase(node: TS.Expression, wanted: Case): boolean {
    const expected = this.checker.getContextualType(node);
    const members = expected ? this.members(this.awaited(expected)) : [];
    const isCase = (member: TS.Type): boolean => this.caseOf(member) === wanted;
    if (!members.some(isCase) || members.some((member) => this.caseOf(member) && !isCase(member)))
      return false;

    // In a call of a generic function, the declared parameter tells.
    const argument = ts.findAncestor(
      node,
      (each) =>
        ts.isCallOrNewExpression(each.parent) ||
        !!(each.parent as { type?: unknown }).type ||
        ts.isSourceFile(each.parent),
    ) as TS.Expression;
    const call = argument.parent;
    if (!ts.isCallOrNewExpression(call) || call.typeArguments) return true;
    const declaration = this.checker.getResolvedSignature(call)?.declaration;
    const isGeneric =
      declaration?.typeParameters ??
      (ts.isNewExpression(call) &&
        (declaration?.parent as TS.ClassDeclaration | undefined)?.typeParameters);
    return (
      !isGeneric ||
      (declaration?.parameters ?? []).some((each) => this.isOnly(this.typeOf(each), wanted))
    );
  }

  /** Whether a result is in a type, a few levels down at most. */
  holdsResult(type: TS.Type, depth = 3): boolean {
    if (this.cases(type).length > 0) return true;
    const inner = (member: TS.Type): readonly TS.Type[] => {
      const item = member.getNumberIndexType() ?? member.getStringIndexType();
      if (!(member.flags & ts.TypeFlags.Object) || item) return item ? [item] : [];
      const fields = member.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property);
      return fields.map((field) => this.checker.getTypeOfSymbol(field));
    };
    return (
      depth > 0 &&
      this.members(type)
        .flatMap(inner)
        .some((each) => this.holdsResult(each, depth - 1))
    );
  }

  /** The types of the value and the error in the first result among a union's members. */
  argumentsOf(type: TS.Type): readonly (TS.Type | undefined)[] {
    const result = this.members(type).find((member) => this.caseOf(member));
    return result ? this.checker.getTypeArguments(result as TS.TypeReference) : [];
  }

  isAny(type: TS.Type): boolean {
    return !!(type.flags & ts.TypeFlags.Any);
  }

  isThenable(type: TS.Type | undefined): boolean {
    return !!type && this.members(type).some((member) => member.getProperty("then"));
  }

  /** Whether a result of this type, or a promise of one, may hold a promise. */
  holdsPromise(type: TS.Type): boolean {
    const successes = this.members(this.awaited(type)).filter(
      (member) => this.caseOf(member) === "Ok",
    );
    return successes.some((member) => this.isThenable(this.argumentsOf(member)[0]));
  }

  awaited(type: TS.Type): TS.Type {
    return this.checker.getAwaitedType(type) ?? type;
  }

  returnTypeOf(callback: TS.Node): TS.Type | undefined {
    return this.typeOf(callback).getCallSignatures().at(-1)?.getReturnType();
  }
}
