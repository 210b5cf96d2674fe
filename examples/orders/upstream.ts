// The client of the partner service.
import { AsyncEither, backoff, Either } from "trygen";
import { z } from "zod";
import { Cancelled, Declined, UpstreamFailed } from "./errors.js";

const Risk = z.object({ approved: z.boolean() });
const Payment = z.object({ paid: z.boolean() });
const Quote = z.object({ cents: z.int() });

export class Upstream {
  constructor(
    private readonly url: string,
    private readonly deadlines = { timeout: 500, totalTimeout: 1200 },
  ) {}

  approve(
    customer: string,
    signal: AbortSignal,
  ): AsyncEither<Declined | UpstreamFailed | Cancelled, void> {
    return this.send("GET", `/risk?customer=${encodeURIComponent(customer)}`, Risk, signal).flatMap(
      ({ approved }) => Either.ensure(approved, () => new Declined()),
    );
  }

  quoteShipping(sku: string, signal: AbortSignal): AsyncEither<UpstreamFailed | Cancelled, number> {
    return this.send("GET", `/shipping?sku=${encodeURIComponent(sku)}`, Quote, signal).map(
      ({ cents }) => cents,
    );
  }

  /** It takes no signal: a charge that was cut short could arrive after its refund. The key makes a retry safe. */
  charge(key: string, customer: string): AsyncEither<UpstreamFailed | Cancelled, unknown> {
    return this.send("PUT", `/payments/${key}?customer=${encodeURIComponent(customer)}`, Payment);
  }

  /** It does nothing if there was no charge. */
  refund(key: string): AsyncEither<UpstreamFailed | Cancelled, unknown> {
    return this.send("DELETE", `/payments/${key}`, Payment);
  }

  /** Each attempt has a deadline, and so have all of them together. */
  private send<A>(
    method: string,
    path: string,
    schema: z.ZodType<A>,
    signal?: AbortSignal,
  ): AsyncEither<UpstreamFailed | Cancelled, A> {
    const request = AsyncEither.lift(
      async (attempt: { signal: AbortSignal }) => {
        // The body is read in the same task, so that an abort reaches it too.
        const response = await fetch(this.url + path, { method, signal: attempt.signal });
        const body = await response.text();
        if (!response.ok) throw new Error(`Status ${String(response.status)}`);
        return schema.parse(JSON.parse(body));
      },
      (cause) => new UpstreamFailed({ cause }),
    );

    return AsyncEither.retry(request, {
      attempts: 3,
      delay: backoff({ base: 20, jitter: true }),
      ...this.deadlines,
      signal,
      join: true,
      onAbort: (cause) => new Cancelled({ cause }),
    }).mapLeft((cause) => (cause._tag === "TimeoutError" ? new UpstreamFailed({ cause }) : cause));
  }
}
