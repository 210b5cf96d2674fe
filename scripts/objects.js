// In the source, `publish` copies a module of constructors into an object. For that, a bundler must
// first build the module's namespace, with a variable and a getter for each constructor, which costs
// bytes and time to load. So the builds write such a module as one object literal.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

// These match esbuild's output, whose form is regular.
const NAMESPACE = /^import \* as (\w+) from "(.*)\.js";$/gm;
const PUBLISHED = /\/\* @__PURE__ \*\/ publish\((\w+)\)/g;
const IMPORT_OF_PUBLISH = /^import \{ publish \} .*\n/m;
const EXPORTS = /^export \{([^}]*)\};$/m;
const MADE = /^const (\w+) = (\/\* @__PURE__ \*\/ make[A-Z].*\));\n/gm;

/** A module with its exports as one object. What a `make…` function gives is made right in that. */
function asObject(module) {
  const made = new Map();
  const rest = module.replace(MADE, (_, name, call) => {
    made.set(name, call);
    return "";
  });
  return rest.replace(EXPORTS, (_, list) => {
    const members = list.split(",").map((member) => {
      const [local, name = local] = member.trim().split(" as ");
      return `  ${name}: ${made.get(local) ?? local}`;
    });
    return `export default {\n${members.join(",\n")}\n};`;
  });
}

/** An `api.js` that takes its objects as they are. `pathOf` gives the file that has a module's object. */
const takingObjects = (api, pathOf) =>
  api
    .replace(NAMESPACE, (_, name, path) => `import ${name} from "${pathOf(path)}.js";`)
    .replace(PUBLISHED, "$1")
    .replace(IMPORT_OF_PUBLISH, "");

/** For the build that has a file for each module. `production.js` needs the namespaces, so each gets a twin. */
export function writeObjects(folder) {
  const files = readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
  for (const api of files.filter((file) => /[\\/]api\.js$/.test(file))) {
    const writeTwin = (path) => {
      const module = join(dirname(api), path);
      writeFileSync(`${module}-object.js`, asObject(readFileSync(`${module}.js`, "utf8")));
      return `${path}-object`;
    };
    writeFileSync(api, takingObjects(readFileSync(api, "utf8"), writeTwin));
  }
}

/** For the bundled builds, which have no namespaces. */
export const objects = {
  name: "objects",
  setup(build) {
    const rewrite = (filter, change) =>
      build.onLoad({ filter }, async ({ path }) => {
        const options = { loader: "ts", format: "esm" };
        const { code } = await build.esbuild.transform(readFileSync(path), options);
        return { contents: change(code) };
      });
    rewrite(/src[\\/]\w+[\\/][\w-]*constructors\.ts$/, asObject);
    rewrite(/src[\\/]\w+[\\/]api\.ts$/, (api) => takingObjects(api, (path) => path));
  },
};
