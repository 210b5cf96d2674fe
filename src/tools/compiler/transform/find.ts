// Finds the calls of `gen` and `fn`, from the imports of "trygen" and of the modules that re-export it.
import type { NodePath, types as t } from "@babel/core";
import { WRAPPERS } from "./nodes.js";

const TYPES = ["Try", "Either", "Option"] as const;

export type TypeName = (typeof TYPES)[number];

export interface Site {
  readonly call: NodePath<t.CallExpression>;
  readonly type: TypeName;
  readonly method: "gen" | "fn";
  /** The name in this file by which the call reaches the type. */
  readonly local: string;
}

export interface Found {
  /** The blocks. One that is inside another comes before it. */
  readonly sites: Site[];
  /** Every call of a constructor, with its name, such as "Future.fromPromise". */
  readonly constructors: Map<t.Node, [name: string, local: string]>;
}

/** Import specifiers that give trygen's names. */
export type Modules = readonly (string | RegExp)[];

const isOurs = (specifier: string, modules: Modules): boolean =>
  specifier === "trygen" ||
  modules.some((each) =>
    typeof each === "string" ? each === specifier : specifier.search(each) >= 0,
  );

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

/** Each use of what a specifier brings, with its exported name. */
const usesOf = (program: NodePath, specifier: t.ImportDeclaration["specifiers"][number]): Use[] =>
  (program.scope.getBinding(specifier.local.name)?.referencePaths ?? []).map((use): Use => {
    if (specifier.type !== "ImportSpecifier")
      return specifier.type === "ImportNamespaceSpecifier" ? memberOf(use) : [];
    const { imported } = specifier;
    return [imported.type === "Identifier" ? imported.name : imported.value, use];
  });

export function findCalls(program: NodePath<t.Program>, modules: Modules): Found {
  const sites = new Map<t.Node, Site>();
  const constructors: Found["constructors"] = new Map();
  const specifiers = program.node.body.flatMap((node) =>
    node.type === "ImportDeclaration" && isOurs(node.source.value, modules) ? node.specifiers : [],
  );
  for (const specifier of specifiers) {
    const local = specifier.local.name;
    for (const [exported, use] of usesOf(program, specifier)) {
      const [method, callee] = use ? memberOf(use) : [];
      if (!callee) continue;
      const { key, parentPath: call } = withWrappers(callee);
      if (key !== "callee" || !call?.isCallExpression()) continue;
      constructors.set(call.node, [`${String(exported)}.${String(method)}`, local]);
      const type = TYPES.find((each) => each === exported);
      if (type && (method === "gen" || method === "fn"))
        sites.set(call.node, { call, type, method, local });
    }
  }
  const depthOf = ({ call }: Site): number => call.getAncestry().length;
  return { sites: [...sites.values()].sort((a, b) => depthOf(b) - depthOf(a)), constructors };
}
