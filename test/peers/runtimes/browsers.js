import { execSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { onPath } from "../../../scripts/programs.js";

function findChromium() {
  const find = () =>
    process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
  if (!find() && process.getuid?.() === 0 && onPath("apt-get")) {
    execSync("apt-get update -qq && apt-get install -y -qq chromium", { stdio: "inherit" });
  }
  if (!find())
    throw new Error("No Chromium on PATH. Install it, or set CHROMIUM to its executable.");
  return find();
}

/** Serves the project on loopback, and runs its main.js in a page, as the modules that it is. */
export async function runInChromium(project) {
  const imports = {
    trygen: "/node_modules/trygen/dist/esm/index.js",
    "trygen/json": "/node_modules/trygen/dist/esm/json/index.js",
    "trygen/runtime": "/node_modules/trygen/dist/esm/runtime/index.js",
  };
  const server = createServer(({ url }, response) => {
    const file = join(project, new URL(url, "http://localhost").pathname);
    if (file.endsWith(".js") && existsSync(file))
      response.setHeader("content-type", "text/javascript").end(readFileSync(file));
    else
      response
        .setHeader("content-type", "text/html")
        .end(`<script type="importmap">${JSON.stringify({ imports })}</script>`);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  let browser;
  try {
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic"],
    });
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await page.evaluate(async () => (await import("/main.js")).report);
  } finally {
    await browser?.close();
    server.close();
  }
}
