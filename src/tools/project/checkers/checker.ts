// All that the rules ask a type checker. `compiler-api.ts` answers for TypeScript 5 and 6, and
// `native-api.ts` for 7.
import type ts from "typescript";

/** The same type is always the same object. */
export interface Type {
  readonly flags: number;
}

/** The members of `TypeFlags` that the rules use. Their numbers differ between compilers. */
export type Flag =
  | "Any"
  | "Unknown"
  | "Void"
  | "Never"
  | "Undefined"
  | "NonPrimitive"
  | "NumberLike"
  | "StringLike"
  | "StringLiteral"
  | "Object"
  | "Union"
  | "Intersection"
  | "TypeParameter"
  | "Conditional"
  | "Instantiable";

export interface Signature {
  returnType(): Type;
  parameterTypes(): readonly Type[];
  declaration(): ts.SignatureDeclaration | undefined;
}

export interface Checker {
  readonly flags: Readonly<Record<Flag, number>>;
  /** Whether `undefined` and `null` show in types. */
  readonly hasStrictNullChecks: boolean;

  /** Says that the types of these nodes will be wanted, so that they can be fetched together. */
  prefetch(nodes: ts.Node[]): void;
  typeAt(node: ts.Node): Type;
  /** The type that the place of an expression asks for. */
  expectedAt(node: ts.Expression): Type | undefined;

  membersOfUnion(union: Type): readonly Type[];
  valueOfLiteral(literal: Type): string;
  /** What is known of a type parameter, or of a type that depends on one. */
  constraintOf(type: Type): Type | undefined;
  /** `Promise<T>` for `Promise<string>`. Any type that has no arguments is its own. */
  genericOf(type: Type): Type;
  /** Whether it is the type of a function or of an object literal, which is never a result or a promise of one. */
  isAnonymous(type: Type): boolean;
  argumentsOf(type: Type): readonly Type[];
  awaited(type: Type): Type | undefined;
  property(type: Type, key: string): Type | undefined;
  /** The type of an array's items. */
  itemOf(type: Type): Type | undefined;
  signaturesOf(type: Type): readonly Signature[];
  /** The name of an interface or a class. */
  nameOf(type: Type): string | undefined;
  textOf(type: Type): string;
}

type StrictOptions = Pick<ts.CompilerOptions, "strict" | "strictNullChecks" | "noImplicitAny">;

/** Whether one of the options that `strict` stands for is on. From TypeScript 6, they are by default. */
export const isOn = (
  option: keyof StrictOptions,
  options: StrictOptions,
  version: string,
): boolean => options[option] ?? options.strict ?? parseInt(version) >= 6;
