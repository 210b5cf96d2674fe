// The two generators that a stream function gives. They are classes, since the source may have no
// `async function*`, and a `function*` around the body would double the cost of an item.
import type { Entry } from "../../protocol.js";
import type { Step } from "../runners.js";
import type { Body, Items, Request } from "./items.js";

export class SyncStream {
  private isRunning = false;

  constructor(
    private readonly items: Items,
    private readonly body: Body<Step>,
  ) {}

  next(sent?: unknown): Step {
    return this.serve("next", sent, this.next);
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

  private serve(request: Request, argument: unknown, entry: Entry): Step {
    if (this.isRunning) throw new TypeError("Generator is already running");
    const { items, body } = this;
    items.begin(request);
    for (;;) {
      let step: Step;
      try {
        this.isRunning = true;
        step = request === "next" ? body.next(argument) : body[request](argument);
      } catch (thrown) {
        return items.takeThrow(thrown, entry);
      } finally {
        this.isRunning = false;
      }
      const answer = items.take(step, entry);
      if (answer) return answer;
      request = "return";
    }
  }
}

export class AsyncStream {
  /** The requests that have no answer yet. Each waits for the one before, or it could resume a failed step. */
  private waiting = 0;
  private last: Promise<Step> | undefined = undefined;
  private argument: unknown = undefined;

  constructor(
    private readonly items: Items,
    private readonly body: Body<Promise<Step>>,
  ) {}

  next(sent?: unknown): Promise<Step> {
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
    if (this.waiting++ === 0) return (this.last = this.serve(request, argument));
    const serve = (): Promise<Step> => this.serve(request, argument);
    return (this.last = (this.last as Promise<Step>).then(serve, serve));
  }

  private serve(request: Request, argument: unknown): Promise<Step> {
    this.items.begin(request);
    this.argument = argument;
    return (request === "next" ? this.body.next(argument) : this.body[request](argument)).then(
      this.onStep,
      this.onThrow,
    );
  }

  private readonly onStep = (step: Step): Step | Promise<Step> => {
    // At the end of the body, `take` answers or throws.
    if (step.done) this.waiting--;
    const answer = this.items.take(step, this.onStep);
    if (!answer) return this.body.return(this.argument).then(this.onStep, this.onThrow);
    if (!step.done) this.waiting--;
    return answer;
  };

  private readonly onThrow = (thrown: unknown): Step => {
    this.waiting--;
    return this.items.takeThrow(thrown, this.onThrow);
  };
}
