// Values that break naive walkers.
import fc from "fast-check";
import { Either, Option, TaggedError, Try, Validated } from "trygen";

export class Linked extends TaggedError("Linked") {}

/** Users who all list each other. */
export function friends(count) {
  const users = Array.from({ length: count }, (_, id) => ({ id, friends: [] }));
  for (const user of users) user.friends.push(...users.filter((other) => other !== user));
  return users[0];
}

export const nest = (depth, wrap, leaf) =>
  Array.from({ length: depth }).reduce((inner) => wrap(inner), leaf);

/** Each makes a node around a list of members, which may be filled in later. */
const NODES = [
  (members) => members,
  (members) => ({ members }),
  (members) => Option.some(members),
  (members) => Either.left(members),
  (members) => Validated.invalid(members),
  (members) => Try.failure(new Error("failed", { cause: members })),
  (members) => Object.assign(new AggregateError([], "many"), { errors: members }),
  (members) => new Linked({ members }),
];
const node = fc.constantFrom(...NODES);

/** Functions that build a value: a graph with cycles and shared members, or a very deep or wide one. `leaf` is in each. */
export const graphs = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(
        fc.array(fc.tuple(node, fc.array(fc.nat(), { maxLength: 4 })), {
          minLength: 1,
          maxLength: 14,
          size: "max",
        }),
        fc.boolean(),
      )
      .map(([plans, hasCycles]) => (leaf) => {
        const lists = plans.map(() => [leaf]);
        const nodes = plans.map(([make], i) => make(lists[i]));
        plans.forEach(([, edges], i) => {
          const targets = hasCycles ? nodes : nodes.slice(i + 1);
          if (targets.length) lists[i].push(...edges.map((edge) => targets[edge % targets.length]));
        });
        return nodes[0];
      }),
  },
  fc.tuple(node, fc.constantFrom(8, 40, 100)).map(
    ([make, depth]) =>
      (leaf) =>
        nest(depth, (inner) => make([inner, inner]), leaf),
  ),
  fc.tuple(node, fc.constantFrom(100, 300, 900, 10_000)).map(
    ([make, depth]) =>
      (leaf) =>
        nest(depth, (inner) => make([inner]), leaf),
  ),
  node.map((make) => (leaf) => make(Array(20_000).fill(leaf))),
);
