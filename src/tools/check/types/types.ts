// What the rules want to know of a type. They know the library by the brands in its declarations,
// so a renamed import is found and a look-alike is not.
import type ts from "typescript";
import type { Checker, Flag, Signature, Type } from "../../project/checkers/checker.js";
import { remember } from "../remember.js";

const ASYNC_TWINS: Partial<Record<string, string>> = { Future: "Try", AsyncEither: "Either" };

export const isAsyncType = (name: string): boolean => name in ASYNC_TWINS;

/** The sync type that a type settles to. */
export const familyOf = (name: string): string => ASYNC_TWINS[name] ?? name;

/** A result in a type. */
export interface Held {
  /** The name of the sync type. */
  readonly type: string;
  readonly isList: boolean;
}

/** What is left of a type without its promises and lists. */
interface Content {
  readonly type: Type;
  readonly isList: boolean;
}

/** How many promises and lists are looked into. A type such as JSON's holds itself. */
const DEEPEST = 4;

export class Types {
  readonly of = remember((node: ts.Node): Type => this.checker.typeAt(node));

  readonly awaited = remember(
    (type: Type): Type => (this.isThenable(type) && this.checker.awaited(type)) || type,
  );

  /** The members of a union, or of a type parameter's constraint. Any other type is its only one. */
  readonly members = remember((type: Type): readonly Type[] =>
    this.split(type).flatMap((member) => {
      const isGeneric = this.is(member, "Instantiable", "Intersection");
      return this.split((isGeneric && this.checker.constraintOf(member)) || member);
    }),
  );

  readonly signatures = remember((type: Type): readonly Signature[] =>
    this.members(type).flatMap((member) =>
      this.isObject(member) ? this.checker.signaturesOf(member) : [],
    ),
  );

  /** The types of a list's items, or of the values in what `Promise.allSettled` gives. */
  readonly itemsOf = remember((list: Type): readonly Type[] => {
    const item = this.isGeneric(list) && this.checker.itemOf(list);
    return (item ? this.split(item) : []).map((each) => this.valueIfSettled(each) ?? each);
  });

  /** What a value is, or is a promise, an array or a tuple of. */
  readonly contentsOf = remember((type: Type): Content[] => this.contentsTo(DEEPEST, type));

  /** A type _holds a failure_ if its contents have a result that can fail. failures.ts adds what syntax knows. */
  readonly failureIn = remember((type: Type): Held | undefined =>
    this.heldIn(
      this.contentsOf(type).filter(
        (each) => this.names(each.type).some(Boolean) && this.canFail(each.type),
      ),
    ),
  );

  private readonly propertiesOf = remember<Type, Map<string, Type | undefined>>(() => new Map());

  constructor(readonly checker: Checker) {}

  prefetch(nodes: ts.Node[]): void {
    this.checker.prefetch(nodes);
  }

  is(type: Type, ...flags: Flag[]): boolean {
    return flags.some((flag) => (type.flags & this.checker.flags[flag]) !== 0);
  }

  /** As `members`, but a type parameter stays what it is. */
  split(type: Type): readonly Type[] {
    return this.is(type, "Union") ? this.checker.membersOfUnion(type) : [type];
  }

  property(type: Type | undefined, key: string): Type | undefined {
    if (!type || !this.isObject(type)) return undefined;
    const properties = this.propertiesOf(type);
    if (!properties.has(key)) properties.set(key, this.checker.property(type, key));
    return properties.get(key);
  }

  /** Whether a type has a property. One answer serves every `Promise<…>`, which saves most questions. */
  has(type: Type, key: string): boolean {
    return !!this.property(this.checker.genericOf(type), key);
  }

  /** The members that have a name of their own, as every result and every promise has. */
  private namedMembers(type: Type): Type[] {
    return this.members(type).filter((member) => !this.checker.isAnonymous(member));
  }

  literal(type: Type | undefined): string | undefined {
    const found = type && this.split(type).find((member) => this.is(member, "StringLiteral"));
    return found && this.checker.valueOfLiteral(found);
  }

  /** The library's name for each member of a union, and undefined for each that is not ours. */
  names(type: Type): (string | undefined)[] {
    const nameOf = (each: Type): string | undefined => this.literal(this.brand(each, "type"));
    return this.members(type).map((member) =>
      !this.checker.isAnonymous(member) && this.has(member, "~trygen")
        ? (nameOf(this.checker.genericOf(member)) ?? nameOf(member))
        : undefined,
    );
  }

  /** The names of the library's types that a value may be, or may be a promise of. */
  results(type: Type): string[] {
    return this.namedMembers(type)
      .flatMap((member) => {
        const [name] = this.names(member);
        return name ? familyOf(name) : this.names(this.awaited(member));
      })
      .filter((name) => name !== undefined);
  }

