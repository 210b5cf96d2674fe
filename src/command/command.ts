import { accessSync, constants, writeFileSync } from "node:fs";
import { type Change, plan } from "../migrate/plan.js";
import { findTsconfig, ProjectOnDisk } from "./project.js";
import { Refusal } from "../migrate/refusal.js";
import { diffOf, summaryOf } from "../migrate/report.js";
import { loadTypeScript } from "../migrate/typescript.js";

export interface Streams {
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean };
}

const USAGE = "trygen migrate [tsconfig.json or its folder] [--write]";

const HELP = `Usage: ${USAGE}

Moves a TypeScript project from neverthrow 6, 7 or 8 to trygen, with the projects that it refers
to and the tests beside it. Install the project's dependencies and commit your work first.

  --write   edit the files in place. Without it, the changes are only printed.
  --help    print this

Where a rewrite cannot keep the behaviour, it gets a // TODO(trygen) on the line above.
The exit code is 0 if the command ran, and 2 if it could not.
`;

/** Runs the command, and gives its exit code. */
export function main(args: string[], streams: Streams): number {
  try {
    if (args.includes("--help") || args.includes("-h")) streams.stdout.write(HELP);
    else migrate(args, streams);
    return 0;
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    streams.stderr.write(`trygen: ${thrown.message}\n`);
    return 2;
  }
}

function migrate(args: string[], { stdout, stderr }: Streams): void {
  const words = args.filter((each) => each !== "--write");
  const [command, path = ".", extra] = words;
  const wrong =
    words.find((each) => each.startsWith("-")) ?? (command === "migrate" ? extra : command);
  if (wrong !== undefined || !command)
    throw new Refusal(
      `${wrong === undefined ? "Name a command" : `Cannot take ${wrong}`}. Usage: ${USAGE}`,
    );

  const tsconfig = findTsconfig(path);
  loadTypeScript(tsconfig);
  const show = (progress: string): unknown => stderr.isTTY && stderr.write(`\r\x1b[K${progress}`);
  let planned;
  try {
    show("Reading the project…");
    planned = plan(new ProjectOnDisk(tsconfig), show);
  } finally {
    show("");
  }

  const isWriting = args.includes("--write");
  if (isWriting) writeAll(planned.changes);
  else for (const change of planned.changes) stdout.write(diffOf(change));
  stdout.write(summaryOf(planned, isWriting));
}

/** Half of a migration is worse than none. */
function writeAll(changes: Change[]): void {
  for (const { file } of changes) {
    try {
      accessSync(file, constants.W_OK);
    } catch {
      throw new Refusal(`Cannot write ${file}, so nothing was written. Make it writable.`);
    }
  }
  for (const { file, bytes } of changes) writeFileSync(file, bytes);
}
