// Finds the programs that tests need and npm does not bring.
import { execSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these programs that is on PATH, if any is. */
export const onPath = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

/** Installs conda-forge's build of a package in `folder`, and gives the folder of its programs. */
export function fromCondaForge(name, folder) {
  if (!onPath("micromamba"))
    throw new Error(`Installing ${name} from conda-forge takes micromamba. Put it on PATH.`);
  const args = ["create", "-qy", "-p", folder, "--override-channels", "-c", "conda-forge", name];
  const { status, stderr } = spawnSync("micromamba", args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`micromamba could not install ${name}:\n${stderr}`);
  return join(folder, "bin");
}

/** A program from PATH or from an environment variable. As root, it installs Debian's package if there is none. */
export function fromDebian(name, variable, ...programs) {
  const find = () => process.env[variable] ?? onPath(...programs);
  if (!find() && process.getuid?.() === 0 && onPath("apt-get"))
    execSync(
      `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`,
      { stdio: "inherit" },
    );
  if (!find())
    throw new Error(
      `No ${programs[0]} on PATH. Install ${name}, or set ${variable} to its program.`,
    );
  return find();
}
