import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [
    (name = "main", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2026-01-01")),
  ]);`;

/** `workerd test` calls a worker's `test`, and opens no socket. */
export function runOnWorkerd(project) {
  const contents =
    'import { run } from "./suite.js"; export default { async test() { console.log(JSON.stringify(await run())); } };';
  const outfile = join(project, "worker.js");
  buildSync({
    stdin: { contents, resolveDir: project },
    outfile,
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
  });
  writeFileSync(join(project, "worker.capnp"), CONFIG);
  const workerd = join(import.meta.dirname, "node_modules/.bin/workerd");
  return JSON.parse(
    execFileSync(workerd, ["test", "worker.capnp"], {
      cwd: project,
      timeout: 60_000,
      stdio: "pipe",
    }),
  );
}
