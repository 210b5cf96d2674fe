import { join } from "node:path";
import { RuleTester } from "@typescript-eslint/rule-tester";
import trygen from "trygen/eslint";
import ts from "typescript";
import { afterAll, describe, expect, it } from "vitest";
import { testInCommand } from "./command.js";

Object.assign(RuleTester, { afterAll, describe, it });

export const project = join(import.meta.dirname, "project");

export const PRELUDE = `
import { AsyncEither, Either, Future, Option, Try, Try as Attempt, Validated } from "trygen";
declare const flag: boolean;
declare function save(): Try<number>;
declare function find(): Either<"gone" | TypeError, number>;
declare function later(): Future<number>;
declare function promised(): Promise<Try<number>>;
declare function maybe(): Option<number>;
declare function check(): Validated<string, number>;
declare function log(...what: unknown[]): void;
declare const fake: { _tag: "Success"; map(f: () => unknown): typeof fake; gen(body: () => unknown): void };
`;

export const block = (code, type = "Try") => `void ${type}.gen(function* () { ${code} });`;
export const asyncBlock = (code, type = "Try") =>
  `void ${type}.gen(async function* () { ${code} });`;

/** The compiler's complaints about some programs. */
function diagnose(programs) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(project, "tsconfig.json"),
    {},
    ts.sys,
  );
  const files = new Map(programs.map((code, i) => [join(project, `fixed-${i}.ts`), code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()]
    .flatMap((name) => [
      ...program.getSyntacticDiagnostics(program.getSourceFile(name)),
      ...program.getSemanticDiagnostics(program.getSourceFile(name)),
    ])
    .map(
      ({ file, messageText }) =>
        `${file.text.slice(PRELUDE.length)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}

/**
 * Tests a rule, in ESLint and in the command. An invalid case is `[code, messageId, { fix?, suggest?, data? }]` and gets one report.
 * `fix` is `[from, to]`, and `suggest` is `[messageId, from, to]`. Every mended program must compile.
 */
export function testRule(name, { valid, invalid, filename = "file.ts" }) {
  testInCommand(name, filename, [
    ...valid.map((code) => ({ title: code.slice(-200), code: PRELUDE + code, messages: [] })),
    ...invalid.map(([code, messageId, { data } = {}]) => ({
      title: code.slice(-200),
      code: PRELUDE + code,
      messages: [patternOf(trygen.rules[name].meta.messages[messageId], data)],
    })),
  ]);
  if (!process.env.OTHER_COMPILERS) testInEslint(name, { valid, invalid, filename });
}

/** Matches a message, with anything in the blanks that `data` does not fill. */
function patternOf(message, data) {
  const escaped = message.replace(/[$()*+.?[\]^|]/g, "\\$&");
  return expect.stringMatching(
    `^${escaped.replace(/{{(\w+)}}/g, (_, key) => data?.[key] ?? ".+")}$`,
  );
}

function testInEslint(name, { valid, invalid, filename }) {
  const mended = [];
  const mend = (code, from, to) => mended[mended.push(PRELUDE + code.replace(from, to)) - 1];
  const tester = new RuleTester({
    languageOptions: {
      parserOptions: {
        project: "tsconfig.json",
        tsconfigRootDir: project,
        disallowAutomaticSingleRunInference: true,
      },
    },
  });

  tester.run(name, trygen.rules[name], {
    valid: valid.map((code) => ({ name: code, code: PRELUDE + code, filename })),
    invalid: invalid.map(([code, messageId, { fix, suggest, data } = {}]) => ({
      name: code,
      code: PRELUDE + code,
      filename,
      output: fix ? mend(code, ...fix) : null,
      errors: [
        {
          messageId,
          ...(data && { data }),
          suggestions: suggest
            ? [{ messageId: suggest[0], output: mend(code, ...suggest.slice(1)) }]
            : [],
        },
      ],
    })),
  });

  if (mended.length > 0) {
    it(`${name} mends code into code that compiles`, () => {
      expect(diagnose([...mended, `${PRELUDE}save().nothing;`])).toEqual([
        expect.stringContaining("save().nothing;: Property"),
      ]);
    });
  }
}
