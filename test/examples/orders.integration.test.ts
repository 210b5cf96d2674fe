// The example service, on real sockets and a real Postgres. An unhandled rejection fails the run by itself.
import { once } from "node:events";
import { request } from "node:http";
import { promisify } from "node:util";
import { pino } from "pino";
import { resultMatchers } from "trygen/testing";
import { afterAll, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { createApp } from "../../examples/orders/app.js";
import { openDatabase } from "../../examples/orders/database.js";
import { createPartner } from "../../examples/orders/flaky-partner.js";
import { listen } from "../../examples/orders/listen.js";
import { Reply } from "../../examples/orders/reply.js";
import { OrderService } from "../../examples/orders/service.js";
import { Upstream } from "../../examples/orders/upstream.js";
import { startPostgres } from "../support/postgres.js";
import { isCommit, startProxy } from "../support/proxy.js";
import { deferred } from "../support/tasks.js";

expect.extend(resultMatchers);

const proxy = await startProxy(await startPostgres());
const db = await openDatabase(proxy.url);
afterAll(() => db[Symbol.asyncDispose]());
const payments = new Map();
beforeEach(async () => {
  Object.assign(proxy, { cut: () => undefined, cuts: 0 });
  payments.clear();
  await db.execute(
    "delete from orders; delete from stock; insert into stock values ('tea', 5), ('piano', 1)",
  );
});

const state = async () => ({
  ...(
    await db.execute(
      "select (select count(*) from orders)::int as orders, sum(units)::int as units from stock",
    )
  ).rows[0],
  paid: payments.size,
});
const UNTOUCHED = { orders: 0, units: 6, paid: 0 };
const PATIENT = { timeout: 60_000, totalTimeout: 60_000 };
const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });

async function start(deadlines = PATIENT, intercept = (_incoming, reply) => reply()) {
  const [logged, quoting, app] = [[], deferred(), createPartner(payments)];
  // The risk check answers only when the quote has been asked for, so that both calls are in flight.
  const partner = await listen({
    async fetch(incoming) {
      if (incoming.url.includes("/risk")) await quoting.promise;
      return intercept(incoming, () => app.fetch(incoming));
    },
  });
  partner.server.on(
    "request",
    ({ url, socket }) => url.startsWith("/shipping") && quoting.resolve(socket),
  );
  const log = pino({}, { write: (line) => logged.push(JSON.parse(line)) });
  const shop = await listen(
    createApp(new OrderService(db, new Upstream(partner.url, deadlines)), log),
  );
  onTestFinished(() => Promise.all([shop, partner].map((server) => server[Symbol.asyncDispose]())));

  async function post(order) {
    const body =
      typeof order === "string"
        ? order
        : JSON.stringify({ customer: "c1", sku: "tea", units: 1, ...order });
    const response = await fetch(`${shop.url}/orders`, { method: "POST", body });
    const text = await response.text();
    return { status: response.status, text, reply: Reply.parse(text).get() };
  }
  return { post, logged, shop, quoteSocket: quoting.promise };
}

it("commits an order, after retrying the quote that was refused", async () => {
  const { status, reply, text } = await (await start()).post({ units: 2 });
  expect(Object.keys(JSON.parse(text).right)).toEqual(["id", "shipping"]);
  expect(reply).toSucceed({ id: expect.any(Number), shipping: 495 });
  expect([status, await state()]).toEqual([201, { orders: 1, units: 4, paid: 1 }]);
});

it.each([
  ["{", 400, "BadRequest"],
  [{ units: 0 }, 400, "BadRequest"],
  [{ units: 6 }, 409, "OutOfStock"],
  [{ customer: "blocked" }, 402, "Declined"],
])("leaves no row, no reservation and no payment for %j", async (order, code, tag) => {
  const { status, reply } = await (await start()).post(order);
  expect(reply).toFail(tag);
  expect([status, await state()]).toEqual([code, UNTOUCHED]);
});

