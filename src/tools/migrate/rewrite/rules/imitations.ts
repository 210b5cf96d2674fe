// Code that only looks like a result. The checker cannot tie it to neverthrow, so nothing in it is rewritten.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { Knowledge } from "../reading/knowledge.js";
import type { File, Rule } from "../writing/file.js";

/** The names of neverthrow's methods that other objects rarely have. */
export const TELLING =
  /^(isOk|isErr|mapErr|andThen|andTee|orTee|andThrough|async(AndThen|Map|AndThrough)|unwrapOr|safeUnwrap|_unsafeUnwrap\w*)$/;

const IMITATION =
  "This type describes neverthrow's results by hand, and ours have other names. If results come here, use Either in its place.";

const PASSED =
  "This is given to a parameter whose type describes neverthrow's results by hand. Change that type to Either, and mend what reads it.";

const STAND_IN = "If this stands in for a result, make it with Either.right or Either.left.";

/** Whether a member of one of the project's own types is a method with a telling name. */
function isTelling(knowledge: Knowledge, member: TS.Node): boolean {
  if (!ts.isMethodSignature(member) && !ts.isPropertySignature(member)) return false;
  if (!TELLING.test(member.name.getText()) || knowledge.isTheirs(member)) return false;
  const type = knowledge.typeOf(member);
  const mayBeCalled =
    !!(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) ||
    knowledge.members(type).some((each) => each.getCallSignatures().length > 0);
  return mayBeCalled && !knowledge.isDependency(member);
}

/** Whether a value of this type is no result, but declares a telling name. */
const imitates = (knowledge: Knowledge, type: TS.Type): boolean =>
  knowledge.cases(type).length === 0 &&
  knowledge
    .members(type)
    .flatMap((member) => member.getProperties())
    .some(({ declarations = [] }) => declarations.some((each) => isTelling(knowledge, each)));

export const imitations: Rule = (file, node) => {
  const { knowledge } = file;
  const flagged = (what: string): string => file.todo(file.text(node, imitations), what);

  if (ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node))
    return node.members.some((each) => isTelling(knowledge, each)) ? flagged(IMITATION) : undefined;
  if (ts.isObjectLiteralExpression(node))
    return isStandIn(file, node) ? flagged(STAND_IN) : undefined;

  const { parent } = node;
  const isArgument =
    ts.isCallOrNewExpression(parent) && parent.arguments?.includes(node as TS.Expression);
  if (!isArgument || ts.isFunctionLike(node)) return undefined;
  if (knowledge.cases(knowledge.typeOf(node)).length === 0) return undefined;
  const expected = knowledge.checker.getContextualType(node as TS.Expression);
  return expected && imitates(knowledge, expected) ? flagged(PASSED) : undefined;
};

/** Whether an expression is part of one that is cast, so that its place says nothing of its type. */
const isInCast = (node: TS.Node): boolean =>
  !!ts.findAncestor(
    node.parent,
    (each) => ts.isAssertionExpression(each) && each.type.getText() !== "const",
  );

/** A test's stand-in for a result, such as `{ isOk: () => true, value } as any`. */
function isStandIn({ knowledge }: File, node: TS.ObjectLiteralExpression): boolean {
  const hasMethod = node.properties.some(
    (each) => /^is(Ok|Err)$/.test(each.name?.getText() ?? "") && knowledge.returnTypeOf(each),
  );
  if (!hasMethod) return false;
  const expected = knowledge.checker.getContextualType(node);
  if (!expected) return isInCast(node);
  const isUnchecked =
    expected.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never);
  return !!isUnchecked || knowledge.cases(expected).length > 0;
}
