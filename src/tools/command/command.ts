import { Refusal } from "../project/refusal.js";
import { check } from "./check.js";
import { migrate } from "./migrate.js";
import type { Streams } from "./streams.js";

/** Each takes paths and one flag, and gives the exit code. */
const COMMANDS = new Map([
  ["migrate", { run: migrate, flag: "--write", takesFiles: false }],
  ["check", { run: check, flag: "--strict", takesFiles: true }],
]);

const USAGES = [...COMMANDS].map(
  ([name, { flag, takesFiles }]) =>
    `trygen ${name} [tsconfig.json or its folder]${takesFiles ? " [files…]" : ""} [${flag}]`,
);

const HELP = `Usage: ${USAGES.join("\n       ")}

Both work on a TypeScript project and the projects that it refers to. Install its dependencies first.

migrate moves it from neverthrow 6, 7 or 8 to trygen, with the tests beside it. Commit your work first.
Where a rewrite cannot keep the behaviour, it gets a // TODO(trygen) on the line above.

  --write    edit the files in place. Without it, the changes are only printed.

check finds the mistakes that compile, such as a result that is dropped. It needs only the project's
TypeScript, 5, 6 or 7, and it writes no file. If you name files, it checks those alone.

  --strict   run all the rules, and not only the recommended ones.

The exit code is 0 if all went well, 1 if check found something, and 2 if the command could not run, or
could not see all of the code.
`;

/** Runs the command, and gives its exit code. */
export function main(args: string[], streams: Streams): number {
  if (args.includes("--help") || args.includes("-h")) {
    streams.stdout.write(HELP);
    return 0;
  }
  try {
    return run(args, streams);
  } catch (thrown) {
    streams.stderr.write(`trygen: ${explain(thrown)}\n`);
    return 2;
  }
}

/** One line. Left to Node, a throw would exit with 1, which means that something was found. */
function explain(thrown: unknown): string {
  if (thrown instanceof Refusal) return thrown.message;
  const { code, path } = thrown as NodeJS.ErrnoException;
  if (code && path)
    return `Cannot use ${path} (${code}). See that it is there, and that you may read it.`;
  const [line] = String(thrown).split("\n");
  return `Stopped by an unexpected error: ${String(line)}. If tsc runs on this project, the fault is trygen's.`;
}

function run(args: string[], streams: Streams): number {
  const refusal = (what: string): Refusal => new Refusal(`${what}. Usage: ${USAGES.join(", or ")}`);
  const flags = args.filter((each) => each.startsWith("-"));
  const [name, ...paths] = args.filter((each) => !each.startsWith("-"));
  if (name === undefined) throw refusal("Name a command");
  const command = COMMANDS.get(name);
  if (!command) throw refusal(`Cannot take ${name}`);
  const wrong =
    flags.find((flag) => flag !== command.flag) ?? (command.takesFiles ? undefined : paths[1]);
  if (wrong !== undefined) throw refusal(`Cannot take ${wrong}`);
  return command.run(paths, flags.length > 0, streams);
}
