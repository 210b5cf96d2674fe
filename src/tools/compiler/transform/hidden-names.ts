// The names that TypeScript declares and Babel's scopes know nothing of.
import type { types as t } from "@babel/core";

/**
 * Namespaces, enums and import aliases, and what a namespace exports, which its other parts can
 * see. Each maps to whether it is declared below the top of the file, where it can hide an import.
 */
export function hiddenNames(program: t.Program, types: typeof t): Map<string, boolean> {
  const found = new Map<string, boolean>();
  const top = new Set(
    program.body.map((node) => ("declaration" in node && node.declaration) || node),
  );
  const add = (id: t.Node, isNested: boolean): void => {
    if (id.type === "TSQualifiedName")
      [id.left, id.right].forEach((part) => {
        add(part, true);
      });
    if (id.type === "Identifier") found.set(id.name, isNested || !!found.get(id.name));
  };

  types.traverseFast(program, (node) => {
    if (
      node.type === "TSModuleDeclaration" ||
      node.type === "TSEnumDeclaration" ||
      node.type === "TSImportEqualsDeclaration"
    )
      add(node.id, !top.has(node));
    if (node.type === "TSModuleBlock")
      for (const each of node.body)
        if (each.type === "ExportNamedDeclaration" && each.declaration)
          for (const id of Object.values(types.getOuterBindingIdentifiers(each.declaration)))
            add(id, true);
  });
  return found;
}
