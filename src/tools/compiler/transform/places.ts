// Where in a block a step can be compiled.
import type { NodePath, types as t } from "@babel/core";
import { unwrap, WRAPPERS } from "./nodes.js";

/** The places in which a step can be: for each type of node, the keys of those children. */
const PLACES: Partial<Record<string, string>> = {
  ArrayExpression: "elements",
  AssignmentExpression: "left right",
  AwaitExpression: "argument",
  BinaryExpression: "left right",
  CallExpression: "callee arguments",
  ConditionalExpression: "test consequent alternate",
  JSXAttribute: "value",
  JSXElement: "openingElement children",
  JSXExpressionContainer: "expression",
  JSXFragment: "children",
  JSXOpeningElement: "attributes",
  JSXSpreadAttribute: "argument",
  LogicalExpression: "left right",
  MemberExpression: "object property",
  NewExpression: "callee arguments",
  ObjectExpression: "properties",
  ObjectProperty: "key value",
  OptionalCallExpression: "callee",
  OptionalMemberExpression: "object",
  SequenceExpression: "expressions",
  SpreadElement: "argument",
  TaggedTemplateExpression: "tag quasi",
  TemplateLiteral: "expressions",
  UnaryExpression: "argument",
  UpdateExpression: "argument",
  YieldExpression: "argument",
  ...Object.fromEntries(WRAPPERS.map((type) => [type, "expression"])),

  BlockStatement: "body",
  CatchClause: "body",
  DoWhileStatement: "body",
  ExpressionStatement: "expression",
  ForInStatement: "right body",
  ForOfStatement: "right body",
  ForStatement: "body",
  IfStatement: "test consequent alternate",
  LabeledStatement: "body",
  ReturnStatement: "argument",
  SwitchCase: "consequent",
  SwitchStatement: "discriminant cases",
  ThrowStatement: "argument",
  TryStatement: "block handler finalizer",
  VariableDeclaration: "declarations",
  VariableDeclarator: "init",
  WhileStatement: "body",
};

/** Words for a place that is not among those. */
const WORDS: [type: RegExp, words: string][] = [
  [/^(For|While|DoWhile)/, "a loop's header"],
  [/^Optional/, "an optional chain"],
  [/Pattern|Rest/, "a destructuring pattern"],
  [/^SwitchCase/, "a case's test"],
  [/^Class|Method|Decorator/, "a class's or a method's header"],
];

/** The names of all the identifiers in a path. */
export function namesIn(path: NodePath): string[] {
  const names = path.isIdentifier() ? [path.node.name] : [];
  path.traverse({
    "Identifier|JSXIdentifier": ({ node }: NodePath) =>
      void names.push((node as t.Identifier).name),
  });
  return names;
}

/** What is wrong with a step in this child of its parent, if anything. */
export function placeAgainst(path: NodePath): string | undefined {
  const { parent, parentPath, scope } = path;
  const key = path.listKey ?? String(path.key);
  if (!PLACES[parent.type]?.split(" ").includes(key))
    return WORDS.find(([type]) => type.test(parent.type))?.[1] ?? `a ${parent.type}`;

  switch (parent.type) {
    case "ForInStatement":
    case "ForOfStatement": {
      // There, the loop's own variables exist and cannot be read yet.
      const own = parentPath?.scope.bindings ?? {};
      return key === "right" && namesIn(path).some((name) => name in own)
        ? "a loop's header"
        : undefined;
    }
    case "CallExpression":
    case "TaggedTemplateExpression": {
      const callee = unwrap("tag" in parent ? parent.tag : parent.callee);
      return callee.type === "OptionalMemberExpression" ? "an optional chain" : undefined;
    }
    case "ObjectExpression": {
      // Such a class takes its name from its key, and has effects, so it can neither move nor stay.
      const hasClass = parent.properties.some(
        (each) => "value" in each && unwrap(each.value).type === "ClassExpression",
      );
      return hasClass ? "an object that also holds a class" : undefined;
    }
    case "JSXElement": {
      // When the tag and the key are read is up to the JSX transform.
      const { name, attributes } = parent.openingElement;
      const isFixed =
        name.type === "JSXIdentifier" &&
        (/^[a-z]/.test(name.name) || scope.getBinding(name.name)?.constant);
      const hasKey = attributes.some(
        (each) => each.type === "JSXAttribute" && each.name.name === "key",
      );
      return isFixed && !hasKey && !hasSpreadChild(parent)
        ? undefined
        : "JSX with a key, a spread child or a tag that may change";
    }
    case "JSXFragment":
      return hasSpreadChild(parent) ? "JSX with a spread child" : undefined;
    default:
      return undefined;
  }
}

const hasSpreadChild = ({ children }: t.JSXElement | t.JSXFragment): boolean =>
  children.some(({ type }) => type === "JSXSpreadChild");

/** The name at the start of `a.b.c`. For `import.meta`, that is "import". */
function rootOf(node: t.Node): string {
  const inner = unwrap(node);
  if (inner.type === "MemberExpression") return rootOf(inner.object);
  if (inner.type === "MetaProperty") return inner.meta.name;
  return inner.type === "Identifier" ? inner.name : "";
}

/** Whether a node is `new URL(…, import.meta.url)`, by which bundlers find assets and workers. */
function isAssetUrl(node: t.Node): boolean {
  const inner = unwrap(node);
  const base =
    inner.type === "NewExpression" && rootOf(inner.callee) === "URL" && inner.arguments[1];
  return !!base && rootOf(base) === "import";
}

/** Whether a bundler reads a file's name, or a worker's options, from the shape of this node. */
function isBundlerPattern(node: t.Node): boolean {
  if (node.type === "ImportExpression") return true;
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return false;
  return node.callee.type === "Import" || [node, ...node.arguments].some(isAssetUrl);
}

/** Whether a node is in the factory of a mock, which a test runner moves above the imports. */
export const isInMockFactory = (path: NodePath): boolean =>
  !!path.findParent(({ node }) => {
    const callee = node.type === "CallExpression" && node.callee;
    if (!callee || callee.type !== "MemberExpression" || callee.property.type !== "Identifier")
      return false;
    return /^(jest|vi)\.(mock|hoisted)$/.test(`${rootOf(callee)}.${callee.property.name}`);
  });

/** What is wrong with taking this node apart, for a later tool that knows it by its shape. */
export function toolAgainst(node: t.Node, isSvelte: boolean): string | undefined {
  if (isBundlerPattern(node))
    return "an import() or a new URL(…, import.meta.url), which a bundler reads";
  if (node.type === "CallExpression" && node.callee.type !== "V8IntrinsicIdentifier") {
    const root = rootOf(node.callee);
    const isKnown =
      ["console", "require", "import"].includes(root) || (isSvelte && root.startsWith("$"));
    return isKnown ? `a call of ${root}, which a later tool may rewrite` : undefined;
  }
  const isWatched =
    isSvelte &&
    node.type === "AssignmentExpression" &&
    unwrap(node.left).type === "MemberExpression";
  return isWatched ? "an assignment that Svelte watches" : undefined;
}
