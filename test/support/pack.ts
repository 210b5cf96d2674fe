// Packs the package once, and installs the tarball in a project outside the checkout.
import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function setup({ provide }) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "trygen-")));
  const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8" });

  const packed = npm(
    join(import.meta.dirname, "../.."),
    "pack",
    "--json",
    "--pack-destination",
    project,
  );
  const tarball = join(project, JSON.parse(packed)[0].filename);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  npm(project, "install", "--prefer-offline", "--no-audit", "--no-fund", tarball);

  provide("project", project);
  provide("tarball", tarball);
  return () => rmSync(project, { recursive: true });
}
