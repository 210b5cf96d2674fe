// Makes and tells syntax nodes. They are plain objects, the same in Babel 7 and 8.
import type { types as t } from "@babel/core";

export const name = (text: string): t.Identifier => ({ type: "Identifier", name: text });

export const number = (value: number): t.NumericLiteral => ({ type: "NumericLiteral", value });

export const string = (value: string): t.StringLiteral => ({ type: "StringLiteral", value });

export const unary = (
  operator: t.UnaryExpression["operator"],
  argument: t.Expression,
): t.Expression => ({
  type: "UnaryExpression",
  operator,
  argument,
  prefix: true,
});

/** `void 0`, since a program can have its own `undefined`. */
export const nothing = (): t.Expression => unary("void", number(0));

export const binary = (
  left: t.Expression,
  operator: t.BinaryExpression["operator"],
  right: t.Expression,
): t.Expression => ({
  type: "BinaryExpression",
  operator,
  left,
  right,
});

export const logical = (
  left: t.Expression,
  operator: t.LogicalExpression["operator"],
  right: t.Expression,
): t.Expression => ({
  type: "LogicalExpression",
  operator,
  left,
  right,
});

export const isNullish = (value: t.Identifier): t.Expression =>
  logical(binary(value, "===", { type: "NullLiteral" }), "||", binary(value, "===", nothing()));

export const member = (object: t.Expression, key: string | t.Expression): t.MemberExpression => ({
  type: "MemberExpression",
  object,
  property: typeof key === "string" ? name(key) : key,
  computed: typeof key !== "string",
});

export const optionalMember = (object: t.Expression, key: string): t.Expression => ({
  type: "OptionalMemberExpression",
  object,
  property: name(key),
  computed: false,
  optional: true,
});

export const call = (callee: t.Expression, ...args: t.Expression[]): t.CallExpression => ({
  type: "CallExpression",
  callee,
  arguments: args,
});

export const construct = (callee: t.Expression, argument: t.Expression): t.Expression => ({
  type: "NewExpression",
  callee,
  arguments: [argument],
  typeParameters: null,
});

export const array = (...elements: t.ArrayExpression["elements"]): t.Expression => ({
  type: "ArrayExpression",
  elements,
});

export const object = (...properties: t.ObjectExpression["properties"]): t.Expression => ({
  type: "ObjectExpression",
  properties,
});

export const property = (
  key: t.Expression,
  value: t.ObjectProperty["value"],
  computed = false,
): t.ObjectProperty => ({
  type: "ObjectProperty",
  key,
  value,
  computed,
  shorthand: false,
});

export const awaited = (argument: t.Expression): t.Expression => ({
  type: "AwaitExpression",
  argument,
});

/** `(0, value)`: the bare value, which binds no `this` when called, and takes no name when assigned. */
export const bare = (value: t.Expression): t.Expression => ({
  type: "SequenceExpression",
  expressions: [number(0), value],
});

export const assign = (
  left: t.AssignmentExpression["left"],
  right: t.Expression,
): t.Expression => ({
  type: "AssignmentExpression",
  operator: "=",
  left,
  right,
});

export const statement = (expression: t.Expression): t.Statement => ({
  type: "ExpressionStatement",
  expression,
});

export const block = (body: t.Statement[]): t.BlockStatement => ({
  type: "BlockStatement",
  body,
  directives: [],
});

/** One statement in place of several. */
export const single = ([first, ...more]: t.Statement[]): t.Statement =>
  first && more.length === 0 ? first : block(first ? [first, ...more] : []);

export const when = (
  test: t.Expression,
  then: t.Statement[],
  otherwise?: t.Statement[],
): t.Statement => ({
  type: "IfStatement",
  test,
  consequent: single(then),
  alternate: otherwise ? single(otherwise) : null,
});

export const returning = (argument: t.Expression): t.Statement => ({
  type: "ReturnStatement",
  argument,
});

export const declare = (
  pairs: [id: t.VariableDeclarator["id"], init?: t.Expression][],
): t.Statement => ({
  type: "VariableDeclaration",
  kind: "let",
  declarations: pairs.map(([id, init = null]) => ({ type: "VariableDeclarator", id, init })),
});

/** Gives a new node the place of an old one, so that a source map leads there. */
export const at = <Node extends t.Node>({ loc }: t.Node, node: Node): Node => ({
  ...node,
  loc: loc ?? null,
});

/** What TypeScript and Flow erase, and brackets. Each has the real thing as its `expression`. */
export const WRAPPERS = [
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSInstantiationExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "TypeCastExpression",
];

export const unwrap = (node: t.Node): t.Expression =>
  WRAPPERS.includes(node.type)
    ? unwrap((node as t.TSAsExpression).expression)
    : (node as t.Expression);

export const isFunction = (node: t.Node): boolean =>
  ["ArrowFunctionExpression", "FunctionExpression"].includes(unwrap(node).type);

/** Tells bundlers that a call can be dropped if its value is not used. */
export const pure = (call: t.Expression): t.Expression => ({
  ...call,
  leadingComments: [{ type: "CommentBlock", value: " @__PURE__ " }],
});
