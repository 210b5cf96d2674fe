import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Builds and packs the package, and installs the tarball in a new project outside the checkout. */
export function installPacked() {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "trygen-")));
  const npm = (cwd, ...args) =>
    execFileSync("npm", [...args, "--loglevel=error"], { cwd, encoding: "utf8" });

  const packed = npm(
    join(import.meta.dirname, ".."),
    "pack",
    "--json",
    "--pack-destination",
    project,
  );
  const tarball = join(project, JSON.parse(packed)[0].filename);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  npm(project, "install", "--prefer-offline", "--no-audit", "--no-fund", tarball);
  return { project, tarball };
}
