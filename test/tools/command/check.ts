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
