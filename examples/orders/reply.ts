// What the server and the page both know: an order, and the reply to it.
import { UndoError } from "trygen";
import { Codec } from "trygen/json";
import { z } from "zod";
import {
  BadRequest,
  Cancelled,
  Declined,
  OutOfStock,
  StorageFailed,
  UpstreamFailed,
} from "./errors.js";

export const NewOrder = z.object({
  customer: z.string().min(1).max(100),
  sku: z.string().max(100),
  units: z.int32().positive(),
});
export type NewOrder = z.infer<typeof NewOrder>;

export const Receipt = z.object({ id: z.int(), shipping: z.int() });
export type Receipt = z.infer<typeof Receipt>;

const Issues = z.array(z.object({ message: z.string(), path: z.array(z.custom<PropertyKey>()) }));

/** All that a client is told: each error's tag, the fields named here, and of a row only what Receipt names. */
export const Reply = Codec.reply(
  [
    [BadRequest, z.object({ issues: Issues })],
    [OutOfStock, z.object({ sku: z.string() })],
    Declined,
    UpstreamFailed,
    StorageFailed,
    Cancelled,
    UndoError,
  ],
  Receipt,
);
