// The checker of TypeScript 5 and 6, which runs in this process.
import type TS from "typescript";
import { type Checker, isOn, type Signature, type Type } from "./checker.js";

export function compilerApiChecker(ts: typeof TS, program: TS.Program): Checker {
  const checker = program.getTypeChecker();
  // Every Type that comes back to this checker is one that it gave out.
  const own = (type: Type): TS.Type => type as TS.Type;

  const isObject = (type: Type, flag: TS.ObjectFlags): boolean =>
    (type.flags & ts.TypeFlags.Object) !== 0 && ((type as TS.ObjectType).objectFlags & flag) !== 0;
  const isReference = (type: Type): type is TS.TypeReference =>
    isObject(type, ts.ObjectFlags.Reference);

  const signatureOf = (signature: TS.Signature): Signature => ({
    returnType: () => signature.getReturnType(),
    parameterTypes: () => signature.parameters.map((each) => checker.getTypeOfSymbol(each)),
    declaration: () => signature.declaration as TS.SignatureDeclaration | undefined,
  });

  return {
    flags: ts.TypeFlags,
    hasStrictNullChecks: isOn("strictNullChecks", program.getCompilerOptions(), ts.version),
    prefetch: () => undefined,
    typeAt: (node) => checker.getTypeAtLocation(node),
    expectedAt: (node) => checker.getContextualType(node),
    membersOfUnion: (union) => (union as TS.UnionType).types,
    valueOfLiteral: (literal) => (literal as TS.StringLiteralType).value,
    constraintOf: (type) => checker.getBaseConstraintOfType(own(type)),
    genericOf: (type) => (isReference(type) ? type.target : type),
    isAnonymous: (type) => isObject(type, ts.ObjectFlags.Anonymous),
    argumentsOf: (type) => (isReference(type) ? checker.getTypeArguments(type) : []),
    awaited: (type) => checker.getAwaitedType(own(type)),
    property(type, key) {
      const symbol = own(type).getProperty(key);
      return symbol && checker.getTypeOfSymbol(symbol);
    },
    itemOf: (type) => own(type).getNumberIndexType(),
    signaturesOf: (type) => own(type).getCallSignatures().map(signatureOf),
    nameOf: (type) => own(type).getSymbol()?.name,
    textOf: (type) => checker.typeToString(own(type)),
  };
}
