// Runs examples/NAME.ts against the sources: node scripts/example.js NAME [arguments]
import { join } from "node:path";
import { build } from "esbuild";

const [name] = process.argv.splice(2, 1);
const { outputFiles } = await build({
  entryPoints: [join(import.meta.dirname, "../examples", `${name}.ts`)],
  bundle: true,
  write: false,
  format: "esm",
  platform: "node",
  target: "node20",
});

// npm moves to the package's root, but a path argument is relative to where the user stands.
if (process.argv.length > 2) process.chdir(process.env.INIT_CWD ?? ".");
await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
