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
  return TAPS.includes(callee.name) || endsInSuccess(file, call);
}

/** The type of a result in the new list that `Promise.all`, `allSettled` or `map` makes, unless each ends handled. */
export function unhandledInList(file: File, expression: ts.Node): string | undefined {
  const { types } = file;
  const list = unwrap(expression);

  if (is(list, "ArrayLiteralExpression")) {
    const unhandled = (item: ts.Expression): string | undefined => {
      if (is(item, "SpreadElement")) return unhandledInList(file, item.expression);
      return endsHandled(file, item) ? undefined : types.results(types.of(item))[0];
    };
    return list.elements.map(unhandled).find(Boolean);
  }

  const name = calledName(list) ?? "";
  if (!is(list, "CallExpression") || !["map", "all", "allSettled"].includes(name)) return undefined;
  const [argument] = file.calleeOf(list) ? [] : argumentsOf(list);
  const [type] = argument ? types.resultsInList(types.of(list)) : [];
  if (!argument || !type) return undefined;
  // A list that has a name can still be looked at.
  if (name !== "map") return unhandledInList(file, argument);
  return is(argument, "ArrowFunction") && endsHandled(file, argument.body) ? undefined : type;
}
