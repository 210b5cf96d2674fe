import type ts from "typescript";
import { isScript } from "../../project/files.js";
import { is } from "./kinds.js";
import {
  argumentsOf,
  hasModifier,
  keywordOf,
  memberAfter,
  operatorOf,
  parentOf,
  unwrap,
} from "./nodes.js";
import { assignedTo, rootOf, type Scopes } from "./scopes.js";

/** The top level of a script is global, and that of a Vue or Svelte component is read by its template. */
const keepsItsVariables = (source: ts.SourceFile): boolean =>
  isScript(source.fileName) &&
  source.statements.some(
    (each) =>
      is(each, "ImportDeclaration", "ExportDeclaration") || hasModifier(each, "ExportKeyword"),
  );

/** `const { password, ...rest } = user` names a key only to leave it out. */
const isLeftOut = ({ parent }: ts.Node): boolean =>
  is(parent, "ObjectBindingPattern") && parent.elements.some((each) => each.dotDotDotToken);

/** Whether a statement declares a variable that only this file's code can read, and that is there to be read. */
export function isLocalVariable(declaration: ts.Node): boolean {
  const list = rootOf(declaration).parent;
  if (!is(list, "VariableDeclarationList") || !is(list.parent, "VariableStatement")) return false;
  if (keywordOf(list) === "using" || isLeftOut(declaration)) return false;
  const place = list.parent.parent;
  if (hasModifier(list.parent, "ExportKeyword")) return false;
  return !is(place, "SourceFile") || keepsItsVariables(place);
}

export type Variable = (ts.VariableDeclaration | ts.BindingElement) & {
  readonly name: ts.Identifier;
};

/** Whether all the uses of a variable are in this file: it is local, or belongs to a loop. */
export function isOwnVariable(declaration: ts.Node | undefined): declaration is Variable {
  if (
    !is(declaration, "VariableDeclaration", "BindingElement") ||
    !is(declaration.name, "Identifier")
  )
    return false;
  return isLocalVariable(declaration) || is(rootOf(declaration).parent.parent, "ForOfStatement");
}

/** What `list.push(…)` or `list[i] = …` adds, if that is where a name stands. */
function addedTo(use: ts.Identifier): ts.Expression[] | undefined {
  const { key = "", call } = memberAfter(use) ?? {};
  if (call && ["push", "unshift"].includes(key))
    return argumentsOf(call).map((each) => (is(each, "SpreadElement") ? each.expression : each));
  const [item, assignment] = [use.parent, parentOf(use.parent)];
  const isItem = is(item, "ElementAccessExpression") && item.expression === use;
  return isItem &&
    is(assignment, "BinaryExpression") &&
    assignment.left === item &&
    operatorOf(assignment) === "="
    ? [assignment.right]
    : undefined;
}

/** Whether a variable starts with a container of its own. What is added to any other may be read through another name. */
function hasOwnContainer(scopes: Scopes, use: ts.Identifier): boolean {
  const { initializer } = (scopes.declarationOf(use) ?? {}) as Partial<ts.VariableDeclaration>;
  return (
    !!initializer &&
    is(unwrap(initializer), "ArrayLiteralExpression", "ObjectLiteralExpression", "NewExpression")
  );
}

/** The uses of a variable that do more than set it, count it or add to it. */
export const readsOf = (scopes: Scopes, name: ts.Identifier): ts.Identifier[] =>
  scopes
    .referencesTo(name)
    .filter((use) => !assignedTo(use) && memberAfter(use)?.key !== "length")
    .filter((use) => !addedTo(use) || !hasOwnContainer(scopes, use));

/** All that is assigned or added to a variable. One in a pattern stands for its own first value. */
export function valuesPutIn(scopes: Scopes, variable: Variable): ts.Expression[] {
  const first = is(variable, "BindingElement") ? variable.name : variable.initializer;
  const later = scopes
    .referencesTo(variable.name)
    .flatMap((use) => assignedTo(use) ?? addedTo(use) ?? []);
  return first ? [first, ...later] : later;
}
