// What `forEach` and `traverse` add to a pool: a source that the user wrote, which may be a function.
import { misuse } from "../../core/errors/misuse.js";
import { type Callee, type Kind, typeOf } from "../../core/protocol.js";
import { isAsyncIterable } from "../../core/values/async-iteration.js";
import { type Callback, raise } from "../../core/values/callbacks.js";
import { isThenable } from "../../core/values/classify.js";
import { fieldsOf } from "../../core/values/fields.js";
import { countsAsAbort } from "../cancellation.js";
import { TaskControl } from "../task.js";
import type { Items, Source } from "./source.js";

const isIterable = (items: unknown): items is Items =>
  !typeOf(items) && (isAsyncIterable(items) || !!fieldsOf(items)[Symbol.iterator]);

export class Feed {
  /** That of a source that is a function. */
  private readonly control: TaskControl | undefined;
  private aborted: [reason: unknown] | undefined = undefined;

  constructor(
    private readonly kind: Kind,
    private readonly method: Callee,
    private readonly given: unknown,
    readonly task: Callback,
  ) {
    this.control =
      typeof given === "function" && !isIterable(given) ? new TaskControl() : undefined;
  }

  items(): Items {
    const { kind, method, given, control } = this;
    const items = control ? (given as Callback)(control.context()) : given;
    if (isIterable(items)) return items;
    throw misuse(
      kind,
      method,
      items,
      "Return an iterable or an async iterable from the function that is the source.",
    );
  }

  /** Tells a function's source that the call is stopping early. */
  abort(reason: unknown): void {
    this.aborted ??= this.control && [reason];
    this.control?.abort(reason);
  }

  /** If the source's cleanup throws only because we have aborted its signal, that hides nothing. */
  close(source: Source): unknown {
    const unlessAborted = (thrown: unknown): unknown =>
      (this.aborted && countsAsAbort(thrown, this.aborted[0])) || raise(thrown);
    try {
      const closing = source.close();
      return this.aborted && isThenable(closing) ? closing.then(undefined, unlessAborted) : closing;
    } catch (thrown) {
      return unlessAborted(thrown);
    }
  }
}
