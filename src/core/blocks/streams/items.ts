// What a stream makes of each step of its body. A value or a success is an item. Anything else stops
// the body as it stops a block: `return` is called until it is done, and then comes the last item.
import { misuse } from "../../errors/misuse.js";
import { suppress } from "../../errors/suppress.js";
import {
  CONTENT,
  type Callee,
  isResult,
  type Kind,
  OK,
  type Result,
  typeOf,
} from "../../protocol.js";
import { raise } from "../../values/callbacks.js";
import type { Step } from "../runners.js";
import { fixes, stopped, type Stops, threw } from "../stops.js";

/** A method of a generator, and so a request of a consumer. */
export type Request = "next" | "return" | "throw";

export type Body<Output> = Record<Request, (argument: unknown) => Output>;

export class Items {
  /** Whether `yield*` is pulling, which always passes an argument to `next`. A loop never does. */
  isDelegated = false;
  private hasGivenItem = false;
  /** Whether the body has started, and has not ended. */
  private isOpen = false;
  /** Whether the consumer is leaving, and so would see no item. */
  private isLeaving = false;
  /** What the consumer throws into the body, if that is the request. */
  private thrownIn: [thrown: unknown] | undefined = undefined;
  /** Once the body is being closed, the failures so far. */
  private stops: Stops | undefined = undefined;
  /** The UsageError for an item that came from cleanup. */
  private stray: Error | undefined = undefined;

  constructor(private readonly kind: Kind) {}

  begin(request: Request, argument: unknown): void {
    this.thrownIn = request === "throw" ? [argument] : undefined;
    if (request === "next") this.isOpen = true;
    else if (request === "return" || !this.isOpen) {
      this.isLeaving = true;
      this.stops = [];
    }
  }

  /** The consumer's step. If there is none, call the body's `return`, and bring what that gives. */
  take(step: Step, callee: Callee): Step | undefined {
    if (step.done) return this.end(callee, step.value);
    const { kind, stops } = this;
    const { value } = step;
    if (!stops && typeof value !== "object") return this.give(kind.succeed(value));
    const type = typeOf(value);
    const isItem = !type || (isResult(value) && value[OK]);
    if (isItem && !stops) {
      const item =
        type === kind.name ? value : kind.succeed(isResult(value) ? value[CONTENT] : value);
      return this.give(item as object);
    }
    if (!isItem) (this.stops ??= []).push(value);
    else
      this.stray ??= misuse(
        kind,
        callee,
        kind.succeed(),
        "It is closing, so move this yield out of the finally.",
        "stream",
      );
    return undefined;
  }

  /** Whether the consumer's step is a failure that goes through a `yield*`, which belongs in its trace. */
  passesOnFailure({ done, value }: Step): boolean {
    return this.isDelegated && !done && !(value as Result)[OK];
  }

  takeThrow(thrown: unknown, callee: Callee): Step {
    return this.end(callee, undefined, [thrown]);
  }

  /**
   * If a block delegates to this stream by mistake, it stops at the first item, and throws a
   * UsageError for that. So only the first item needs the hint for that error's message.
   */
  private give(item: object): Step {
    if (!this.hasGivenItem && this.isDelegated)
      fixes.set(item, "It is an item of a stream. Loop over the stream, or give it to all.");
    this.hasGivenItem = true;
    return { value: item, done: false };
  }

  private end(callee: Callee, returned: unknown, thrown: unknown[] = []): Step {
    const { kind, stops, stray, thrownIn } = this;
    // Node's Readable leaves by `throw`, and would drop an item. So what goes wrong on the way is thrown.
    const wentWrong = !!stops || thrown.some((error) => !Object.is(error, thrownIn?.[0]));
    const isLeaving = this.isLeaving || (!!thrownIn && wentWrong);
    this.isOpen = this.isLeaving = false;
    this.stops = this.stray = this.thrownIn = undefined;

    const join = (errors: unknown[]): unknown =>
      errors.reduce((earlier, later) => suppress(later, earlier, callee));
    const errors = stray ? [stray, ...thrown] : thrown;
    if (isLeaving) {
      const asThrow = (stop: unknown): unknown =>
        kind.toThrown(stopped(kind, "stream", callee, [stop])[CONTENT], callee);
      errors.unshift(...(stops ?? []).map(asThrow));
      return errors.length > 0 ? raise(join(errors)) : { value: returned, done: true };
    }
    if (errors.length > 0)
      return { value: threw(kind, "stream", callee, stops, join(errors)), done: false };
    return stops
      ? { value: stopped(kind, "stream", callee, stops), done: false }
      : { value: undefined, done: true };
  }
}
