import type ts from "typescript";
import { isScript } from "../../project/files.js";
import { is } from "./kinds.js";
import { hasModifier, keywordOf } from "./nodes.js";
import { rootOf } from "./scopes.js";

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
