// The builds that are too heavy for `npm test`: npm run test:builds
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { folderWith, node, run } from "../../test/support/project.js";

const BLOCK = "Either.gen(function* () { return 2 * (yield* Either.right(21)); })";

it("Next.js compiles the blocks of a server and a client component, with the .babelrc of the docs", async () => {
  const page = readFileSync(join(import.meta.dirname, "../../docs/compiler.md"), "utf8");
  const component = (name, more) => `import { Either } from "trygen";
    const total = () => ${BLOCK};
    export default function ${name}() { return <p>{\`${name} \${total().get()} \${String(total).includes(".stopped(")}\`}${more}</p>; }`;
  const folder = folderWith({
    "package.json": "{}",
    "next.config.js": "module.exports = { turbopack: { root: __dirname } };",
    ".babelrc": /`(\{ "presets": \["next\/babel"\].*?\})`/.exec(page)[1],
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.js": `import Client from "./client.js"; ${component("Page", "<Client />")}`,
    "app/client.js": `"use client"; ${component("Client", "")}`,
  });
  // Turbopack follows no link out of the project.
  const tools = join(import.meta.dirname, "..");
  const { stdout } = await run(
    tools,
    "npm",
    "query",
    ":root > :is(#next, #react, #react-dom), #next *:not(.peer, .optional), #next > .optional, #react-dom > *",
  );
  const copy = (from, to) =>
    cpSync(from, join(folder, to), { recursive: true, verbatimSymlinks: true });
  for (const { location } of JSON.parse(stdout)) copy(join(tools, location), location);
  copy(join(inject("project"), "node_modules"), "node_modules");
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  process.env.NODE_ENV = "production";
  expect(await node(folder, "node_modules/next/dist/bin/next", "build")).toMatchObject({
    status: 0,
  });
  const server = join(folder, ".next/server");
  const index = readdirSync(server, { recursive: true }).find((file) =>
    file.endsWith("index.html"),
  );
  expect(readFileSync(join(server, index), "utf8")).toMatch(/Page 42 true.*Client 42 true/);
});
