// The statements that a step and a `return` become.
import type { types as t } from "@babel/core";
import type { Frame } from "./frame.js";
import * as n from "./nodes.js";

/** Emits a `yield*` of the operand, and gives the temporary that has its value. `isReturned` is for `return yield*`. */
export function emitStep(
  frame: Frame,
  place: t.Node,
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
  const anyOther = n.when(isNoSuccess(n.assign(result, frame.call(place, "step", result, stops))), [
    async ? n.when(n.assign(result, close), [n.statement(awaited(result))]) : n.statement(close),
    frame.leave(),
  ]);
  const wait = n.statement(n.assign(result, awaited(frame.call(place, "wait", result))));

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
