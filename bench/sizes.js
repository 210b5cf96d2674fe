// The size of the promised programs, in each bundler's production build.
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { BUNDLER_NAMES, bundleWith, PROGRAMS } from "../scripts/bundlers.js";

// A project of its own, since the root's tsconfig maps our name to the sources.
const folder = join(import.meta.dirname, "../.scratch/sizes");
rmSync(folder, { recursive: true, force: true });
mkdirSync(join(folder, "node_modules"), { recursive: true });
symlinkSync(join(import.meta.dirname, ".."), join(folder, "node_modules/trygen"), "junction");
writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
writeFileSync(join(folder, "tsconfig.json"), "{}");

console.log(`\n| gzipped bytes | ${BUNDLER_NAMES.join(" | ")} |\n| --- | ---: | ---: | ---: |`);
for (const [name, program] of Object.entries(PROGRAMS)) {
  const sizes = [];
  for (const bundler of BUNDLER_NAMES)
    sizes.push(gzipSync(await bundleWith(bundler, folder, program)).length);
  console.log(`| ${name} | ${sizes.join(" | ")} |`);
}
rmSync(folder, { recursive: true });
