// The builds that are too heavy for CI: npm run test:builds
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { expect, inject, it } from "vitest";
import { folderWith, node } from "../../support/project.js";

const BLOCK = "Either.gen(function* () { return 2 * (yield* Either.right(21)); })";

const peers = join(import.meta.dirname, "..");

/** The folders of some installed packages, and of all that they need but their peers. */
function withDependencies(names, from = peers, found = new Set()) {
  for (const name of names) {
    const places = createRequire(join(from, "index.js")).resolve.paths(name);
    const folder = places.map((place) => join(place, name)).find(existsSync);
    // An optional one may be for another platform.
    if (!folder || found.has(folder)) continue;
    found.add(folder);
    const own = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const needed = Object.keys({ ...own.dependencies, ...own.optionalDependencies });
    withDependencies(needed, folder, found);
  }
  return found;
}

it("Next.js compiles the blocks of a server and a client component, with the .babelrc of the docs", async () => {
  const page = readFileSync(join(import.meta.dirname, "../../../docs/compiler.md"), "utf8");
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
  const copy = (from, to) =>
    cpSync(from, join(folder, to), { recursive: true, verbatimSymlinks: true });
  for (const from of withDependencies(["next", "react", "react-dom"]))
    copy(from, relative(peers, from));
  copy(join(inject("project"), "node_modules"), "node_modules");
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  process.env.NODE_ENV = "production";
  const build = await node(folder, "node_modules/next/dist/bin/next", "build");
  expect(build.status, build.stdout + build.stderr).toBe(0);
  const server = join(folder, ".next/server");
  const index = readdirSync(server, { recursive: true }).find((file) =>
    file.endsWith("index.html"),
  );
  expect(readFileSync(join(server, index), "utf8")).toMatch(/Page 42 true.*Client 42 true/);
});
