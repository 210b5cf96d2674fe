// Bundles the suite as React Native does, with Metro and its Babel preset, and runs that on Hermes.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const require = createRequire(import.meta.url);
const app = join(import.meta.dirname, ".scratch");

export async function runOnHermes(project) {
  rmSync(app, { recursive: true, force: true });
  mkdirSync(app);
  for (const name of [
    "suite.js",
    "conformance.js",
    "by-plugin.js",
    "by-bundler.js",
    "node_modules/trygen",
  ])
    cpSync(join(project, name), join(app, name), { recursive: true });
  writeFileSync(
    join(app, "index.js"),
    'import "../host.js"; import { run } from "./suite.js"; run().then((report) => print(JSON.stringify(report)));',
  );

  const Metro = require("metro");
  const config = await Metro.loadConfig(
    { cwd: import.meta.dirname },
    {
      projectRoot: import.meta.dirname,
      maxWorkers: 1,
      cacheStores: [],
      reporter: { update() {} },
      resolver: { useWatchman: false },
      transformer: {
        babelTransformerPath: require.resolve("@react-native/metro-babel-transformer"),
      },
    },
  );
  const { code } = await Metro.runBuild(config, { entry: ".scratch/index.js", minify: false });
  writeFileSync(join(app, "bundle.js"), code);
  const folder = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" }[process.platform];
  const hermes = join(import.meta.dirname, "node_modules/hermes-engine-cli", folder, "hermes");
  const printed = execFileSync(hermes, ["-w", "-Xmicrotask-queue", join(app, "bundle.js")], {
    timeout: 60_000,
  });
  rmSync(app, { recursive: true });
  return JSON.parse(printed);
}
