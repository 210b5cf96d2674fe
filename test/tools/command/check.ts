import { chmodSync } from "node:fs";
import { dirname } from "node:path";
import { command, PACKAGES, projectWith } from "../migrate/project.js";

export const COMPILER = process.env.OTHER_COMPILERS
  ? "test/peers/node_modules/typescript-7"
  : PACKAGES.typescript;

export const HEAD = 'import { Try } from "trygen"; declare function save(): Try<void>;\n';

export const folderWith = (files) => projectWith(files, { typescript: COMPILER }).folder;

/** Runs `trygen check` in this process. Each of `findings` is "file:line rule". */
export function checkIn(...args) {
  const { status, stdout, stderr } = command(["check", ...args]);
  const findings = [...stdout.matchAll(/([\w.]+:\d+):\d+ {2}.*?(?: {2}trygen\/(.*))?$/gm)];
  return {
    status,
    stderr,
    stdout,
    findings: findings.map(([, place, rule]) => `${place} ${rule}`),
  };
}

export const check = (files, ...flags) => checkIn(folderWith(files), ...flags);

/** Runs work as a user who is not the superuser, since that one may read and write everything. */
export function asNobody(folder, work) {
  for (const open of [dirname(folder), folder]) chmodSync(open, 0o777);
  const user = process.getuid();
  if (user === 0) process.seteuid(65534);
  try {
    return work();
  } finally {
    process.seteuid(user);
  }
}
