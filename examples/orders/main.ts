// npm run example orders         places a few orders, and prints what happened.
// npm run example orders serve   serves a page on which you can place your own, until Ctrl-C.
// It runs on PGlite, or on the Postgres server in DATABASE_URL, where it makes two tables.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { pino } from "pino";
import { createApp } from "./app.js";
import { openDatabase, orders, stock } from "./database.js";
import { createPartner } from "./flaky-partner.js";
import { listen } from "./listen.js";
import { Reply } from "./reply.js";
import { OrderService } from "./service.js";
import { Upstream } from "./upstream.js";

// The command has built page/ to the folder that this program runs from.
const built = (name: string): Promise<string> =>
  readFile(new URL(`page/${name}`, import.meta.url), "utf8");

await using db = await openDatabase(process.env.DATABASE_URL);
const payments = new Map<string, string>();
await using partner = await listen(createPartner(payments));
const log = pino({ level: "error", base: null }, process.stderr);
await using shop = await listen(
  createApp(new OrderService(db, new Upstream(partner.url)), log)
    .get("/", async (c) => c.html(await built("index.html")))
    .get("/main.js", async (c) =>
      c.body(await built("main.js"), 200, { "Content-Type": "text/javascript" }),
    ),
);

async function placeSome(): Promise<void> {
  for (const order of [
    { customer: "c1", sku: "tea", units: 2 },
    { customer: "c1", sku: "tea", units: 9 },
    { customer: "blocked", sku: "tea", units: 1 },
    { customer: "c2", sku: "piano", units: 1 },
    { customer: "c2", sku: "tea", units: -1 },
  ]) {
    const response = await fetch(`${shop.url}/orders`, {
      method: "POST",
      body: JSON.stringify(order),
    });
    const reply = Reply.parse(await response.text()).get();
    console.log(`${JSON.stringify(order)} -> ${String(response.status)} ${String(reply)}`);
  }

  console.log(`orders: ${JSON.stringify(await db.select().from(orders))}`);
  console.log(`stock: ${JSON.stringify(await db.select().from(stock).orderBy(stock.sku))}`);
  console.log(`payments that stand: ${JSON.stringify([...payments.values()])}`);
  console.log("To place your own in a browser, run: npm run example orders serve");
}

if (process.argv[2] === "serve") {
  console.log(`Open ${shop.url}`);
  await once(process, "SIGINT");
} else await placeSome();
