// The page of examples/orders, in Chromium, started by the example's own command.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { afterAll, expect, it } from "vitest";
import { root } from "../../support/project.js";
import { launchChromium } from "./browsers.js";

// A group of its own, so that Ctrl-C reaches the server as it does in a terminal.
const shop = spawn("npm", ["run", "--silent", "example", "orders", "serve"], {
  cwd: root,
  detached: true,
  env: { ...process.env, DATABASE_URL: "" },
});
let logged = "";
shop.stderr.on("data", (text) => (logged += text));
const closed = once(shop, "close");
const stop = () => (shop.exitCode ?? shop.signalCode ?? process.kill(-shop.pid, "SIGINT"), closed);
const [line] = await once(createInterface({ input: shop.stdout }), "line");

const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), stop()]));
const page = await browser.newPage();
const traffic = [];
page.on("response", (response) =>
  traffic.push(response.text().then((text) => ({ url: response.url(), text }))),
);
await page.goto(line.replace("Open ", ""));

async function order({ customer = "ada", sku = "tea", units = "1" } = {}) {
  for (const [name, value] of Object.entries({ customer, sku, units }))
    await page.fill(`[name=${name}]`, value);
  await page.click("button");
  return page.locator("[role=status]:not(:empty)").textContent();
}

it("places an order", async () => {
  expect(await order()).toBe("Order 1 is placed. Shipping costs 495 cents.");
});

it.each([
  [{ units: "9" }, "Not enough tea in stock."],
  [{ customer: "blocked" }, "cannot take an order"],
  [{ sku: "piano" }, "partner does not answer"],
  // Postgres cannot store this character.
  [{ customer: "a\0" }, "could not confirm"],
])("shows why %j is refused", async (fields, text) => {
  expect(await order(fields)).toContain(text);
});

it("shows an error beside each field that is wrong", async () => {
  await order({ customer: "", units: "-1" });
  expect(await page.locator("small").allTextContents()).toEqual([
    expect.stringMatching(/^Too small/),
    "",
    expect.stringMatching(/^Too small/),
  ]);
});

it("keeps the server's text as text", async () => {
  const sku = "<img src=x onerror=alert(1)>";
  expect([await order({ sku }), await page.locator("img").count()]).toEqual([
    `Not enough ${sku} in stock.`,
    0,
  ]);
});

it("has been sent no cause and no SQL, though the server has logged both", async () => {
  const sent = await Promise.all(traffic);
  const replies = sent.filter(({ url }) => url.endsWith("/orders"));
  const SQL = /insert into|create table|Failed query/i;
  expect([replies.length, logged]).toEqual([7, expect.stringMatching(SQL)]);
  expect(sent.filter(({ text }) => SQL.test(text))).toEqual([]);
  expect(replies.filter(({ text }) => /cause|stack|Timed out/i.test(text))).toEqual([]);
});

it("says so when the reply is a proxy's page", async () => {
  await page.route(
    "**/orders",
    (route) => route.fulfill({ status: 502, body: "<h1>Bad gateway</h1>" }),
    { times: 1 },
  );
  expect(await order()).toContain("cannot be read");
});

it("says so when the server is down", async () => {
  await stop();
  expect(await order()).toContain("cannot be reached");
});
