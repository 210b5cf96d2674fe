// The page's call of the server. Each way in which it can fail is in its type.
import { AsyncEither, Either, TaggedError } from "trygen";
import { type NewOrder, Reply } from "../reply.js";

export class Offline extends TaggedError("Offline") {}
export class Unreadable extends TaggedError("Unreadable") {}

async function post(order: NewOrder): Promise<string> {
  const response = await fetch("/orders", { method: "POST", body: JSON.stringify(order) });
  return response.text();
}

export const placeOrder = Either.fn(async function* (order: NewOrder) {
  const text = yield* AsyncEither.fromPromise(post(order), (cause) => new Offline({ cause }));
  const reply = yield* Reply.parse(text)
    .toEither()
    .mapLeft((cause) => new Unreadable({ cause }));
  return yield* reply;
});
