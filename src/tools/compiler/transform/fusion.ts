// A constructor that is yielded at once makes a result only to have it taken apart. So where it is
// plain that the step succeeds, the value is taken directly. In every other case the real constructor
// is called, with the same arguments, so that its errors and their stacks are its own.
import type { types as t } from "@babel/core";
import * as n from "./nodes.js";

export interface Fusion {
  /** Whether the first argument gives a success, or for a promise, may. */
  readonly succeeds: (first: t.Identifier) => t.Expression;
  /** What the step's value then is. */
  readonly value: "first" | "awaited" | "nothing";
  /** The numbers of arguments that it takes. The second is a function. */
  readonly counts: number[];
}

/** Only a native promise can be waited for a second time, unseen, once it has rejected. */
const isPromise: Fusion["succeeds"] = (first) =>
  n.binary(n.optionalMember(first, "constructor"), "===", n.name("Promise"));
const isPresent: Fusion["succeeds"] = (first) => n.unary("!", n.isNullish(first));
const isTrue: Fusion["succeeds"] = (first) => first;

const FUSIONS = new Map<string, Fusion>([
  ["AsyncEither.fromPromise", { succeeds: isPromise, value: "awaited", counts: [2] }],
  ["Future.fromPromise", { succeeds: isPromise, value: "awaited", counts: [1] }],
  ["Either.ensure", { succeeds: isTrue, value: "nothing", counts: [2] }],
  ["Try.ensure", { succeeds: isTrue, value: "nothing", counts: [2] }],
  ["Either.fromNullable", { succeeds: isPresent, value: "first", counts: [2] }],
  ["Try.fromNullable", { succeeds: isPresent, value: "first", counts: [1, 2] }],
  ["Option.fromNullable", { succeeds: isPresent, value: "first", counts: [1] }],
]);

export function fusionOf(
  name: string,
  call: t.CallExpression,
  isAsync: boolean,
): Fusion | undefined {
  const fusion = FUSIONS.get(name);
  const fits =
    fusion?.counts.includes(call.arguments.length) &&
    call.arguments.every(({ type }) => type !== "SpreadElement") &&
    (isAsync || fusion.value !== "awaited");
  return fits ? fusion : undefined;
}
