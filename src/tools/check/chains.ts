// What the last call in a chain says about its failure.
import type ts from "typescript";
import type { File } from "./file.js";
import { is } from "./syntax/kinds.js";
import { argumentsOf, calledName, unwrap } from "./syntax/nodes.js";

const SUCCESSES = ["success", "right", "some", "valid"];
const RECOVERIES = ["recover", "recoverWith", "orElse"];
const TAPS = ["tapFailure", "tapLeft", "tapInvalid"];

/** Whether an expression is sure to succeed, by its last call. The type of a Try cannot say so. */
export function endsInSuccess(file: File, expression: ts.Node): boolean {
  const call = unwrap(expression);
  const callee = file.calleeOf(call);
  if (!callee || !is(call, "CallExpression")) return false;
  if (!RECOVERIES.includes(callee.name)) return SUCCESSES.includes(callee.name);
  if (!file.types.canFail(file.types.of(call))) return true;

  // With a class or a tag before the handler, other failures are left.
  const [handler, ...more] = argumentsOf(call);
  if (!handler || more.length > 0) return false;
  if (callee.name === "recover") return true;
  return is(handler, "ArrowFunction") && endsInSuccess(file, handler.body);
}

/** Whether a chain ends by looking at its failure, or by recovering from it. */
export function endsHandled(file: File, expression: ts.Node): boolean {
  const call = unwrap(expression);
  const callee = file.calleeOf(call);
  if (!callee?.receiver) return false;
  if (callee.name === "finally") return endsHandled(file, callee.receiver);
  // A `mapLeft` that returns nothing is there for its effect, as a tap is.
  if (callee.name === "mapLeft") return file.types.hasVoidReason(file.types.of(call));
  // A None is no error to deal with, so an Option's `tap` has done all that there is to do.
  if (callee.name === "tap") return callee.owner === "Option";
  return TAPS.includes(callee.name) || endsInSuccess(file, call);
}

/** What a chain of taps starts from. A tap gives the result that it was called on. */
export function withoutTaps(file: File, expression: ts.Node): ts.Node {
  const node = unwrap(expression);
  const callee = ["tap", "finally"].includes(calledName(node) ?? "")
    ? file.calleeOf(node)
    : undefined;
  return callee?.receiver ? withoutTaps(file, callee.receiver) : node;
}

/** Whether an expression makes a result that is equal to no other. */
export function isFresh(file: File, expression: ts.Node): boolean {
  const callee = file.calleeOf(unwrap(expression));
  return (
    !!callee &&
    !callee.receiver &&
    [...SUCCESSES, "failure", "left", "none", "invalid"].includes(callee.name)
  );
}
