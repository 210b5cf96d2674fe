// Random programs that nest the joined calls over transactions. A client says what each transaction does.
import fc from "fast-check";
import { Either, Future, mayHaveCommitted, Try } from "trygen";

const ticks = async (count) => {
  for (let i = 0; i < count; i++) await null;
};

const GROUPS = ["all", "traverse", "forEach", "accumulate", "any", "race", "saga", "saga of all"];
const PAIRS = ["block", "finally in a block", "finally", "bracket", "undo"];

export const programs = fc.letrec((tie) => ({
  program: fc.oneof(
    { maxDepth: 3 },
    fc.record({
      kind: fc.constant("transaction"),
      plan: fc.constantFrom(
        "commits",
        "commits",
        "fails",
        "is refused",
        "is lost",
        "is lost unsent",
      ),
      wait: fc.nat(12),
      isTyped: fc.boolean(),
    }),
    fc.record({
      kind: fc.constantFrom(...GROUPS),
      parts: fc.array(tie("program"), { minLength: 1, maxLength: 3 }),
      concurrency: fc.constantFrom(1, 2, Infinity),
    }),
    fc.record({ kind: fc.constantFrom(...PAIRS), parts: fc.tuple(tie("program"), tie("program")) }),
    fc.record({ kind: fc.constantFrom("retry", "withTimeout"), parts: fc.tuple(tie("program")) }),
  ),
})).program;

/**
 * Runs a program. `client(plan, callback)` is a database client's transaction, and gives its `id` and
 * the promise of its `end`. The answer has the transactions that ran, but for those under a limit.
 */
export async function runProgram(type, program, client) {
  const { Type, ok, no } = type;
  const Block = Type === Future ? Try : Either;

  /** `ran` is the list of the transactions that the rule covers. */
  function run(node, ran, signal) {
    const { kind, parts = [], concurrency } = node;
    const tasksInto = (list) => parts.map((part) => (context) => run(part, list, context?.signal));
    const [tasks, options] = [tasksInto(ran), { join: true, signal }];
    const [first, second] = tasks;
    const orThrow = () => second().get();

    switch (kind) {
      case "transaction": {
        const step = () =>
          ticks(node.wait).then(() => (node.plan === "fails" ? no(new Error("failed")) : ok(1)));
        const onThrow = node.isTyped ? (cause) => ({ cause }) : undefined;
        const begin = (commit) => {
          const { id, end } = client(node.plan, () => commit(step()));
          ran.push(id);
          return end;
        };
        return Type.transaction(begin, { signal, onThrow });
      }
      case "all":
      case "accumulate":
        return Type[kind](tasks, { ...options, concurrency });
      case "traverse":
      case "forEach":
        return Type[kind](tasks, (task, context) => task(context), { ...options, concurrency });
      case "any":
      case "race": {
        // The first limit: the losers of a call that succeeds.
        const contenders = [];
        const work = Type[kind](tasksInto(contenders), options);
        return work.tap(() => contenders.splice(0)).finally(() => ran.push(...contenders));
      }
      case "retry": {
        // The second limit: an attempt before the last.
        let latest = [];
        const attempt = (context) => run(parts[0], (latest = []), context.signal);
        return Type.retry(attempt, { ...options, attempts: 2 }).finally(() => ran.push(...latest));
      }
      case "withTimeout":
        return Type.withTimeout(60_000, first, options);
      case "saga":
        return Type.saga(
          (act) =>
            Block.gen(async function* () {
              for (const task of tasks) yield* act(task);
            }),
          { signal },
        );
      case "saga of all":
        return Type.saga(
          (act) =>
            Type.all(
              tasks.map((task) => () => act(task)),
              options,
            ),
          { signal },
        );
      case "undo":
        return Type.saga(
          (act) =>
            act(
              () => ok(1),
              () => second(),
            ).flatMap(() => act(first)),
          { signal },
        );
      case "block":
        return Block.gen(async function* () {
          yield* first({ signal });
          yield* second({ signal });
        });
      case "finally in a block":
        return Block.gen(async function* () {
          // A throw would be hidden by a step that fails in the `finally`, as the language has it.
          const result = yield* await Promise.resolve(first({ signal })).then(ok, (cause) =>
            ok(no({ cause })),
          );
          try {
            yield* result;
          } finally {
            yield* second();
          }
        });
      case "finally":
        return first({ signal }).finally(orThrow);
      case "bracket":
        return Type.bracket(
          () => ok(1),
          () => first({ signal }),
          orThrow,
        );
    }
  }

  const ran = [];
  const answerFor = (failure) => ({ ran, hasFailed: true, isInDoubt: mayHaveCommitted(failure) });
  return run(program, ran)
    .fold(answerFor, () => ({ ran, hasFailed: false }))
    .catch(answerFor);
}
