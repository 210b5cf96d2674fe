// Every way in which an order can fail.
import { type Issue, TaggedError, type UndoError } from "trygen";

export class BadRequest extends TaggedError(
  "BadRequest",
  ({ issues }: { issues: readonly Issue[] }) => issues.map(({ message }) => message).join("; "),
) {}
export class OutOfStock extends TaggedError(
  "OutOfStock",
  ({ sku }: { sku: string }) => `Not enough ${sku} in stock`,
) {}
export class Declined extends TaggedError("Declined", () => "The risk check declined the order") {}
export class UpstreamFailed extends TaggedError(
  "UpstreamFailed",
  () => "The partner's service failed",
) {}
export class StorageFailed extends TaggedError("StorageFailed", () => "The database failed") {}
export class Cancelled extends TaggedError("Cancelled", () => "The client went away") {}

export type OrderError =
  BadRequest | OutOfStock | Declined | UpstreamFailed | StorageFailed | Cancelled | UndoError;
