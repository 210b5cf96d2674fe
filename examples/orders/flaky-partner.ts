// Stands in for a partner's service, with the faults of a real one.
import { once } from "node:events";
import { Hono } from "hono";

/** `payments` has the customer of each payment that stands, by its key. */
export function createPartner(payments = new Map<string, string | undefined>()): Hono {
  let quotes = 0;
  return new Hono()
    .put("/payments/:key", (c) => {
      payments.set(c.req.param("key"), c.req.query("customer"));
      return c.json({ paid: true });
    })
    .delete("/payments/:key", (c) => {
      payments.delete(c.req.param("key"));
      return c.json({ paid: false });
    })
    .get("/risk", (c) => c.json({ approved: c.req.query("customer") !== "blocked" }))
    .get("/shipping", async (c) => {
      // A piano never gets an answer, and every other quote is refused.
      if (c.req.query("sku") === "piano") await once(c.req.raw.signal, "abort");
      return ++quotes % 2 ? c.text("Try again", 503) : c.json({ cents: 495 });
    });
}
