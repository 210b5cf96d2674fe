import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.js";

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

export const read = (page) => readFileSync(join(root, page), "utf8");

/** A page's TypeScript blocks. `file` is the name in a block's first line, and `after` the text that follows it. */
export const blocksOf = (page) =>
  [...read(page).matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)].map((match, i) => {
    const [whole, code] = match;
    const file = /^\/\/ ([\w.-]+)\n/.exec(code)?.[1];
    const name = `${page.replace(/\W/g, "-")}-${i + 1}${file?.endsWith(".test.ts") ? ".test" : ""}`;
    return { name, file, code, after: match.input.slice(match.index + whole.length) };
  });

/** Whether other blocks import this one, by the name in its first line. */
export const isImported = ({ file }) => file === "quote.ts" || !!file?.startsWith("shop-");

/**
 * Whether a block needs packages that clash with the others'. test-runners.test.ts compiles the
 * runners' set-ups, oxlint.test.ts runs the config that needs Babel 8, temporal.test.ts the workflow, and
 * routes.test.ts the controller, which needs the old decorators.
 */
export const hasOwnProject = ({ file, code }) =>
  !!file?.endsWith(".setup.ts") || /@babel\/eslint-parser|@temporalio|@nestjs\/common/.test(code);

/** The packages that the blocks import. */
export const PACKAGES = [
  "@types/node",
  "zod",
  "eslint",
  "typescript-eslint",
  "pino",
  "@electric-sql/pglite",
  "drizzle-orm",
  "@types/pg",
  "sql.js",
  "@types/sql.js",
  "dexie",
  "fake-indexeddb",
  "@nestjs-cls/transactional",
  "@opentelemetry/api",
  "@opentelemetry/sdk-trace-base",
  "fastify",
  "hono",
  "@hono/node-server",
  "cockatiel",
  "p-throttle",
  "p-map",
  "ts-pattern",
  "@sentry/node",
  "neverthrow",
  "@tanstack/query-core",
  "@trpc/server",
  "esbuild",
  "immer",
  "vite",
  "vitest",
];
