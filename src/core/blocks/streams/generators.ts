// The two generators that a stream function gives. They are classes, since the source may have no
// `async function*`, and a `function*` around the body would double the cost of an item.
import type { Callee, Result } from "../../protocol.js";
import { aliasAsyncIterator, HAS_ASYNC_ITERATOR } from "../../values/async-iteration.js";
import { tracer } from "../../values/tracer.js";
import type { Step } from "../runners.js";
import type { Body, Items, Request } from "./items.js";

export class SyncStream {
  private isRunning = false;

  constructor(
    private readonly items: Items,
    private readonly body: Body<Step>,
  ) {}

  next(sent?: unknown): Step {
    this.items.isDelegated = arguments.length > 0;
    const step = this.serve("next", sent, this.next);
    if (!tracer.hop || !this.items.passesOnFailure(step)) return step;
    // Under an async body, the engine has a frame of its own in between.
    return { value: tracer.hop(step.value as Result, this.next, 2), done: false };
  }

  return(value?: unknown): Step {
    return this.serve("return", value, this.return);
  }

  throw(thrown?: unknown): Step {
    return this.serve("throw", thrown, this.throw);
  }

  [Symbol.iterator](): this {
    return this;
  }

  private serve(request: Request, argument: unknown, callee: Callee): Step {
    if (this.isRunning) throw new TypeError("Generator is already running");
    const { items, body } = this;
    items.begin(request, argument);
    for (;;) {
      let step: Step;
      try {
        this.isRunning = true;
        step = request === "next" ? body.next(argument) : body[request](argument);
      } catch (thrown) {
        return items.takeThrow(thrown, callee);
      } finally {
        this.isRunning = false;
      }
      const answer = items.take(step, callee);
      if (answer) return answer;
      request = "return";
    }
  }
}

export class AsyncStream {
  /** Whether a request has no answer yet. The others wait for it, or they could resume a failed step. */
  private isBusy = false;
  /** Each serves a request that came while the stream was busy, perhaps from the body itself. */
  private readonly queue: (() => void)[] = [];
  /** What the consumer gave to `return`. The engine awaits it, so no other argument may go there. */
  private returned: unknown = undefined;

  constructor(
    private readonly items: Items,
    private readonly body: Body<Promise<Step>>,
  ) {}

  next(sent?: unknown): Promise<Step> {
    this.items.isDelegated = arguments.length > 0;
    return this.enqueue("next", sent);
  }

  return(value?: unknown): Promise<Step> {
    return this.enqueue("return", value);
  }

  throw(thrown?: unknown): Promise<Step> {
    return this.enqueue("throw", thrown);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private enqueue(request: Request, argument: unknown): Promise<Step> {
    if (!this.isBusy) return this.serve(request, argument);
    return new Promise((resolve, reject) => {
      this.queue.push(() => void this.serve(request, argument).then(resolve, reject));
    });
  }

  private serve(request: Request, argument: unknown): Promise<Step> {
    this.isBusy = true;
    this.items.begin(request, argument);
    this.returned = request === "return" ? argument : undefined;
    return (request === "next" ? this.body.next(argument) : this.body[request](argument)).then(
      this.onStep,
      this.onThrow,
    );
  }

  /** The current request is about to get its answer. The next starts after that. */
  private release(): void {
    const next = this.queue.shift();
    if (next) void Promise.resolve().then(next);
    else this.isBusy = false;
  }

  private readonly onStep = (step: Step): Step | Promise<Step> => {
    // At the end of the body, `take` answers or throws.
    if (step.done) this.release();
    const answer = this.items.take(step, this.onStep);
    if (!answer) return this.body.return(this.returned).then(this.onStep, this.onThrow);
    if (!step.done) this.release();
    return this.traced(answer);
  };

  private readonly onThrow = (thrown: unknown): Step => {
    this.release();
    return this.traced(this.items.takeThrow(thrown, this.onThrow));
  };

  private traced(step: Step): Step {
    return tracer.later && this.items.passesOnFailure(step)
      ? tracer.later(step.value as Result)
      : step;
  }
}

if (!HAS_ASYNC_ITERATOR) aliasAsyncIterator(AsyncStream.prototype);
