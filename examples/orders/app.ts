// The HTTP layer: it checks the input, logs each failure, and gives it its status.
import { Hono } from "hono";
import type { Logger } from "pino";
import { AsyncEither, Either, matchTag, mayHaveCommitted, Validated } from "trygen";
import { BadRequest, type OrderError } from "./errors.js";
import { NewOrder, Reply } from "./reply.js";
import type { OrderService } from "./service.js";

const statusOf = (error: OrderError): number =>
  matchTag(error, {
    BadRequest: () => 400,
    Declined: () => 402,
    OutOfStock: () => 409,
    Cancelled: () => 499,
    StorageFailed: () => 500,
    UndoError: () => 500,
    UpstreamFailed: () => 502,
  });

export function createApp(service: OrderService, log: Logger): Hono {
  return new Hono().post("/orders", async ({ req }) => {
    const reply = await Either.gen(async function* () {
      const body = yield* AsyncEither.fromPromise(
        req.json<unknown>(),
        (cause) => new BadRequest({ issues: [{ message: "Expected JSON", path: [] }], cause }),
      );
      const order = yield* Validated.parse(NewOrder, body)
        .toEither()
        .mapLeft((issues) => new BadRequest({ issues }));
      // This signal aborts when the client goes away.
      return yield* service.place(order, req.raw.signal);
    }).tapLeft((err) => {
      const message = mayHaveCommitted(err) ? "order may stand: look it up" : "order failed";
      log[statusOf(err) < 500 ? "info" : "error"]({ err }, message);
    });

    return Response.json(Reply.encode(reply), { status: reply.fold(statusOf, () => 201) });
  });
}
