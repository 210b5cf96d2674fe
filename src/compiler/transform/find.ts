// Finds the calls of `gen` and `fn`, from the imports of "trygen".
import type { NodePath, types as t } from "@babel/core";
import { WRAPPERS } from "./nodes.js";

const TYPES = ["Try", "Either", "Option"] as const;

export type TypeName = (typeof TYPES)[number];

export interface Site {
  readonly call: NodePath<t.CallExpression>;
  readonly type: TypeName;
  readonly method: "gen" | "fn";
  /** The import that the type came from. */
  readonly source: NodePath;
}

const withWrappers = (path: NodePath): NodePath =>
  path.parentPath && WRAPPERS.includes(path.parent.type) ? withWrappers(path.parentPath) : path;

type Use = [key: string, path: NodePath] | [];

/** If a value is used as `value.key` or `value["key"]`, the key and that expression. */
function memberOf(value: NodePath): Use {
  const { key, parent, parentPath } = withWrappers(value);
  if (key !== "object" || parent.type !== "MemberExpression" || !parentPath) return [];
  const { property, computed } = parent;
  if (property.type === "StringLiteral") return [property.value, parentPath];
  return property.type === "Identifier" && !computed ? [property.name, parentPath] : [];
}

/** Each use of something that the import brings, with its exported name. */
const usesOf = (source: NodePath<t.ImportDeclaration>): Use[] =>
  source.node.specifiers.flatMap((specifier) =>
    (source.scope.getBinding(specifier.local.name)?.referencePaths ?? []).map((use): Use => {
      if (specifier.type !== "ImportSpecifier")
        return specifier.type === "ImportNamespaceSpecifier" ? memberOf(use) : [];
      const { imported } = specifier;
      return [imported.type === "Identifier" ? imported.name : imported.value, use];
    }),
  );

/** The calls in a program. One that is inside another comes before it. */
export function findSites(program: NodePath<t.Program>): Site[] {
  const sites = new Map<t.Node, Site>();
  for (const source of program.get("body")) {
    if (!source.isImportDeclaration() || source.node.source.value !== "trygen") continue;
    for (const [exported, use] of usesOf(source)) {
      const type = TYPES.find((each) => each === exported);
      const [method, callee] = use ? memberOf(use) : [];
      if (!type || !callee || (method !== "gen" && method !== "fn")) continue;
      const { key, parentPath: call } = withWrappers(callee);
      if (key === "callee" && call?.isCallExpression())
        sites.set(call.node, { call, type, method, source });
    }
  }
  const depthOf = ({ call }: Site): number => call.getAncestry().length;
  return [...sites.values()].sort((a, b) => depthOf(b) - depthOf(a));
}
