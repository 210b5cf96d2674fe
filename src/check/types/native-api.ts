// The checker of TypeScript 7, which is another process. Each question to it is a round trip.
import type ts from "typescript";
import type { Checker, Signature, Type } from "./checker.js";

// The parts of `typescript/sync` that are used here. The root's TypeScript has no types for it.

interface NativeType extends Type {
  readonly value: string;
  getTypes(): readonly Type[];
  isTypeReference(): boolean;
  getTarget(): Type;
  getNumberIndexType(): Type | undefined;
  getCallSignatures(): readonly NativeSignature[];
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

export function nativeApiChecker(
  checker: NativeChecker,
  settings: Pick<Checker, "flags" | "hasStrictNullChecks">,
): Checker {
  // Every Type that comes back to this checker is one that it gave out.
  const own = (type: Type): NativeType => type as NativeType;
  const fetched = new WeakMap<ts.Node, Type>();

  function prefetch(nodes: ts.Node[]): void {
    checker.getTypeAtLocation(nodes).forEach((type, i) => fetched.set(nodes[i] as ts.Node, type));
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
      if (!fetched.has(node)) prefetch([node]);
      return fetched.get(node) as Type;
    },
    expectedAt: (node) => checker.getContextualType(node),
    membersOfUnion: (union) => own(union).getTypes(),
    valueOfLiteral: (literal) => own(literal).value,
    constraintOf: (type) => checker.getBaseConstraintOfType(type),
    genericOf: (type) => (own(type).isTypeReference() ? own(type).getTarget() : type),
    argumentsOf: (type) => (own(type).isTypeReference() ? checker.getTypeArguments(type) : []),
    awaited: (type) => checker.getAwaitedType(type),
    property: (type, key) => checker.getTypeOfPropertyOfType(type, key),
    itemOf: (type) => own(type).getNumberIndexType(),
    signaturesOf: (type) => own(type).getCallSignatures().map(signatureOf),
    nameOf: (type) => own(type).getSymbol()?.name,
    textOf: (type) => checker.typeToString(type),
  };
}
