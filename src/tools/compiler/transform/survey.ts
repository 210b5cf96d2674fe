// Decides whether a block can be compiled, before anything is changed. What is not known to be safe is refused.
import type { NodePath, types as t } from "@babel/core";
import type { Found, Site } from "./find.js";
import { fusionOf, type Fusion } from "./fusion.js";
import { isInMockFactory, namesIn, placeAgainst, toolAgainst } from "./places.js";

export interface Survey {
  readonly body: t.FunctionExpression;
  /** The steps and the `return`s, and every node around one. */
  readonly touched: Set<t.Node>;
  /** Which of these are in it, at any depth. Cleanup is anything that may run after a `return`. */
  readonly uses: Set<"step" | "cleanup" | "this" | "arguments" | "var" | "label" | "declaration">;
  /** The steps that need no result to be made for them when they succeed. */
  readonly fusions: Map<t.Node, Fusion>;
}

/** What is known of the whole file. */
export interface Surroundings extends Pick<Found, "constructors"> {
  /** What `hiddenNames` gives. */
  readonly hidden: Map<string, boolean>;
  readonly isSvelte: boolean;
}

export interface Refusal {
  readonly node: t.Node;
  readonly reason: string;
}

/** The path and those around it, up to the function's body. It is empty for one in an inner function. */
function trailOf(start: NodePath, body: NodePath): NodePath[] {
  const trail = [];
  for (let path = start; path.parentPath && path.parentPath !== body; path = path.parentPath) {
    // A method's computed key and decorators belong to the code around it.
    if (path.parentPath.isFunction() && path.key !== "key" && path.listKey !== "decorators")
      return [];
    trail.push(path);
  }
  return trail;
}

export const isPlainParameter = (parameter: t.Node): boolean =>
  (parameter.type === "RestElement" ? parameter.argument : parameter).type === "Identifier";

/** The body's statements move into a block, and parameters that can throw move with them. Names must keep their meaning. */
function scopeAgainst(body: NodePath<t.FunctionExpression>): string | undefined {
  const { id, params } = body.node;
  const self = id && body.scope.getOwnBinding(id.name);
  if (self?.kind === "local" && (self.referenced || !self.constant))
    return "a body that refers to itself by name";

  const declared = body.node.body.body.flatMap((each) =>
    each.type === "FunctionDeclaration" && each.id ? [each.id.name] : [],
  );
  if (declared.length === 0 && params.every(isPlainParameter)) return undefined;
  const vars: string[] = [];
  body.traverse({
    VariableDeclaration(path) {
      if (path.node.kind === "var" && trailOf(path, body).length > 0)
        vars.push(...Object.keys(path.getBindingIdentifiers()));
    },
  });
  if (declared.some((name, i) => vars.includes(name) || declared.indexOf(name) < i))
    return "a function that is declared twice";

  const moved = params.every(isPlainParameter) ? [] : body.get("params").flatMap(namesIn);
  return moved.some((name) => vars.includes(name))
    ? "a var that the parameters also mention"
    : undefined;
}

export function survey(
  { call, method, local }: Site,
  { constructors, hidden, isSvelte }: Surroundings,
): Survey | Refusal {
  if (hidden.get(local))
    return { node: call.node, reason: `a name that a namespace may hide: ${local}` };
  if (isInMockFactory(call))
    return { node: call.node, reason: "a block in a mock's factory, which cannot use our import" };
  const args = call.get("arguments");
  const body = args.at(-1);
  const fits =
    args.length <= (method === "gen" ? 2 : 1) && !args.some((each) => each.isSpreadElement());
  if (!fits || !body?.isFunctionExpression() || !body.node.generator)
    return {
      node: call.node,
      reason: "a body that is not a generator function written in the call",
    };
  const reason = scopeAgainst(body);
  if (reason) return { node: body.node, reason };

  const found: Survey = {
    body: body.node,
    touched: new Set(),
    uses: new Set(),
    fusions: new Map(),
  };
  const refusals: Refusal[] = [];
  const refuse = ({ node }: NodePath, reason: string): void => void refusals.push({ node, reason });

  body.traverse({
    YieldExpression(path) {
      const trail = trailOf(path, body);
      if (trail.length === 0) return;
      found.uses.add("step");
      if (!path.node.delegate) refuse(path, "a yield without the star");
      const hides = (global: string): boolean =>
        hidden.has(global) || !!path.scope.getBinding(global);
      for (const global of ["Reflect", "Symbol"].filter(hides))
        refuse(path, `a variable that hides ${global}`);
      const [name = "", owner = ""] = constructors.get(path.node.argument as t.Node) ?? [];
      const fusion =
        !hidden.get(owner) &&
        !hides("Promise") &&
        fusionOf(name, path.node.argument as t.CallExpression, found.body.async);
      if (fusion) found.fusions.set(path.node, fusion);
      for (const each of trail) {
        found.touched.add(each.node);
        const place = toolAgainst(each.parent, isSvelte) ?? placeAgainst(each);
        if (place) refuse(path, `a step in ${place}`);
      }
    },
    ReturnStatement(path) {
      for (const each of trailOf(path, body)) {
        found.touched.add(each.node);
        if (each.key === "finalizer") refuse(path, "a return in a finally");
        if (each.isExpression()) refuse(path, "a return in an expression");
      }
    },
    CallExpression(path) {
      if (path.get("callee").isIdentifier({ name: "eval" })) refuse(path, "a call of eval");
    },
    MetaProperty(path) {
      if (path.node.meta.name === "new") refuse(path, "new.target");
    },
    TryStatement: () => void found.uses.add("cleanup"),
    ForOfStatement: () => void found.uses.add("cleanup"),
    "FunctionDeclaration|ClassDeclaration|TSEnumDeclaration": () =>
      void found.uses.add("declaration"),
    LabeledStatement: () => void found.uses.add("label"),
    VariableDeclaration({ node }) {
      if (node.kind === "var") found.uses.add("var");
      if (node.kind.endsWith("using")) found.uses.add("cleanup");
    },
    ThisExpression: () => void found.uses.add("this"),
    JSXIdentifier({ node }) {
      if (node.name === "this") found.uses.add("this");
    },
    Identifier({ node }) {
      if (node.name === "arguments") found.uses.add("arguments");
    },
  });
  return refusals[0] ?? found;
}
