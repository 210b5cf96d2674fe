import { Refusal } from "../migrate/refusal.js";
import { check } from "./check.js";
import { migrate } from "./migrate.js";
import { findTsconfig } from "./project.js";
import type { Streams } from "./streams.js";

/** Each takes a tsconfig and one flag, and gives the exit code. */
const COMMANDS = new Map([
  ["migrate", { run: migrate, flag: "--write" }],
  ["check", { run: check, flag: "--strict" }],
]);

const USAGES = [...COMMANDS].map(
  ([name, { flag }]) => `trygen ${name} [tsconfig.json or its folder] [${flag}]`,
);

const HELP = `Usage: ${USAGES.join("\n       ")}

Both work on a TypeScript project and the projects that it refers to. Install its dependencies first.

migrate moves it from neverthrow 6, 7 or 8 to trygen, with the tests beside it. Commit your work first.
Where a rewrite cannot keep the behaviour, it gets a // TODO(trygen) on the line above.

  --write    edit the files in place. Without it, the changes are only printed.

check finds the mistakes that compile, such as a result that is dropped. It needs eslint and
typescript-eslint to be installed, but no ESLint config, and it writes no file.

  --strict   run all the rules, and not only the recommended ones.

The exit code is 0 if all went well, 1 if check found something, and 2 if the command could not run.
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
    if (!(thrown instanceof Refusal)) throw thrown;
    streams.stderr.write(`trygen: ${thrown.message}\n`);
    return 2;
  }
}

function run(args: string[], streams: Streams): number {
  const refusal = (what: string): Refusal => new Refusal(`${what}. Usage: ${USAGES.join(", or ")}`);
  const flags = args.filter((each) => each.startsWith("-"));
  const [name, path = ".", extra] = args.filter((each) => !each.startsWith("-"));
  if (name === undefined) throw refusal("Name a command");
  const command = COMMANDS.get(name);
  if (!command) throw refusal(`Cannot take ${name}`);
  const wrong = flags.find((flag) => flag !== command.flag) ?? extra;
  if (wrong !== undefined) throw refusal(`Cannot take ${wrong}`);
  return command.run(findTsconfig(path), flags.length > 0, streams);
}
