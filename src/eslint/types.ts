// What the rules ask the type checker. They know the library by the brands in its declarations, so
// a renamed import is found and a look-alike is not. Only types are imported: the parser brings the rest.
import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from "@typescript-eslint/utils";
import type ts from "typescript";

export type Context = Readonly<TSESLint.RuleContext<string, []>>;

/** A call of one of the library's functions. */
export interface Callee {
  /** The name of the type, such as "Try". */
  readonly owner: string;
  readonly name: string;
  /** What a method was called on. A constructor has none. */
  readonly receiver?: TSESTree.Expression;
}

const ASYNC_TWINS: Partial<Record<string, string>> = { Future: "Try", AsyncEither: "Either" };

export const isAsyncType = (name: string): boolean => name in ASYNC_TWINS;

/** The sync type that a type settles to. */
export const familyOf = (name: string): string => ASYNC_TWINS[name] ?? name;

export class Types {
  private readonly services: ParserServicesWithTypeInformation;
  private readonly checker: ts.TypeChecker;

  constructor({ id, sourceCode }: Context) {
    if (!sourceCode.parserServices?.program) {
      throw new Error(
        `${id} needs type information. Lint this file with typescript-eslint's parser, and set ` +
          "languageOptions: { parserOptions: { projectService: true } }.",
      );
    }
    this.services = sourceCode.parserServices as ParserServicesWithTypeInformation;
    this.checker = this.services.program.getTypeChecker();
  }

  of(node: TSESTree.Node): ts.Type {
    return this.services.getTypeAtLocation(node);
  }

  awaited(type: ts.Type): ts.Type {
    return this.checker.getAwaitedType(type) ?? type;
  }

  /** The library's name for each member of a union, and undefined for each that is not ours. */
  names(type: ts.Type): (string | undefined)[] {
    return this.members(type).map((member) =>
      this.literal(this.property(member, "~trygen", "type")),
    );
  }

  /** The names of the library's types that a value may be, or may be a promise of. */
  results(type: ts.Type): string[] {
    return this.names(this.awaited(type)).filter((name) => name !== undefined);
  }

  isThenable(type: ts.Type): boolean {
    return this.members(type).some(
      (member) => this.property(member, "then")?.getCallSignatures().length,
    );
  }

  isNever(type: ts.Type): boolean {
    return this.checker.typeToString(type) === "never";
  }

  /** Whether a result has a reason in its type, or a helper generator yields anything. */
  canFail(type: ts.Type): boolean {
    return this.members(type).some((member) => {
      const [yielded] = this.checker.getTypeArguments(member as ts.TypeReference);
      const reason = this.property(member, "~trygen", "reason") ?? yielded;
      return reason !== undefined && !this.isNever(reason);
    });
  }

  /** What a function returns, by each of its signatures. */
  returnTypes(node: TSESTree.Node): ts.Type[] {
    const signatures = this.members(this.of(node)).flatMap((member) => member.getCallSignatures());
    return signatures.map((signature) => signature.getReturnType());
  }

  calleeOf(node: TSESTree.Node): Callee | undefined {
    if (node.type !== "CallExpression") return undefined;
    const { callee } = node;
    const [signature] = this.of(callee).getNonNullableType().getCallSignatures();

    // The member that declares the signature, however the function was reached.
    let member: ts.Node | undefined = signature?.declaration;
    while (member && !("name" in member)) member = member.parent;
    const name = (member as ts.NamedDeclaration | undefined)?.name?.getText();
    if (!member || !name) return undefined;

    if (callee.type === "MemberExpression") {
      const owner = this.names(this.of(callee.object)).find(Boolean);
      if (owner) return { owner, name, receiver: callee.object };
    }
    if (!("members" in member.parent)) return undefined;
    const brand = this.property(
      this.checker.getTypeAtLocation(member.parent),
      "~trygen.constructors",
    );
    const owner = this.literal(brand?.getNonNullableType());
    return owner === undefined ? undefined : { owner, name };
  }

  private members(type: ts.Type): readonly ts.Type[] {
    const known = this.checker.getBaseConstraintOfType(type) ?? type;
    return known.isUnion() ? known.types : [known];
  }

  private property(type: ts.Type, key: string, ...deeper: string[]): ts.Type | undefined {
    const symbol = type.getProperty(key);
    const found = symbol && this.checker.getTypeOfSymbol(symbol);
    const [next, ...rest] = deeper;
    return found && next ? this.property(found, next, ...rest) : found;
  }

  private literal(type: ts.Type | undefined): string | undefined {
    return type?.isStringLiteral() ? type.value : undefined;
  }
}
