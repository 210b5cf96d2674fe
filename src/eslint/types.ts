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

/** The peer ranges are `*`, so that an old linter never blocks an install. The versions are checked here. */
function servicesOf({
  id,
  sourceCode,
}: Pick<Context, "id"> & Partial<Context>): ParserServicesWithTypeInformation {
  const services = sourceCode?.parserServices;
  if (sourceCode && !services?.program) {
    throw new Error(
      `${id} needs type information. Lint this file with typescript-eslint's parser, and in parserOptions ` +
        "set projectService: true, or project: true before typescript-eslint 8.",
    );
  }
  if (!services || !("getTypeAtLocation" in services))
    throw new Error(`${id} needs ESLint 8.40 and typescript-eslint 6, or later. Upgrade them.`);
  return services as ParserServicesWithTypeInformation;
}

export class Types {
  private readonly services: ParserServicesWithTypeInformation;
  private readonly checker: ts.TypeChecker;

  constructor(context: Context) {
    this.services = servicesOf(context);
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

  /** Whether a value may be a stream: a generator of results. A block's helper yields only failing cases. */
  isStream(type: ts.Type): boolean {
    return this.members(type).some((member) => {
      if (!/^(Async)?Generator$/.test(member.getSymbol()?.name ?? "")) return false;
      const [item] = this.checker.getTypeArguments(member as ts.TypeReference);
      if (!item || !this.names(item).every(Boolean)) return false;
      const tags = this.members(item).map((each) => this.literal(this.property(each, "_tag")));
      return tags.includes("Right") || tags.includes("Success");
    });
  }

  /** Whether a value may be a result of neverthrow, or a promise of one. */
  isForeign(type: ts.Type): boolean {
    return this.members(this.awaited(type)).some((member) =>
      member.getProperty("_unsafeUnwrapErr"),
    );
  }

  /** As `results`, for the items of an array or a tuple, or of what `Promise.allSettled` gives. */
  resultsInList(type: ts.Type): string[] {
    return this.members(this.awaited(type))
      .flatMap((list) => list.getNumberIndexType() ?? [])
      .flatMap((item) => this.members(item))
      .flatMap((item) =>
        this.results(
          (item.getSymbol()?.name === "PromiseFulfilledResult" && this.property(item, "value")) ||
            item,
        ),
      );
  }

  /** Whether a function declares that one of its callbacks gives a result, and so knows of them. */
  expectsResults(callee: TSESTree.Node): boolean {
    return this.of(callee)
      .getCallSignatures()
      .flatMap((signature) => signature.parameters)
      .flatMap((parameter) => this.checker.getTypeOfSymbol(parameter).getCallSignatures())
      .some((callback) => this.results(callback.getReturnType()).length > 0);
  }

  /** Whether a type is the promise that the async `commit` gives. */
  isPendingCommit(type: ts.Type): boolean {
    const isCommitted = (member: ts.Type): boolean => !!member.getProperty("~trygen.committed");
    return this.isThenable(type) && this.members(this.awaited(type)).some(isCommitted);
  }

  /** Whether a function declares that it gives no promise of its own, whatever its callback returns. */
  isSync(callee: TSESTree.Node): boolean {
    const returned = this.returnTypes(callee);
    const isKnown = (type: ts.Type): boolean =>
      !/^(any|unknown)$/.test(this.checker.typeToString(type));
    return returned.length > 0 && returned.every((type) => isKnown(type) && !this.isThenable(type));
  }

  /** The type of an option as text, such as "true" or "number | undefined", if the options can have it. */
  option(options: TSESTree.Node, key: string): string | undefined {
    const type = this.members(this.of(options))
      .map((member) => this.property(member, key))
      .find(Boolean);
    return type && this.checker.typeToString(type);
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

  hasVoidReason(type: ts.Type): boolean {
    return this.members(type).some((member) => {
      const reason = this.property(member, "~trygen", "reason");
      return reason !== undefined && this.checker.typeToString(reason) === "void";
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

    // `gen` and `fn` have interfaces of their own, such as EitherGen.
    const runner = "members" in member && this.ownerOf(member);
    if (runner) return { owner: runner, name: name.slice(runner.length).toLowerCase() };

    if (callee.type === "MemberExpression") {
      const owner = this.names(this.of(callee.object)).find(Boolean);
      if (owner) return { owner, name, receiver: callee.object };
    }
    const owner = "members" in member.parent && this.ownerOf(member.parent);
    return owner ? { owner, name } : undefined;
  }

  /** The type whose constructors an interface declares. */
  private ownerOf(declaration: ts.Node): string | undefined {
    const brand = this.property(
      this.checker.getTypeAtLocation(declaration),
      "~trygen.constructors",
    );
    return this.literal(brand?.getNonNullableType());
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
