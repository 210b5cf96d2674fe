// Stands in for a partner's service, with the faults of a real one.
import { once } from "node:events";
import { Hono } from "hono";

export function createPartner(): Hono {
  let quotes = 0;
  return new Hono()
    .get("/risk", (c) => c.json({ approved: c.req.query("customer") !== "blocked" }))
    .get("/shipping", async (c) => {
      // A piano never gets an answer, and every other quote is refused.
      if (c.req.query("sku") === "piano") await once(c.req.raw.signal, "abort");
      return ++quotes % 2 ? c.text("Try again", 503) : c.json({ cents: 495 });
    });
}
