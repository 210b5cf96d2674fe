import { explain } from "../project/refusal.js";
import { VERSION } from "../project/version.js";
import { HELP, parse, wrongUsage } from "./arguments.js";
import { check } from "./check/check.js";
import { migrate } from "./migrate.js";
import { say, type Streams } from "./streams.js";

/** Each takes paths and flags, and gives the exit code. */
const COMMANDS = new Map([
  ["migrate", { run: migrate, flags: ["write"], mostPaths: 1 }],
  [
    "check",
    {
      run: check,
      flags: ["strict", "fix", "format", "off", "baseline", "update-baseline"],
      mostPaths: Infinity,
    },
  ],
]);

/** Runs the command, and gives its exit code. */
export function main(args: string[], streams: Streams): number {
  try {
    return run(args, streams);
  } catch (thrown) {
    // Left to Node, a throw would exit with 1, which means that something was found.
    say(streams, explain(thrown));
    return 2;
  }
}

function run(args: string[], streams: Streams): number {
  const print = (text: string): number => {
    streams.stdout.write(text);
    return 0;
  };
  if (args.includes("--help") || args.includes("-h")) return print(HELP);
  const { values: flags, positionals } = parse(args);
  if (flags.version) return print(`${VERSION}\n`);

  const [name, ...paths] = positionals;
  if (name === undefined) throw wrongUsage("Name a command");
  const command = COMMANDS.get(name);
  if (!command) throw wrongUsage(`Cannot take ${name}`);
  const wrongFlags = Object.keys(flags).filter((flag) => !command.flags.includes(flag));
  const [wrong] = [...wrongFlags.map((flag) => `--${flag}`), ...paths.slice(command.mostPaths)];
  if (wrong !== undefined) throw wrongUsage(`Cannot take ${wrong}`);
  return command.run(paths, flags, streams);
}
