import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";

const src = join(import.meta.dirname, "../src");
const LAYERS = ["core", "concurrency", "option", "either", "validated", "try", "index.ts", "json"];

const imports = readdirSync(src, { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll("\\", "/"))
  .flatMap((from) =>
    [
      ...readFileSync(join(src, from), "utf8").matchAll(
        /^(?:import|export)( type)? [^;]*? from "(.*)";/gm,
      ),
    ].map(([, type, path]) => ({
      from,
      to: path.startsWith(".")
        ? posix.join(from, "..", path).replace(/js$/, "ts")
        : `package/${path}`,
      typeOnly: Boolean(type),
    })),
  );

function isAllowed({ from, to, typeOnly }) {
  const [source, target] = [from, to].map((file) => file.split("/")[0]);
  if (source === "eslint") return target === "eslint" || (target === "package" && typeOnly);
  if (source === "try" && target === "validated") return typeOnly;
  return LAYERS.slice(0, LAYERS.indexOf(source) + 1).includes(target);
}

it("imports point down the layers, and to no package", () => {
  expect(imports.length).toBeGreaterThan(200);
  expect(imports.filter((edge) => !isAllowed(edge))).toEqual([]);
});

it("imports form no cycle", () => {
  // Take away the imports of files that import nothing, until none can go. Only cycles stay.
  let left = imports;
  for (let before; before !== left.length;) {
    before = left.length;
    const importers = new Set(left.map(({ from }) => from));
    left = left.filter(({ to }) => importers.has(to));
  }
  expect(left).toEqual([]);
});
