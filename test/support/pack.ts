// The package tests share one installed tarball.
import { rmSync } from "node:fs";
import { installPacked } from "../../scripts/pack.js";

export default function setup({ provide }) {
  const { project, tarball } = installPacked();
  provide("project", project);
  provide("tarball", tarball);
  return () => rmSync(project, { recursive: true });
}
