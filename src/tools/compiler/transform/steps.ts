// The statements that a step and a `return` become.
import type { types as t } from "@babel/core";
import type { Frame } from "./frame.js";
import type { Fusion } from "./fusion.js";
import * as n from "./nodes.js";

/**
 * Where V8 says that a generator is as it takes a sync step: at the last call of a chain, which may be
 * lines below the `yield*`. A compiled block's trace gets the same line from a call that is put there.
 */
export function lastEvaluated(operand: t.Node): t.Node {
  const node = n.unwrap(operand);
  if (node.type === "ConditionalExpression") return lastEvaluated(node.alternate);
  const callee = node.type === "CallExpression" ? n.unwrap(node.callee) : node;
  return callee.type === "MemberExpression" ? callee.property : callee;
}

/** Emits a `yield*` of the operand, and gives the temporary that has its value. `seenAt` is from `lastEvaluated`, and `isReturned` is for `return yield*`. */
export function emitStep(
  frame: Frame,
  place: t.Node,
  seenAt: t.Node,
  operand: t.Expression,
  isReturned = false,
): t.Identifier {
  const [result, stops] = [n.at(place, frame.hold(operand)), frame.variable("stops")];
  const { async } = frame.survey.body;
  const hasCleanup = frame.survey.uses.has("cleanup");
  const payload = n.member(result, frame.type === "Either" ? "right" : "value");

  const classOf = (value: t.Expression): t.Expression =>
    value === result ? n.optionalMember(value, "constructor") : n.member(value, "constructor");
  const isNoSuccess = (value: t.Expression): t.Expression =>
    n.binary(classOf(value), "!==", frame.runtime(place, "Success"));
  const awaited = (value: t.Expression): t.Expression => n.at(place, n.awaited(value));

  // A test at each step sees one class, and stays fast however many the runtime has seen. The copy
  // that a loop gets of a failing case has that class too, but is not iterable.
  const isOwnFailure = n.logical(
    n.binary(classOf(result), "===", frame.runtime(place, "Failing")),
    "&&",
    n.member(result, n.member(n.name("Symbol"), "iterator")),
  );
  const shortcut = hasCleanup ? [] : [n.when(isOwnFailure, [n.returning(result)])];

  const close = frame.call(place, "close", n.assign(stops, result));
  const anyOther = n.when(
    isNoSuccess(n.assign(result, frame.call(async ? place : seenAt, "step", result, stops))),
    [
      async ? n.when(n.assign(result, close), [n.statement(awaited(result))]) : n.statement(close),
      frame.leave(),
    ],
  );
  const wait = n.statement(n.assign(result, awaited(promiseOf(frame, seenAt, result))));

  if (!async) {
    frame.emit(n.when(isNoSuccess(result), [...shortcut, anyOther]));
  } else if (n.unwrap(operand).type === "AwaitExpression" || (isReturned && !hasCleanup)) {
    // This step has given way to other work already, or nothing follows it: it waits only if it must.
    const mustWait = n.logical(isNoSuccess(result), "||", frame.call(place, "isThenable", payload));
    frame.emit(n.when(mustWait, [...shortcut, wait, n.when(isNoSuccess(result), [anyOther])]));
  } else {
    frame.emit(wait, n.when(isNoSuccess(result), [...shortcut, anyOther]));
  }
  frame.set(result, payload);
  return result;
}

/**
 * What an async step awaits. The block's own async type is taken apart here and not in the runtime:
 * V8 keeps what it learns of types for each place in the code, and this place sees only one.
 */
const promiseOf = (frame: Frame, place: t.Node, step: t.Identifier): t.Expression => ({
  type: "ConditionalExpression",
  test: n.binary(n.optionalMember(step, "constructor"), "===", frame.runtime(place, "Async")),
  consequent: n.member(step, "promise"),
  alternate: frame.call(place, "wait", step),
});

/** Emits a fused step, and gives the temporary that has its value. `emitReal` emits the step for a call. */
export function emitFused(
  frame: Frame,
  { succeeds, value }: Fusion,
  call: t.CallExpression,
  lower: (argument: t.Expression) => t.Expression,
  emitReal: (call: t.Expression) => t.Expression,
): t.Identifier {
  const [given, mapper] = call.arguments as [t.Expression, t.Expression?];
  const first = frame.hold(lower(given));
  // A function that is written in the call is made only if it is needed.
  const isWritten = !mapper || n.isFunction(mapper);
  const rest = mapper ? [isWritten ? mapper : frame.hold(lower(mapper))] : [];
  const isFunction = n.binary(n.unary("typeof", rest[0] ?? first), "===", n.string("function"));
  const test = isWritten ? succeeds(first) : n.logical(succeeds(first), "&&", isFunction);

  const store = (target: t.Identifier, stored: t.Expression): t.Statement =>
    n.at(call, n.statement(n.assign(target, stored)));
  const direct = value === "nothing" ? n.nothing() : first;
  // In an async block every step gives way, and waits for a promise in a success.
  const take = store(first, frame.survey.body.async ? n.at(call, n.awaited(direct)) : direct);
  const real = (): t.Statement[] =>
    frame.collect(() => {
      frame.set(first, emitReal({ ...call, arguments: [first, ...rest] }));
    });

  if (value !== "awaited") {
    frame.emit(n.when(test, [n.block([take])], [n.block(real())]));
    return first;
  }
  const isOpen = frame.hold(n.number(1));
  const attempt: t.Statement = {
    type: "TryStatement",
    block: n.block([take, store(isOpen, n.number(0))]),
    handler: { type: "CatchClause", param: frame.variable("thrown"), body: n.block([]) },
  };
  frame.emit(n.when(test, [attempt]), n.when(isOpen, [n.block(real())]));
  return first;
}

/** An async generator awaits what it returns, which shows only if that is a promise or cleanup follows. */
export function emitReturn(frame: Frame, argument?: t.Expression): void {
  const value = frame.variable("value");
  frame.set(value, argument ?? n.nothing());
  if (argument && frame.survey.body.async) {
    const wait = n.statement(n.assign(value, n.at(argument, n.awaited(value))));
    frame.emit(
      frame.survey.uses.has("cleanup")
        ? wait
        : n.when(frame.call(argument, "isThenable", value), [wait]),
    );
  }
  frame.emit(frame.leave());
}
