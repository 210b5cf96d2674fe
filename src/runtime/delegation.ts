// What `yield*` does with any iterable, and what a runner then does with what it yields: one `next`,
// and after a yield, `return` until it is done.
import type { Stops } from "../core/blocks/stops.js";
import type { Kind } from "../core/protocol.js";
import { asyncIteratorKeyOf } from "../core/values/async-iteration.js";
import { fieldsOf } from "../core/values/fields.js";
import { describe } from "../core/values/text.js";

type Step = IteratorResult<unknown, unknown>;

/** An iterator, sync or async. */
interface Source {
  readonly next: (sent: undefined) => unknown;
  readonly return?: ((sent: undefined) => unknown) | undefined;
}

/** The stops of a block, when they are more than one failing case of its own type. */
export class Halt {
  constructor(
    public stops: Stops,
    private readonly source: Source,
    private readonly isAsync: boolean,
  ) {}

  /** Ends the iterator that has just yielded. */
  close(): Promise<void> | undefined {
    if (this.isAsync) return this.closeAsync();
    while (this.source.return && this.keep(this.source.return(undefined)));
    return undefined;
  }

  private async closeAsync(): Promise<void> {
    while (this.source.return && this.keep(await this.source.return(undefined)));
  }

  /** Keeps a failure from cleanup, and tells whether there is more cleanup to run. */
  private keep(output: unknown): boolean {
    const { done, value } = asStep(output);
    if (!done) this.stops.push(value);
    return !done;
  }
}

export const stopsOf = (stops: unknown): Stops => (stops instanceof Halt ? stops.stops : [stops]);

/** Gives a success or a Halt, for an iterable or for the Halt that `delegateAsync` gave. */
export function delegate(kind: Kind, operand: unknown, earlier: unknown): object {
  let outcome = operand as object;
  if (!(operand instanceof Halt)) {
    const source = open(operand, Symbol.iterator);
    outcome = outcomeOf(kind, source.next(undefined), source, false);
  }
  if (earlier && outcome instanceof Halt) outcome.stops = [...stopsOf(earlier), ...outcome.stops];
  return outcome;
}

export function delegateAsync(kind: Kind, operand: unknown): Promise<object> {
  const key = asyncIteratorKeyOf(operand);
  const source =
    key && fieldsOf(operand)[key] ? open(operand, key) : awaiting(open(operand, Symbol.iterator));
  return Promise.resolve(source.next(undefined)).then((output) =>
    outcomeOf(kind, output, source, true),
  );
}

function outcomeOf(kind: Kind, output: unknown, source: Source, isAsync: boolean): object {
  const { done, value } = asStep(output);
  return done ? kind.succeed(value) : new Halt([value], source, isAsync);
}

/** An async block awaits each value of a sync iterator, and gets its throws as rejections. */
function awaiting(source: Source): Source {
  const call = async (method: keyof Source): Promise<unknown> => {
    const { done, value } = asStep(source[method]?.(undefined));
    return { done, value: await value };
  };
  return { next: () => call("next"), return: source.return && (() => call("return")) };
}

function open(operand: unknown, key: PropertyKey): Source {
  const method = fieldsOf(operand)[key];
  if (typeof method === "function") return method.call(operand) as Source;
  throw new TypeError(
    `${describe(operand)} is not iterable. Give yield* a result, or write yield* await promise.`,
  );
}

function asStep(output: unknown): Step {
  if (fieldsOf(output) === output) return output as Step;
  throw new TypeError(`Iterator result ${describe(output)} is not an object`);
}
