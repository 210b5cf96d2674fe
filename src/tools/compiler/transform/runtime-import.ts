// Adds the import of `trygen/runtime` to a program.
import type { NodePath, types as t } from "@babel/core";
import type { TypeName } from "./find.js";
import type { Names } from "./frame.js";
import * as n from "./nodes.js";

/** An import for its effects alone, of a package or of a file that says what it is. */
const isPolyfill = (node: t.Node): boolean =>
  node.type === "ImportDeclaration" &&
  node.specifiers.length === 0 &&
  /^(?![./]|[@~#$]\/)|polyfill|shim/i.test(node.source.value);

/** It goes before the program's own imports: in a cycle, those can call a hoisted function that has a block. */
export function importRuntime(program: NodePath<t.Program>, used: TypeName[], names: Names): void {
  const { body } = program.node;
  const index = body.findIndex((node) => "source" in node && node.source && !isPolyfill(node));
  const first = body[index] as t.Statement;
  // A pragma such as @jsx stays at the top.
  const { leadingComments = null } = first;
  first.leadingComments = null;
  (program.get("body")[index] as NodePath).insertBefore({
    type: "ImportDeclaration",
    source: n.string("trygen/runtime"),
    leadingComments,
    specifiers: used.sort().map((type) => ({
      type: "ImportSpecifier",
      imported: n.name(`${type.toLowerCase()}Block`),
      local: n.name(names(type.toLowerCase())),
    })),
  });
}
