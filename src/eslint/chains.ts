// What the last call in a chain says about its failure.
import type { TSESTree } from "@typescript-eslint/utils";
import { calledName, isFunction, unwrap } from "./syntax.js";
import type { Types } from "./types.js";

const SUCCESSES = ["success", "right", "some", "valid"];
const RECOVERIES = ["recover", "recoverWith", "orElse"];
const TAPS = ["tapFailure", "tapLeft", "tapInvalid"];

/** Whether an expression is sure to succeed, by its last call. The type of a Try cannot say so. */
export function endsInSuccess(types: Types, expression: TSESTree.Node): boolean {
  const call = unwrap(expression);
  const callee = types.calleeOf(call);
  if (!callee || call.type !== "CallExpression") return false;
  if (!RECOVERIES.includes(callee.name)) return SUCCESSES.includes(callee.name);
  if (!types.canFail(types.of(call).getNonNullableType())) return true;

  // With a class or a tag before the handler, other failures are left.
  const [handler, ...more] = call.arguments;
  if (!handler || more.length > 0) return false;
  return callee.name === "recover" || (isFunction(handler) && endsInSuccess(types, handler.body));
}

/** Whether a chain ends by looking at its failure, or by recovering from it. */
export function endsHandled(types: Types, expression: TSESTree.Node): boolean {
  const callee = types.calleeOf(unwrap(expression));
  if (!callee?.receiver) return false;
  if (callee.name === "finally") return endsHandled(types, callee.receiver);
  // A `mapLeft` that returns nothing is there for its effect, as a tap is.
  if (callee.name === "mapLeft") return types.hasVoidReason(types.of(unwrap(expression)));
  return TAPS.includes(callee.name) || endsInSuccess(types, expression);
}

/** The type of a result in the new list that `Promise.all`, `allSettled` or `map` makes, unless each ends handled. */
export function unhandledInList(types: Types, expression: TSESTree.Node): string | undefined {
  const list = unwrap(expression);
  const unhandled = (item: TSESTree.Node): string | undefined =>
    endsHandled(types, item) ? undefined : types.results(types.of(item))[0];

  if (list.type === "ArrayExpression") {
    return list.elements
      .map(
        (item) =>
          item &&
          (item.type === "SpreadElement" ? unhandledInList(types, item.argument) : unhandled(item)),
      )
      .find((type) => typeof type === "string");
  }
  const [argument] = list.type === "CallExpression" && !types.calleeOf(list) ? list.arguments : [];
  const [type] = argument ? types.resultsInList(types.of(list)) : [];
  if (!argument || !type) return undefined;
  switch (calledName(list)) {
    case "map":
      return isFunction(argument) && endsHandled(types, argument.body) ? undefined : type;
    case "all":
    case "allSettled":
      // A list that has a name can still be looked at.
      return unhandledInList(types, argument);
    default:
      return undefined;
  }
}
