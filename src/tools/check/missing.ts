import type ts from "typescript";
import type { File } from "./file.js";
import { is, isToken } from "./syntax/kinds.js";
import {
  type Access,
  accessOf,
  ancestorsOf,
  bare,
  isAssignment,
  parentOf,
} from "./syntax/nodes.js";

/**
 * Whether a value can be `undefined` although its type does not say so: an item of a list or of a
 * record, such as a cache, or a variable or a field that has not been set yet. A test of it then means something.
 */
export function mayBeMissing(file: File, expression: ts.Expression): boolean {
  const { types } = file;
  const node = bare(expression);
  if (!types.checker.hasStrictNullChecks)
    return !is(node, "AwaitExpression") && !file.calleeOf(node);

  const lacks = (owner: ts.Node, key: string | undefined): boolean =>
    key === undefined || !types.members(types.of(owner)).some((each) => types.has(each, key));

  const access = accessOf(node);
  if (access)
    return (
      lacks(access.object, access.key) || isOptionalTarget(file, node, access) || isSetLater(access)
    );

  const declared = file.scopes.declarationOf(node);
  if (is(declared, "BindingElement")) {
    const pattern = declared.parent;
    const key = is(pattern, "ArrayBindingPattern")
      ? String(pattern.elements.indexOf(declared))
      : (declared.propertyName ?? declared.name).getText();
    return !declared.initializer && lacks(pattern, key);
  }
  if (!is(declared, "VariableDeclaration")) return false;
  const { initializer, exclamationToken } = declared;
  if (!initializer) return !!exclamationToken || /^(let|var)\b/.test(declared.parent.getText());
  return !!accessOf(bare(initializer)) && mayBeMissing(file, initializer);
}

/**
 * Whether an optional property stands to the left of `??=` or its like. There it has the type that
 * may be written to it, which has no `undefined` under `exactOptionalPropertyTypes`.
 */
function isOptionalTarget({ types }: File, node: ts.Node, { object, key = "" }: Access): boolean {
  const parent = parentOf(node);
  if (!parent || !isAssignment(parent)) return false;
  return types
    .members(types.of(object))
    .flatMap((owner) => types.property(owner, key) ?? [])
    .flatMap((declared) => types.members(declared))
    .some((member) => types.results(member).length === 0);
}

/** Whether it is a field of `this` that its class declares with `!`, and so with no value. */
function isSetLater({ object, key }: Access): boolean {
  if (!isToken(object.kind, "ThisKeyword")) return false;
  const owner = [...ancestorsOf(object)].find((node) => is(node, "ClassDeclaration"));
  return !!owner?.members.some(
    (member) =>
      is(member, "PropertyDeclaration") &&
      member.name.getText() === key &&
      member.getSourceFile().text[member.name.end] === "!",
  );
}
