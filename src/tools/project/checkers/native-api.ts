// The checker of TypeScript 7, which is another process. Each question to it is a round trip.
import type ts from "typescript";
import type { Checker, Signature, Type } from "./checker.js";

// The parts of `typescript/sync` that are used here. The root's TypeScript has no types for it.

/** A method that asks at once, and whose `gen` makes a request for a batch. */
type Request<Answer> = (() => Answer) & { gen(): unknown };

interface NativeType extends Type {
  readonly value: string;
  readonly objectFlags?: number;
  readonly getTypes: Request<readonly Type[]>;
  isUnionType(): boolean;
  isTypeReference(): boolean;
  getTarget(): Type;
  getNumberIndexType(): Type | undefined;
  readonly getCallSignatures: Request<readonly NativeSignature[]>;
  getSymbol(): NativeSymbol | undefined;
}

interface NativeSymbol {
  readonly name: string;
  readonly declarations: readonly { resolve(): ts.Node | undefined }[];
}

interface NativeSignature {
  readonly declaration: { resolve(): ts.SignatureDeclaration | undefined } | undefined;
  getReturnType(): Type;
  getParameters(): readonly NativeSymbol[];
}

export interface NativeChecker {
  getTypeAtLocation(nodes: ts.Node[]): Type[];
  getSymbolAtLocation(node: ts.Node): NativeSymbol | undefined;
  getContextualType(node: ts.Node): Type | undefined;
  getBaseConstraintOfType(type: Type): Type | undefined;
  getTypeArguments(type: Type): readonly Type[];
  getAwaitedType(type: Type): Type | undefined;
  getTypeOfPropertyOfType(type: Type, key: string): Type | undefined;
  getTypeOfSymbol(symbols: readonly NativeSymbol[]): Type[];
  typeToString(type: Type): string;
}

interface Settings extends Pick<Checker, "flags" | "hasStrictNullChecks"> {
  readonly objectFlags: { readonly Anonymous: number };
  /** Sends the requests that the `gen` of methods have made, in one round trip. The types remember the answers. */
  readonly batch: (requests: unknown[]) => void;
}

export function nativeApiChecker(
  checker: NativeChecker,
  { objectFlags, batch, ...settings }: Settings,
): Checker {
  // Every Type that comes back to this checker is one that it gave out.
  const own = (type: Type): NativeType => type as NativeType;
  const isAnonymous = (type: Type): boolean =>
    ((own(type).objectFlags ?? 0) & objectFlags.Anonymous) !== 0;
  const fetched = new WeakMap<ts.Node, Type>();

  function prefetch(wanted: ts.Node[]): void {
    const nodes = wanted.filter((node) => !fetched.has(node));
    if (nodes.length === 0) return;
    const types = checker.getTypeAtLocation(nodes);
    types.forEach((type, i) => fetched.set(nodes[i] as ts.Node, type));
    // The first question about a union is what its members are, and about a function, how it is called.
    const requests = [...new Set(types)].map(own).flatMap((type) => {
      if (type.isUnionType()) return [type.getTypes.gen()];
      return isAnonymous(type) ? [type.getCallSignatures.gen()] : [];
    });
    if (requests.length > 1) batch(requests);
  }

  const signatureOf = (signature: NativeSignature): Signature => ({
    returnType: () => signature.getReturnType(),
    parameterTypes: () => checker.getTypeOfSymbol(signature.getParameters()),
    declaration: () => signature.declaration?.resolve(),
  });

  return {
    ...settings,
    prefetch,
    typeAt(node) {
      prefetch([node]);
      return fetched.get(node) as Type;
    },
    expectedAt: (node) => checker.getContextualType(node),
    membersOfUnion: (union) => own(union).getTypes(),
    valueOfLiteral: (literal) => own(literal).value,
    constraintOf: (type) => checker.getBaseConstraintOfType(type),
    genericOf: (type) => (own(type).isTypeReference() ? own(type).getTarget() : type),
    isAnonymous,
    argumentsOf: (type) => (own(type).isTypeReference() ? checker.getTypeArguments(type) : []),
    awaited: (type) => checker.getAwaitedType(type),
    property: (type, key) => checker.getTypeOfPropertyOfType(type, key),
    itemOf: (type) => own(type).getNumberIndexType(),
    signaturesOf: (type) => own(type).getCallSignatures().map(signatureOf),
    nameOf: (type) => own(type).getSymbol()?.name,
    textOf: (type) => checker.typeToString(type),
  };
}
