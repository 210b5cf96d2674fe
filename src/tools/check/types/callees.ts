// Which of the library's functions a call calls.
import type ts from "typescript";
import { is } from "../syntax/kinds.js";
import { accessOf, bare } from "../syntax/nodes.js";
import type { Signature } from "../../project/checkers/checker.js";
import type { Types } from "./types.js";

export interface Callee {
  /** The name of the type, such as "Try". */
  readonly owner: string;
  readonly name: string;
  /** What a method was called on. A constructor has none. */
  readonly receiver?: ts.Expression;
}

export function calleeOf(types: Types, call: ts.CallExpression): Callee | undefined {
  const callee = bare(call.expression);
  const access = accessOf(callee);
  const owner = access && types.names(types.of(access.object)).find(Boolean);
  if (owner) return { owner, name: access.key ?? "", receiver: access.object };

  // A constructor can be passed around, so it is known by where its signature is declared.
  const [signature] = signaturesOf(types, callee);
  const member = namedAround(signature?.declaration());
  if (!member) return undefined;

  // `gen` and `fn` have interfaces of their own, such as EitherGen.
  const runner = ownerOf(types, member.parent);
  if (runner) return { owner: runner, name: member.text.slice(runner.length).toLowerCase() };
  const type = ownerOf(types, member.parent.parent);
  return type ? { owner: type, name: member.text } : undefined;
}

/** Those of a method come from its owner's generic type, so one answer serves the `map` of every array. */
function signaturesOf(types: Types, callee: ts.Expression): readonly Signature[] {
  const { object, key } = accessOf(callee) ?? {};
  if (!object || key === undefined) return types.signatures(types.of(callee));
  return types.members(types.of(object)).flatMap((owner) => {
    const method = types.property(types.checker.genericOf(owner), key);
    return method ? types.signatures(method) : [];
  });
}

/** The name of the nearest declaration that has one. */
function namedAround(node: ts.Node | undefined): ts.Identifier | undefined {
  const name = (node as ts.NamedDeclaration | undefined)?.name;
  return is(name, "Identifier") ? name : node && namedAround(node.parent);
}

/** The type whose constructors an interface declares. */
const ownerOf = (types: Types, node: ts.Node): string | undefined =>
  is(node, "InterfaceDeclaration")
    ? types.literal(types.property(types.of(node), "~trygen.constructors"))
    : undefined;
