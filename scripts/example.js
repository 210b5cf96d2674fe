// Runs an example against the sources: node scripts/example.js NAME [arguments]
// An example is a file, or a folder with a main.ts and packages of its own.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const examples = join(import.meta.dirname, "../examples");
const names = readdirSync(examples).map((file) => file.replace(/\.ts$/, ""));
const [name] = process.argv.splice(2, 1);
if (!names.includes(name)) {
  console.error(`Name an example: ${names.join(", ")}.`);
  process.exit(1);
}

const isFolder = existsSync(join(examples, name));
if (isFolder) {
  execFileSync(process.execPath, [join(import.meta.dirname, "install.js"), `examples/${name}`], {
    stdio: "inherit",
  });
}

// Among the packages that it imports.
const outfile = join(examples, isFolder ? name : "..", "node_modules/.cache", `${name}.mjs`);
await build({
  entryPoints: [join(examples, isFolder ? `${name}/main.ts` : `${name}.ts`)],
  outfile,
  bundle: true,
  sourcemap: "inline",
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
});

// A folder's page/ is for the browser, and goes beside the program.
const page = join(examples, name, "page");
if (existsSync(page))
  await build({
    entryPoints: [join(page, "main.ts"), join(page, "index.html")],
    outdir: join(outfile, "../page"),
    bundle: true,
    minify: true,
    format: "esm",
    loader: { ".html": "copy" },
  });

// npm moves to the package's root, but a path argument is relative to where the user stands.
if (process.argv.length > 2) process.chdir(process.env.INIT_CWD ?? ".");
process.setSourceMapsEnabled(true);
await import(pathToFileURL(outfile));
