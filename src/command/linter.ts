// Runs our rules on one file of a program, with the project's own ESLint and none of its config.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as ESLint from "eslint";
import type TS from "typescript";
import trygen from "../eslint/index.js";
import { Refusal } from "../migrate/refusal.js";
import { loadTypeScript } from "../migrate/typescript.js";

export type Finding = ESLint.Linter.LintMessage;

export type Lint = (program: TS.Program, source: TS.SourceFile) => Finding[];

/** Each package, and how to ask npm for a version that works. */
const PACKAGES = {
  eslint: "eslint",
  "typescript-eslint": "typescript-eslint",
  typescript: "typescript@6",
};

/** A `require` that starts in a package: the project's, or else one that is installed beside us. */
function inside(name: string, tsconfig: string): NodeJS.Require | undefined {
  for (const from of [tsconfig, import.meta.url]) {
    try {
      return createRequire(createRequire(from).resolve(`${name}/package.json`));
    } catch {
      // It is not installed there.
    }
  }
  return undefined;
}

function load(tsconfig: string): [Linter: typeof ESLint.Linter, parser: ESLint.Linter.Parser] {
  const missing = Object.entries(PACKAGES).filter(([name]) => !inside(name, tsconfig));
  if (missing.length > 0) {
    const [names, wanted] = [0, 1].map((i) => missing.map((each) => each[i]));
    throw new Refusal(
      `The project has no ${String(names?.join(" and no "))} installed. Run: npm install --save-dev ${String(wanted?.join(" "))}`,
    );
  }
  loadTypeScript(tsconfig);

  const [fromEslint, fromTypescriptEslint] = [
    inside("eslint", tsconfig),
    inside("typescript-eslint", tsconfig),
  ] as [NodeJS.Require, NodeJS.Require];
  const { version } = fromEslint("./package.json") as { version: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 8 || (major === 8 && minor < 56))
    throw new Refusal(
      `ESLint ${version} is too old for trygen. Run: npm install --save-dev eslint@latest`,
    );
  // The parser alone, since the rest of typescript-eslint is slow to load.
  return [
    (fromEslint("eslint") as typeof ESLint).Linter,
    fromTypescriptEslint("@typescript-eslint/parser") as ESLint.Linter.Parser,
  ];
}

/** Comments can name other rules, which ESLint would run or complain of. A file that was not read must not pass. */
const isOurs = ({ ruleId, message }: Finding): boolean =>
  ruleId ? ruleId.startsWith("trygen/") : message.startsWith("Parsing error");

export function loadLinter(tsconfig: string, isStrict: boolean): Lint {
  const [Linter, parser] = load(tsconfig);
  return (program, { fileName, text }) => {
    // ESLint passes over a file that is outside its folder, or in a node_modules under that.
    const cwd = dirname(fileName);
    const config: ESLint.Linter.Config = {
      ...trygen.configs[isStrict ? "strict" : "recommended"],
      files: ["**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"],
      languageOptions: {
        parser,
        parserOptions: { programs: [program], tsconfigRootDir: cwd, loggerFn: false },
      },
    };
    return new Linter({ configType: "flat", cwd }).verify(text, [config], fileName).filter(isOurs);
  };
}
