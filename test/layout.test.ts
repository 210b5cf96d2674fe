import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";

const src = join(import.meta.dirname, "../src");

/** The places of the library, lowest first. Each may import from itself and from those before it. */
const LAYERS = [
  ...["protocol.ts", "types.ts", "values", "errors", "blocks", "methods", "constructors"].map(
    (room) => `core/${room}`,
  ),
  ...[
    "concurrency",
    "transactions",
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

/** These run at build time. Each imports nothing from the library, and of the other tools only those listed. */
const ARROWS = {
  "tools/compiler": [],
  "tools/project": [],
  "tools/check": ["tools/project"],
  "tools/migrate": ["tools/project"],
  "tools/eslint": ["tools/project", "tools/check"],
  "tools/command": ["tools/project", "tools/check", "tools/migrate"],
};
const TOOLS = Object.keys(ARROWS);

const placeOf = (file) => file.split("/", /^(core|tools)\//.test(file) ? 2 : 1).join("/");

/** The files and the folders under a folder, without the peers and all that they install. */
const pathsIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== "peers")
    .flatMap((entry) =>
      entry.isDirectory()
        ? ["", ...pathsIn(join(folder, entry.name))].map((path) => `${entry.name}/${path}`)
        : [entry.name],
    );

const files = pathsIn(src).filter((file) => file.endsWith(".ts"));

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
  if (from.includes("compiler/transform/") && to.includes("compiler/plugins/")) return false;
  if (ARROWS[source]?.includes(target)) return true;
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

it.each([
  ["test", ["examples", "package", "support"]],
  // A released type test is never moved.
  ["type-tests", ["compiler", "eslint"]],
])("the folders of %s mirror those of src", (tests, others) => {
  const known = [...LAYERS, ...TOOLS, "core/", "tools/", ...others];
  const strays = pathsIn(join(src, "..", tests))
    .filter((path) => path.endsWith("/"))
    .filter((folder) => !known.includes(placeOf(folder)));
  expect(strays).toEqual([]);
});

it("core names no database", () => {
  const NAMES = /postgres|prisma|sequelize|sqlite|mysql|mariadb|mongo|sqlstate/i;
  const core = files.filter((file) => file.startsWith("core/"));
  expect(core.filter((file) => NAMES.test(readFileSync(join(src, file), "utf8")))).toEqual([]);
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
  const quick = pathsIn(import.meta.dirname)
    .filter((file) => /(?<!\.integration)\.test\.ts$/.test(file))
    .map(placeOf);
  const folders = [...LAYERS, ...TOOLS].filter((place) => !place.endsWith(".ts"));
  expect(folders.filter((place) => !quick.includes(place))).toEqual([]);
});
