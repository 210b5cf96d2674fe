// Which declaration of a file each name in it stands for. Syntax says so, and costs no question to the checker.
import type ts from "typescript";
import { addTo } from "../../project/lists.js";
import { is } from "./kinds.js";
import {
  ancestorsOf,
  type FunctionNode,
  FUNCTIONS,
  isFunction,
  keywordOf,
  operatorOf,
  parentOf,
  unwrap,
} from "./nodes.js";
import type { Tree } from "./tree.js";

const DECLARATIONS = [
  "VariableDeclaration",
  "Parameter",
  "BindingElement",
  "FunctionDeclaration",
  "FunctionExpression",
  "ClassDeclaration",
] as const;

const VAR_SCOPES = [...FUNCTIONS, "ModuleBlock", "SourceFile"] as const;

const BLOCK_SCOPES = [
  ...VAR_SCOPES,
  "Block",
  "CaseBlock",
  "CatchClause",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
] as const;

/** The variable or the parameter whose pattern a declaration is in, or else the declaration itself. */
export const rootOf = (declaration: ts.Node): ts.Node =>
  is(declaration, "BindingElement") ? rootOf(declaration.parent.parent) : declaration;

export function scopeOf(declaration: ts.Node): ts.Node | undefined {
  if (is(declaration, "FunctionExpression")) return declaration;
  const root = rootOf(declaration);
  const { parent } = root;
  // It may be the parameter of a function's type, which no code can use.
  if (is(root, "Parameter")) return parent;
  const isVar = is(parent, "VariableDeclarationList") && keywordOf(parent) === "var";
  for (const node of ancestorsOf(declaration))
    if (is(node, ...(isVar ? VAR_SCOPES : BLOCK_SCOPES))) return node;
  return undefined;
}

/** Whether a name is the use of a variable, and not its declaration, a key or a label. */
function isReference(name: ts.Identifier): boolean {
  if (is(name.parent, "ShorthandPropertyAssignment", "ExportSpecifier")) return true;
  const parent = name.parent as Partial<Record<"name" | "propertyName" | "label", ts.Node>>;
  return parent.name !== name && parent.propertyName !== name && parent.label !== name;
}

/** What `name = value` assigns, if that is where a name stands. */
export function assignedTo(name: ts.Identifier): ts.Expression | undefined {
  const parent = parentOf(name);
  const isTarget = is(parent, "BinaryExpression") && parent.left === name;
  return isTarget && operatorOf(parent) === "=" ? parent.right : undefined;
}

export class Scopes {
  private readonly declared = new Map<ts.Node | undefined, Map<string, ts.Node>>();
  private readonly references = new Map<ts.Node | undefined, ts.Identifier[]>();
  /** The identifiers that nobody has asked about yet, by their text. */
  private readonly unresolved = new Map<string, ts.Identifier[]>();

  constructor(tree: Tree) {
    for (const declaration of tree.all(...DECLARATIONS)) {
      const { name } = declaration;
      if (!is(name, "Identifier")) continue;
      const scope = scopeOf(declaration);
      const names = this.declared.get(scope) ?? new Map<string, ts.Node>();
      this.declared.set(scope, names.set(name.text, declaration));
    }
    for (const name of tree.all("Identifier")) addTo(this.unresolved, name.text, name);
  }

  /** An import and a global have none. */
  declarationOf(node: ts.Node): ts.Node | undefined {
    return is(node, "Identifier") && isReference(node) ? this.lookUp(node) : undefined;
  }

  /** The function that an expression is, or names, if it is written in this file. */
  functionOf(node: ts.Node): FunctionNode | undefined {
    const declared = this.declarationOf(node) ?? node;
    const value = is(declared, "VariableDeclaration") ? declared.initializer : declared;
    const inner = value && unwrap(value);
    return isFunction(inner) && inner.body ? inner : undefined;
  }

  /** The uses of the variable or the function that this name declares. */
  referencesTo(name: ts.Identifier): ts.Identifier[] {
    for (const use of this.unresolved.get(name.text) ?? [])
      addTo(this.references, this.declarationOf(use), use);
    this.unresolved.delete(name.text);
    const declaration = this.lookUp(name);
    return (declaration && this.references.get(declaration)) ?? [];
  }

  isRead(name: ts.Identifier): boolean {
    return this.referencesTo(name).some((use) => !assignedTo(use));
  }

  private lookUp(name: ts.Identifier): ts.Node | undefined {
    for (const scope of ancestorsOf(name)) {
      const declaration = this.declared.get(scope)?.get(name.text);
      if (declaration) return declaration;
    }
    return undefined;
  }
}
