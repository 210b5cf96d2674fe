// The size of the same programs in each bundler's production build.
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { BUNDLER_NAMES, bundleWith, PROGRAMS } from "../../scripts/bundlers.js";
import { table } from "../page.js";

const ROWS = {
  "a first program: an async block, `fromPromise` and a tagged error":
    PROGRAMS["a usual first program"],
  "the same with neverthrow": `
    import { ok, ResultAsync, safeTry } from "neverthrow";
    class Down extends Error { _tag = "Down"; }
    safeTry(async function* () {
      return ok(yield* ResultAsync.fromPromise(Promise.resolve(1), (cause) => new Down("", { cause })));
    }).then(console.log);`,
  "the whole main entry": 'import * as all from "trygen"; console.log(all);',
};

const root = join(import.meta.dirname, "../..");
// A project of its own, since the root's tsconfig maps our name to the sources.
const folder = join(root, ".scratch/sizes");

function withEsbuild(contents) {
  const options = { bundle: true, minify: true, format: "esm", write: false };
  return buildSync({ stdin: { contents, resolveDir: folder }, tsconfigRaw: {}, ...options })
    .outputFiles[0].text;
}

export async function sizes() {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(root, join(folder, "node_modules/trygen"), "junction");
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "tsconfig.json"), "{}");

  const rows = [];
  for (const [title, program] of Object.entries(ROWS)) {
    const bundles = [];
    for (const bundler of BUNDLER_NAMES) bundles.push(await bundleWith(bundler, folder, program));
    bundles.push(withEsbuild(program));
    rows.push([title, ...bundles.map((code) => gzipSync(code).length.toLocaleString("en"))]);
  }
  rmSync(folder, { recursive: true });
  return table(["", ...BUNDLER_NAMES, "esbuild"], ...rows);
}
