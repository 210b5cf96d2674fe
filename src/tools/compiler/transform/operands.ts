// The operands of each kind of expression, in the order in which the language evaluates them.
import type { types as t } from "@babel/core";
import * as n from "./nodes.js";

export interface Operand {
  readonly value: t.Expression;
  /** What the language does with the value before it goes on, where that can run a user's code. */
  readonly convert?: ((value: t.Expression) => t.Expression) | undefined;
  readonly replace: (value: t.Expression) => void;
}

const operand = <Parent>(
  parent: Parent,
  key: keyof Parent,
  convert?: Operand["convert"],
): Operand => ({
  value: parent[key] as t.Expression,
  convert,
  replace: (value) => void (parent[key] = value as never),
});

const spread = (argument: t.Expression): t.SpreadElement => ({ type: "SpreadElement", argument });

const toItems = (value: t.Expression): t.Expression => n.array(spread(value));

const toFields = (value: t.Expression): t.Expression => n.object(spread(value));

const toKey = (value: t.Expression): t.Expression =>
  n.member(
    n.call(n.member(n.name("Reflect"), "ownKeys"), n.object(n.property(value, n.number(0), true))),
    n.number(0),
  );

const toText = (value: t.Expression): t.Expression => ({
  type: "TemplateLiteral",
  quasis: [false, true].map((tail) => ({
    type: "TemplateElement",
    value: { raw: "", cooked: "" },
    tail,
  })),
  expressions: [value],
});

const ofList = (list: (t.Node | null)[], convert?: Operand["convert"]): Operand[] =>
  list.flatMap((item, i) =>
    item?.type === "SpreadElement"
      ? operand(item, "argument", toItems)
      : item
        ? operand(list, i, convert)
        : [],
  );

function ofProperty(node: t.ObjectExpression["properties"][number]): Operand[] {
  if (node.type === "SpreadElement") return [operand(node, "argument", toFields)];
  const key = node.computed ? [operand(node, "key", toKey)] : [];
  if (node.type === "ObjectMethod") return key;
  // Written out, `{ __proto__ }` would set the prototype.
  if (node.shorthand && (node.key as t.Identifier).name === "__proto__")
    Object.assign(node, { key: n.string("__proto__"), computed: true });
  node.shorthand = false;
  return [...key, operand(node, "value")];
}

/** An attribute's value, or a child. An element there needs braces once it is a temporary. */
function ofJsx<Parent>(parent: Parent, key: keyof Parent): Operand[] {
  const node = parent[key] as t.Node | null | undefined;
  if (node?.type === "JSXExpressionContainer")
    return node.expression.type === "JSXEmptyExpression" ? [] : [operand(node, "expression")];
  if (node?.type !== "JSXElement" && node?.type !== "JSXFragment") return [];
  return [
    {
      value: node,
      replace: (expression) =>
        void (parent[key] = { type: "JSXExpressionContainer", expression } as never),
    },
  ];
}

/** Of an operator that evaluates some operands only sometimes, it gives those that it always does. */
export function operandsOf(node: t.Expression): Operand[] {
  switch (node.type) {
    case "ArrayExpression":
      return ofList(node.elements);
    case "ObjectExpression":
      return node.properties.flatMap(ofProperty);
    case "TemplateLiteral":
      return ofList(node.expressions, toText);
    case "TaggedTemplateExpression":
      return [operand(node, "tag"), ...ofList(node.quasi.expressions)];
    case "CallExpression":
    case "NewExpression":
    case "OptionalCallExpression":
      return [operand(node, "callee"), ...ofList(node.arguments)];
    case "MemberExpression":
    case "OptionalMemberExpression":
      return [operand(node, "object"), operand(node, "property")];
    case "BinaryExpression":
      return [operand(node, "left"), operand(node, "right")];
    case "AssignmentExpression":
    case "LogicalExpression":
      return [operand(node as t.LogicalExpression, "left")];
    case "ConditionalExpression":
      return [operand(node, "test")];
    case "AwaitExpression":
    case "UnaryExpression":
    case "UpdateExpression":
      return [operand(node, "argument")];
    case "JSXElement":
    case "JSXFragment":
      return [
        ...(node.type === "JSXElement" ? node.openingElement.attributes : []).flatMap((each) =>
          each.type === "JSXAttribute" ? ofJsx(each, "value") : operand(each, "argument", toFields),
        ),
        ...node.children.flatMap((_, i) => ofJsx(node.children, i)),
      ];
    default:
      return [operand(node as t.TSAsExpression, "expression")];
  }
}
