import { readdirSync, readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { expect, it } from "vitest";

const src = join(import.meta.dirname, "../src");

/** The places of the library, lowest first. Each may import from itself and from those before it. */
const LAYERS = [
  ...["protocol.ts", "types.ts", "values", "errors", "blocks", "methods", "constructors"].map(
    (room) => `core/${room}`,
  ),
  ...[
    "concurrency",
    "option",
    "either",
    "validated",
    "try",
    "index.ts",
    "production.ts",
    "json",
    "otel",
    "testing",
    "runtime",
    "trace",
  ],
];

/** These run in the user's tools. They import nothing from the rest, but for what `HOSTS` lists. */
const TOOLS = ["check", "eslint", "compiler", "migrate", "command"];

const HOSTS = { command: ["check", "migrate"], eslint: ["check"] };

const placeOf = (file) => file.split("/", file.startsWith("core/") ? 2 : 1).join("/");

const files = readdirSync(src, { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll("\\", "/"));

const imports = files.flatMap((from) =>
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
  const [source, target] = [from, to].map(placeOf);
  if (from.startsWith("compiler/transform/") && to.startsWith("compiler/plugins/")) return false;
  if (HOSTS[source]?.includes(target)) return true;
  if (TOOLS.includes(source))
    return target === source || (target === "package" && (typeOnly || to.includes("node:")));
  if (target === "otel") return source === target;
  if (source === "otel") return ["either", "try"].includes(target) || target.startsWith("core/");
  if (source === "trace") return target === source || target.startsWith("core/");
  if (source === "try" && target === "validated") return typeOnly;
  return LAYERS.slice(0, LAYERS.indexOf(source) + 1).includes(target);
}

it("every file is in a known place, and every place is in use", () => {
  expect(new Set(files.map(placeOf))).toEqual(new Set([...LAYERS, ...TOOLS]));
});

it.each(["test", "type-tests"])("the folders of %s mirror those of src", (tests) => {
  const strays = readdirSync(join(src, "..", tests), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) =>
      relative(join(src, "..", tests), join(entry.parentPath, entry.name)).replaceAll("\\", "/"),
    )
    .map(placeOf)
    .filter(
      (place) => ![...LAYERS, ...TOOLS, "core", "examples", "package", "support"].includes(place),
    );
  expect(strays).toEqual([]);
});

it("imports point down the layers, and to no package", () => {
  expect(imports.length).toBeGreaterThan(200);
  expect(imports.filter((edge) => !isAllowed(edge))).toEqual([]);
});

/** The names of a type and its async twin, and the signatures behind them, mention each other. */
const isBetweenTwins = ({ from, to, typeOnly }) =>
  typeOnly && from.includes("/signatures/") && to === `${placeOf(from)}/api.ts`;

it("imports form no cycle", () => {
  // Take away the imports of files that import nothing, until none can go. Only cycles stay.
  let left = imports.filter((edge) => !isBetweenTwins(edge));
  for (let before; before !== left.length;) {
    before = left.length;
    const importers = new Set(left.map(({ from }) => from));
    left = left.filter(({ to }) => importers.has(to));
  }
  expect(left).toEqual([]);
});

it("every place in src has tests that need only the root's packages", () => {
  const quick = readdirSync(import.meta.dirname, { recursive: true })
    .filter((file) => /(?<!\.integration)\.test\.ts$/.test(file))
    .map((file) => placeOf(file.replaceAll("\\", "/")));
  const folders = [...LAYERS, ...TOOLS].filter((place) => !place.endsWith(".ts"));
  expect(folders.filter((place) => !quick.includes(place))).toEqual([]);
});
