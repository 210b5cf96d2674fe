// Rewrites the statements that have a step or a `return` in them.
import type { types as t } from "@babel/core";
import { lower, lowerStep } from "./expressions.js";
import type { Frame } from "./frame.js";
import * as n from "./nodes.js";
import { emitReturn } from "./steps.js";

export const lowerList = (frame: Frame, list: t.Statement[]): t.Statement[] =>
  list.flatMap((node) => {
    if (!frame.touches(node)) return node;
    frame.freeTemporaries();
    // The statement's comments go above its steps.
    const { leadingComments = null } = node;
    node.leadingComments = null;
    return frame
      .collect(() => {
        lowerStatement(frame, node);
      })
      .map((each, i) => (i === 0 ? { ...each, leadingComments } : each));
  });

/** Emits the steps of the statement's own expression, and then what is left of it. */
function lowerStatement(frame: Frame, node: t.Statement): void {
  const inner = (body: t.Statement): t.Statement => n.single(lowerList(frame, [body]));

  switch (node.type) {
    case "ReturnStatement": {
      const { argument } = node;
      const value =
        argument?.type === "YieldExpression"
          ? lowerStep(frame, argument, true)
          : argument && lower(frame, argument);
      emitReturn(frame, value ?? undefined);
      return;
    }
    case "VariableDeclaration":
      for (const each of node.declarations) {
        each.init &&= lower(frame, each.init);
        frame.emit({ ...node, declarations: [each] });
      }
      return;
    case "LabeledStatement": {
      // The label stays on its loop, for `continue`.
      const statements = lowerList(frame, [node.body]);
      node.body = statements.pop() as t.Statement;
      for (const each of statements) frame.emit(each);
      break;
    }
    case "ExpressionStatement": {
      const isStep = node.expression.type === "YieldExpression";
      node.expression = lower(frame, node.expression);
      if (isStep) return;
      break;
    }
    case "ThrowStatement":
      node.argument = lower(frame, node.argument);
      break;
    case "IfStatement":
      node.test = lower(frame, node.test);
      node.consequent = inner(node.consequent);
      node.alternate &&= inner(node.alternate);
      break;
    case "SwitchStatement":
      node.discriminant = lower(frame, node.discriminant);
      for (const each of node.cases) each.consequent = lowerList(frame, each.consequent);
      break;
    case "TryStatement":
      for (const each of [node.block, node.handler?.body, node.finalizer])
        if (each) each.body = lowerList(frame, each.body);
      break;
    case "BlockStatement":
      node.body = lowerList(frame, node.body);
      break;
    default: {
      const loop = node as t.Loop;
      if ("right" in loop) loop.right = lower(frame, loop.right);
      loop.body = inner(loop.body);
    }
  }
  frame.emit(node);
}