  /** As `failureIn`, for any result, even one that cannot fail. */
  resultIn(type: Type): Held | undefined {
    return this.heldIn(this.contentsOf(type));
  }

  /** The name of a result, or of a promise of one, if the type leaves room for nothing else. */
  onlyResultIn(type: Type): string | undefined {
    const names = this.members(type).map((member) => this.results(member)[0]);
    return names.every(Boolean) ? names[0] : undefined;
  }

  /** The type of the value, if this is an item of what `Promise.allSettled` gives. */
  valueIfSettled(item: Type): Type | undefined {
    const isSettled =
      this.isGeneric(item) &&
      this.has(item, "status") &&
      this.checker.nameOf(item) === "PromiseFulfilledResult";
    return isSettled ? this.property(item, "value") : undefined;
  }

  /** Whether a value may be a stream: a generator of results. A block's helper yields only failing cases. */
  isStream(type: Type): boolean {
    return this.members(type).some((member) => {
      if (!this.has(member, "throw")) return false;
      if (!/^(Async)?Generator$/.test(this.checker.nameOf(member) ?? "")) return false;
      const [item] = this.checker.argumentsOf(member);
      if (!item || !this.names(item).every(Boolean)) return false;
      const tags = this.members(item).map((each) => this.literal(this.property(each, "_tag")));
      return tags.includes("Right") || tags.includes("Success");
    });
  }

  /** Whether a value may be a result of neverthrow, or a promise of one. */
  isForeign(type: Type): boolean {
    return this.namedMembers(type)
      .flatMap((member) => this.namedMembers(this.awaited(member)))
      .some((member) => this.has(member, "_unsafeUnwrapErr"));
  }

  isThenable(type: Type): boolean {
    return this.members(type).some((member) => {
      const then = this.property(this.checker.genericOf(member), "then");
      return !!then && this.signatures(then).length > 0;
    });
  }

  /** Whether a result has a reason in its type, or a helper generator yields anything. */
  canFail(type: Type): boolean {
    return this.members(type).some((member) => {
      const reason = this.brand(member, "reason") ?? this.checker.argumentsOf(member)[0];
      return reason !== undefined && !this.is(reason, "Never");
    });
  }

  hasVoidReason(type: Type): boolean {
    return this.members(type).some((member) => {
      const reason = this.brand(member, "reason");
      return reason !== undefined && this.is(reason, "Void");
    });
  }

  /** What a function returns, by each of its signatures. */
  returnTypes(node: ts.Node): Type[] {
    return this.signatures(this.of(node)).map((signature) => signature.returnType());
  }

  /** The types that a function declares for its parameters, in all its signatures. */
  parameterTypes(node: ts.Node): Type[] {
    return this.signatures(this.of(node)).flatMap((signature) => signature.parameterTypes());
  }

  /** Whether a function declares that one of its callbacks gives a result, and so knows of them. */
  expectsResults(callee: ts.Node): boolean {
    return this.parameterTypes(callee)
      .flatMap((parameter) => this.signatures(parameter))
      .some((callback) => this.results(callback.returnType()).length > 0);
  }

  private contentsTo(depth: number, type: Type): Content[] {
    const inside = (inner: Type): Content[] => this.contentsTo(depth - 1, inner);
    return this.split(type).flatMap((member): Content[] => {
      const itself = { type: member, isList: false };
      if (depth === 0 || this.checker.isAnonymous(member)) return [itself];
      if (this.is(member, "Instantiable"))
        return [
          itself,
          ...this.members(member)
            .filter((each) => each !== member)
            .flatMap(inside),
        ];
      if (this.names(member).some(Boolean)) return [itself];
      if (this.awaited(member) !== member) return inside(this.awaited(member));
      const items = this.itemsOf(member).flatMap(inside);
      return items.length > 0 ? items.map((item) => ({ ...item, isList: true })) : [itself];
    });
  }

  private heldIn(contents: Content[]): Held | undefined {
    for (const { type, isList } of contents) {
      const name = this.names(type).find(Boolean);
      if (name) return { type: familyOf(name), isList };
    }
    return undefined;
  }

  /** Whether a type has arguments, as an array and a tuple do. Most types have none, and this costs no question. */
  private isGeneric(type: Type): boolean {
    return this.is(type, "Intersection") || this.checker.genericOf(type) !== type;
  }

  private isObject(type: Type): boolean {
    return this.is(type, "Object", "Intersection");
  }

  private brand(type: Type, key: "type" | "reason"): Type | undefined {
    return this.property(this.property(type, "~trygen"), key);
  }
}
