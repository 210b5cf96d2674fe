// Every way in which an order can fail.
import { type Issue, TaggedError } from "trygen";

export class BadRequest extends TaggedError("BadRequest")<{ issues: readonly Issue[] }> {}
export class OutOfStock extends TaggedError("OutOfStock")<{ sku: string }> {}
export class Declined extends TaggedError("Declined") {}
export class UpstreamFailed extends TaggedError("UpstreamFailed") {}
export class StorageFailed extends TaggedError("StorageFailed") {}
export class Cancelled extends TaggedError("Cancelled") {}

export type OrderError =
  BadRequest | OutOfStock | Declined | UpstreamFailed | StorageFailed | Cancelled;
