import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { chromium } from "playwright-core";
import { fromDebian } from "../../../scripts/programs.js";

export const launchChromium = () =>
  chromium.launch({
    executablePath: fromDebian(
      "chromium",
      "CHROMIUM",
      "chromium",
      "chromium-browser",
      "google-chrome",
    ),
    args: ["--disable-gpu", "--disable-quic"],
  });

const imports = {
  trygen: "/node_modules/trygen/dist/esm/index.js",
  "trygen/json": "/node_modules/trygen/dist/esm/json/index.js",
  "trygen/runtime": "/node_modules/trygen/dist/esm/runtime/index.js",
};

const PAGE = `<script type="importmap">${JSON.stringify({ imports })}</script>
  <script type="module">
    const report = await import("/suite.js").then(({ run }) => run()).catch((error) => ({ failed: [String(error)] }));
    fetch("/report", { method: "POST", body: JSON.stringify(report) });
  </script>`;

/** Serves the project on loopback as the modules that it is, and gives the report of the page that `open` opens. */
async function reportFrom(project, open) {
  const server = createServer(async (request, response) => {
    const file = join(project, new URL(request.url, "http://127.0.0.1").pathname);
    if (request.method === "POST") server.emit("report", await json(request));
    const isScript = file.endsWith(".js") && existsSync(file);
    response
      .setHeader("content-type", isScript ? "text/javascript" : "text/html")
      .end(isScript ? readFileSync(file) : PAGE);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  const reported = once(server, "report", { signal: globalThis.AbortSignal.timeout(120_000) });
  const close = await open(`http://127.0.0.1:${server.address().port}/`);
  try {
    return (await reported)[0];
  } finally {
    await close();
    server.close().closeAllConnections();
  }
}

export async function runInChromium(project) {
  const browser = await launchChromium();
  return reportFrom(project, async (url) => {
    await (await browser.newPage()).goto(url);
    return () => browser.close();
  });
}

export function runInFirefox(project) {
  const program = fromDebian("firefox-esr", "FIREFOX", "firefox-esr", "firefox");
  const profile = mkdtempSync(join(project, "firefox-"));
  // So it looks up none of its makers' hosts.
  writeFileSync(join(profile, "user.js"), 'user_pref("network.dns.disabled", true);');
  return reportFrom(project, (url) => {
    const browser = spawn(program, ["--headless", "--no-remote", "--profile", profile, url], {
      stdio: "ignore",
    });
    return () => (browser.kill(), once(browser, "exit"));
  });
}
