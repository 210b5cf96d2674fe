// Runs the rules' cases through ESLint, with typescript-eslint's types.
import { join } from "node:path";
import { RuleTester } from "@typescript-eslint/rule-tester";
import trygen from "trygen/eslint";
import ts from "typescript";
import { afterAll, describe, expect, it } from "vitest";
import { PRELUDE, project } from "./world.js";

Object.assign(RuleTester, { afterAll, describe, it });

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

export function testInEslint(name, { valid, invalid, filename }) {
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
