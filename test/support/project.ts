import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";

export const root = join(import.meta.dirname, "../..");

/** Where a package is installed. The heavy ones are kept out of the root. */
const locate = (name) =>
  [".", "examples/orders", "test/peers"]
    .map((folder) => join(root, folder, "node_modules", name))
    .find(existsSync);

/** Lets a folder see these packages. */
export function link(folder, packages) {
  for (const name of packages) {
    const path = join(folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(locate(name), path, "junction");
  }
}

/** A new folder that sees the installed tarball, with these files and links to these packages. */
export function folderWith(files, packages = []) {
  const folder = mkdtempSync(join(inject("project"), "case-"));
  const place = (...path) => {
    mkdirSync(dirname(join(folder, ...path)), { recursive: true });
    return join(folder, ...path);
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(place(name), content);
  link(folder, packages);
  return folder;
}

/** Gives a folder a copy of the installed package that can see @babel/core. */
export function withBabel(folder) {
  const modules = join(folder, "node_modules");
  cpSync(join(inject("project"), "node_modules/trygen"), join(modules, "trygen"), {
    recursive: true,
  });
  mkdirSync(join(modules, "@babel"), { recursive: true });
  symlinkSync(locate("@babel/core"), join(modules, "@babel/core"), "junction");
  return folder;
}

/** Runs a program to its end, as a user's shell would: without npm's or vitest's variables. */
export function run(cwd, command, ...args) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_lifecycle|INIT_CWD|VITEST|FORCE_COLOR|DATABASE_URL)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: "1" };
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env, timeout: 200_000 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

export const bun = (cwd, ...args) => run(cwd, locate(".bin/bun"), "--no-install", ...args);

export const tool = (cwd, path, ...args) => node(cwd, locate(path), ...args);

/** What `run` gives for a program that succeeds and prints just these lines. */
export const prints = (...lines) => ({
  status: 0,
  stdout: lines.map((line) => `${line}\n`).join(""),
  stderr: "",
});

export const tsconfig = (compilerOptions) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "ES2022",
      module: "NodeNext",
      types: [],
      ...compilerOptions,
    },
  });
