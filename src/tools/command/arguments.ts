import { parseArgs } from "node:util";
import { Refusal } from "../project/refusal.js";

const OPTIONS = {
  write: { type: "boolean" },
  strict: { type: "boolean" },
  fix: { type: "boolean" },
  format: { type: "string" },
  off: { type: "string", multiple: true },
  baseline: { type: "string" },
  "update-baseline": { type: "boolean" },
  version: { type: "boolean" },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

export type Flags = Parsed["values"];

const MIGRATE = "trygen migrate [tsconfig.json or its folder] [--write]";
const CHECK = "trygen check [tsconfig.json or its folder] [files…] [--strict]";

export const HELP = `Usage: ${MIGRATE}
       ${CHECK}
                    [--fix] [--format <name>] [--off <rule>] [--baseline <file> [--update-baseline]]
       trygen --version

Both work on a TypeScript project and the projects that it refers to. Install its dependencies first.

migrate moves it from neverthrow 6, 7 or 8 to trygen, with the tests beside it. Commit your work first.
Where a rewrite cannot keep the behaviour, it gets a // TODO(trygen) on the line above.

  --write              edit the files in place. Without it, the changes are only printed.

check finds the mistakes that compile, such as a result that is dropped. It needs only the project's
TypeScript: 5, 6, or 7.1 and later. If you name files, it checks those alone.

  --strict             run all the rules, and not only the recommended ones.
  --fix                apply the fixes, and report what is left.
  --format <name>      text, which is the default; json, as ESLint prints it; or github.
  --off <rule>         turn a rule off. It may be repeated.
  --baseline <file>    accept the findings that this file counts.
  --update-baseline    write today's counts to that file.

The exit code is 0 if all went well, 1 if check found something, and 2 if the command could not run, or
could not see all of the code.
`;

export const wrongUsage = (what: string): Refusal =>
  new Refusal(`${what}. Usage: ${MIGRATE}, or ${CHECK}. For the other flags, run trygen --help.`);

export function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (thrown) {
    const [sentence = ""] = (thrown as Error).message.split(/\.\s/);
    throw wrongUsage(sentence.replace(/^Unknown option '(.*)'$/s, "Cannot take $1"));
  }
}
