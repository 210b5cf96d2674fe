// Takes the steps out of an expression. They are emitted as statements, after all that the language
// evaluates before them, and the expression that is left is evaluated last.
import type { types as t } from "@babel/core";
import type { Frame } from "./frame.js";
import * as n from "./nodes.js";
import { type Operand, operandsOf } from "./operands.js";
import { emitFused, emitStep, lastEvaluated } from "./steps.js";

export function lower(frame: Frame, node: t.Expression): t.Expression {
  if (!frame.touches(node)) return node;
  switch (node.type) {
    case "YieldExpression":
      return lowerStep(frame, node);
    case "SequenceExpression":
      return lowerSequence(frame, node);
    case "ConditionalExpression":
      if (frame.touches(node.consequent) || frame.touches(node.alternate))
        return lowerConditional(frame, node);
      break;
    case "LogicalExpression":
      if (frame.touches(node.right))
        return shortCircuit(frame, lower(frame, node.left), node.operator, () =>
          lower(frame, node.right),
        );
      break;
    case "AssignmentExpression":
      if (frame.touches(node.right)) return lowerAssignment(frame, node);
      break;
    case "CallExpression":
      if (node.arguments.some((each) => frame.touches(each)) && isMember(node.callee))
        return lowerMethodCall(frame, node);
      break;
    case "TaggedTemplateExpression":
      if (frame.touches(node.quasi) && isMember(node.tag)) return lowerMethodCall(frame, node);
      break;
  }
  lowerInOrder(frame, operandsOf(node));
  // `delete name` is an error, even for a temporary.
  if (
    node.type === "UnaryExpression" &&
    node.operator === "delete" &&
    n.unwrap(node.argument).type === "Identifier"
  )
    node.argument = n.bare(node.argument);
  return node;
}

/** `isReturned` is for `return yield*`. */
export function lowerStep(frame: Frame, node: t.YieldExpression, isReturned = false): t.Identifier {
  const operand = node.argument as t.Expression;
  const fusion = frame.survey.fusions.get(node);
  const seenAt = lastEvaluated(operand);
  const emit = (lowered: t.Expression): t.Identifier =>
    emitStep(frame, node, seenAt, lowered, isReturned);
  return fusion
    ? emitFused(frame, fusion, operand as t.CallExpression, (each) => lower(frame, each), emit)
    : emit(lower(frame, operand));
}

const isMember = (node: t.Node): boolean => n.unwrap(node).type === "MemberExpression";

/** Whether evaluating a node later gives the same. */
const canWait = (node: t.Expression): boolean =>
  n.isFunction(node) ||
  /^(String|Numeric|Boolean|Null|BigInt)Literal$|^(ThisExpression|PrivateName)$/.test(node.type);

/** Lowers the operands up to the last that has a step, and holds those before it. */
function lowerInOrder(frame: Frame, operands: Operand[]): void {
  const last = operands.map(({ value }) => frame.touches(value)).lastIndexOf(true);
  operands.slice(0, last + 1).forEach(({ value, convert, replace }, i) => {
    // A comment such as webpackIgnore speaks of the place, and stays there.
    const leadingComments =
      value.leadingComments?.filter((each) => !/__PURE__/.test(each.value)) ?? [];
    if (leadingComments.length > 0) value.leadingComments = null;
    const lowered = lower(frame, value);
    const stays = i === last || (canWait(lowered) && !convert);
    const held = stays ? lowered : frame.hold(convert?.(lowered) ?? lowered);
    replace(leadingComments.length > 0 ? { ...held, leadingComments } : held);
  });
}

function lowerSequence(frame: Frame, { expressions }: t.SequenceExpression): t.Expression {
  for (const each of expressions.slice(0, -1)) frame.emit(n.statement(n.bare(lower(frame, each))));
  return n.bare(lower(frame, expressions.at(-1) as t.Expression));
}

function lowerConditional(frame: Frame, node: t.ConditionalExpression): t.Expression {
  const result = frame.hold(lower(frame, node.test));
  const branch = (value: t.Expression): t.Statement[] =>
    frame.collect(() => {
      frame.set(result, lower(frame, value));
    });
  frame.emit(n.when(result, [n.block(branch(node.consequent))], [n.block(branch(node.alternate))]));
  return result;
}

function shortCircuit(
  frame: Frame,
  left: t.Expression,
  operator: string,
  right: () => t.Expression,
): t.Expression {
  const result = frame.hold(left);
  const goesOn =
    operator === "??" ? n.isNullish(result) : operator === "&&" ? result : n.unary("!", result);
  frame.emit(
    n.when(
      goesOn,
      frame.collect(() => {
        frame.set(result, right());
      }),
    ),
  );
  return result;
}

/** Evaluates the object and the key of a member, and gives one that can be read or written later. */
function holdMember(frame: Frame, node: t.MemberExpression): t.MemberExpression {
  const object = frame.hold(lower(frame, node.object));
  const property = node.computed
    ? frame.hold(lower(frame, node.property as t.Expression))
    : node.property;
  return { ...node, object, property };
}

function lowerAssignment(frame: Frame, node: t.AssignmentExpression): t.Expression {
  const written = n.unwrap(node.left);
  const target = (
    written.type === "MemberExpression" ? holdMember(frame, written) : written
  ) as t.Identifier;
  const store = (value: t.Expression): t.Expression => n.at(node, n.assign(target, value));
  const operator = node.operator.slice(0, -1);

  if (!operator) return store(lower(frame, node.right));
  if (["&&", "||", "??"].includes(operator))
    return shortCircuit(frame, target, operator, () => store(lower(frame, node.right)));
  const before = frame.hold(target);
  return store(n.at(node, n.binary(before, operator as "+", lower(frame, node.right))));
}

/** A method is looked up before its arguments are evaluated. Its own `call` might be anything. */
function lowerMethodCall(
  frame: Frame,
  node: t.CallExpression | t.TaggedTemplateExpression,
): t.Expression {
  const callee = holdMember(
    frame,
    n.unwrap("tag" in node ? node.tag : node.callee) as t.MemberExpression,
  );
  const method = frame.hold(callee);
  lowerInOrder(frame, operandsOf(node).slice(1));
  const apply = n.at(callee.property, n.member(n.at(callee.property, n.name("Reflect")), "apply"));
  const args =
    "tag" in node
      ? { ...node, tag: listArguments() }
      : n.array(...(node.arguments as t.Expression[]));
  return n.at(node, n.call(apply, method, callee.object, args));
}

/** `(...all) => all`, as a tag that gives what the real one would get. */
const listArguments = (): t.Expression => ({
  type: "ArrowFunctionExpression",
  params: [{ type: "RestElement", argument: n.name("all") }],
  body: n.name("all"),
  async: false,
  expression: true,
});
