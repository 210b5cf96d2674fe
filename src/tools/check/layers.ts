// Whether code that has made a result of a result goes on to look at the inner one.
import type ts from "typescript";
import type { File } from "./file.js";
import { is } from "./syntax/kinds.js";
import { everythingIn, isFunction, memberAfter, withAwait } from "./syntax/nodes.js";

/** The places where a value stands: where it is made, or wherever the name that it is given does. */
function placesOf({ scopes }: File, value: ts.Node): ts.Node[] {
  const place = withAwait(value);
  const { name } = is(place.parent, "VariableDeclaration", "Parameter") ? place.parent : {};
  return is(name, "Identifier") ? scopes.referencesTo(name).map(withAwait) : [place];
}

/** The expressions and the parameters that get the success of the result at this place. */
function successesAt(place: ts.Node): ts.Node[] {
  if (is(place.parent, "YieldExpression")) return [place.parent];
  const { key = "", node, call } = memberAfter(place) ?? {};
  if (node && ["value", "right", "get", "getOrThrow"].includes(key)) return [call ?? node];
  if (!call || !["fold", "match"].includes(key)) return [];
  return [...call.arguments]
    .flatMap(everythingIn)
    .filter(isFunction)
    .flatMap(({ parameters }) => parameters[0]?.name ?? []);
}

export const isInnerTested = (file: File, outer: ts.Node): boolean =>
  placesOf(file, outer)
    .flatMap(successesAt)
    .filter((inner) => file.types.resultIn(file.types.of(inner)))
    .flatMap((inner) => placesOf(file, inner))
    .some((place) => !!memberAfter(place) || is(place.parent, "YieldExpression"));