it("gives up on a partner that hangs, and logs why", async () => {
  const { post, logged } = await start({ timeout: 400, totalTimeout: 600 });
  expect([(await post({ sku: "piano" })).status, await state()]).toEqual([502, UNTOUCHED]);
  expect(logged[0].err.stack).toContain("caused by: TimeoutError");
});

it("does not take a commit that fails for a success", async () => {
  await db.execute(
    "alter table orders add constraint once unique (customer) deferrable initially deferred",
  );
  onTestFinished(() => db.execute("alter table orders drop constraint once"));
  const { post, logged } = await start();
  expect((await post({})).status).toBe(201);
  const { status, reply, text } = await post({});
  expect(text).toBe(
    '{"_tag":"Left","left":{"name":"StorageFailed","message":"StorageFailed","_tag":"StorageFailed"}}',
  );
  expect(reply).toFail("StorageFailed");
  expect([status, await state()]).toEqual([500, { orders: 1, units: 5, paid: 1 }]);
  expect(logged[0].err.message).toContain("duplicate key");
});

it("aborts the quote when the risk check declines", async () => {
  const { post, quoteSocket } = await start();
  expect((await post({ customer: "blocked", sku: "piano" })).status).toBe(402);
  const socket = await quoteSocket;
  await eventually(() => expect(socket.destroyed).toBe(true));
});

it("refunds the payment when the client goes away, logs it, and leaves no socket open", async () => {
  const { shop, logged, quoteSocket } = await start();
  const client = request(`${shop.url}/orders`, { method: "POST" }).end(
    JSON.stringify({ customer: "c1", sku: "piano", units: 1 }),
  );
  const socket = await quoteSocket;
  expect(payments.size).toBe(1);
  await once(client.destroy(), "error");

  await eventually(async () => {
    expect(logged.map(({ err }) => err.type)).toEqual(["Cancelled"]);
    expect([
      socket.destroyed,
      await promisify(shop.server.getConnections).call(shop.server),
    ]).toEqual([true, 0]);
  });
  expect(await state()).toEqual(UNTOUCHED);
});

it("refunds a charge whose reply was an error, though it went through", async () => {
  const garble = async ({ method }, reply) =>
    method === "PUT" ? (await reply(), new Response("", { status: 504 })) : reply();
  const { status } = await (await start(PATIENT, garble)).post({});
  expect([status, await state()]).toEqual([502, UNTOUCHED]);
});

it("says so when the refund fails too, and logs both", async () => {
  const refuse = ({ method }, reply) =>
    method === "DELETE" ? new Response("", { status: 503 }) : reply();
  const { post, logged } = await start(PATIENT, refuse);
  const { status, reply } = await post({ units: 6 });
  expect(reply).toFail("UndoError");
  expect([status, await state()]).toEqual([500, { ...UNTOUCHED, paid: 1 }]);
  expect(JSON.stringify(logged)).toMatch(/Not enough tea[^]*Status 503/);
});

it.each([
  ["before", 1],
  ["after", 1],
  ["before", 3],
  ["after", 3],
])(
  "keeps one order and its payment when the connection is cut %s COMMIT, %i times",
  async (when, times) => {
    proxy.cut = (text) => isCommit(text) && proxy.cuts < times && when;
    const { status } = await (await start()).post({});
    expect([status, proxy.cuts, await state()]).toEqual([
      201,
      times,
      { orders: 1, units: 5, paid: 1 },
    ]);
  },
);

it("refunds the payment when the connection is cut in the middle of the work", async () => {
  proxy.cut = (text) => text.includes('update "stock"') && "after";
  const { post, logged } = await start();
  expect([(await post({})).status, logged[0].msg, await state()]).toEqual([
    500,
    "order failed",
    UNTOUCHED,
  ]);
});

it("logs that the order may stand when it cannot find out", async () => {
  proxy.cut = (text) =>
    proxy.cuts ? text.includes('insert into "orders"') && "before" : isCommit(text) && "after";
  const { post, logged } = await start();
  expect([(await post({})).status, logged[0].msg]).toEqual([500, "order may stand: look it up"]);
  expect((await state()).orders).toBe(1);
});
