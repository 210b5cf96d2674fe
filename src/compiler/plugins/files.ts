// Compiles a file for a bundler, with Babel's parser and printer and none of its other work.
import type * as Babel from "@babel/core";
import { checkVersion, type CompilerOptions, INSTALL, isDependency } from "./options.js";
import { type Report, transform } from "../transform/transform.js";

export const SCRIPT = /\.[cm]?[jt]sx?$/;

export interface Output {
  readonly code: string;
  readonly map: string;
}

/** Gives nothing for a file that stays as it is. */
export type CompileFile = (code: string, file: string) => Output | undefined;

async function loadBabel(entry: string): Promise<typeof Babel> {
  const babel = await import("@babel/core").catch((thrown: unknown) => {
    if (!/^Cannot find (module|package) '@babel\/core'/.test((thrown as Error).message))
      throw thrown;
    const error = new Error(`${entry} needs @babel/core. ${INSTALL}`);
    // Our frames would only bury the line.
    throw Object.assign(error, { stack: String(error) });
  });
  checkVersion(entry, babel.version);
  return babel;
}

const ALONE = {
  configFile: false,
  babelrc: false,
  browserslistConfigFile: false,
  sourceType: "module",
} as const;

/** Neither of Babel's two grammars for decorators covers all that TypeScript takes. */
function parse(babel: typeof Babel, code: string, file: string): Babel.ParseResult {
  const language = [/\.[cm]?tsx?$/.test(file) && "typescript", !/\.[cm]?ts$/.test(file) && "jsx"];
  const parseWith = (decorators: string): Babel.ParseResult => {
    const plugins = [
      ...language,
      decorators,
      "decoratorAutoAccessors",
      "explicitResourceManagement",
      "importAttributes",
    ];
    const parserOpts = { plugins: plugins.filter(Boolean) as never[] };
    return babel.parseSync(code, {
      ...ALONE,
      highlightCode: false,
      parserOpts,
    }) as Babel.ParseResult;
  };
  try {
    return parseWith("decorators-legacy");
  } catch {
    return parseWith("decorators");
  }
}

/** `readsInputMap` is for a bundler that will not itself find the source map that a file already has. */
export async function fileCompiler(
  entry: string,
  { onSkip }: CompilerOptions,
  readsInputMap: boolean,
): Promise<CompileFile> {
  const babel = await loadBabel(entry);
  let visit: (program: Babel.NodePath<Babel.types.Program>) => void;
  // One plugin for all files, which Babel then sets up once.
  const plugins: Babel.PluginObj[] = [
    {
      visitor: {
        Program: (program) => {
          visit(program);
        },
      },
    },
  ];

  return (code, file) => {
    if (
      isDependency(file) ||
      !SCRIPT.test(file) ||
      !/["']trygen["']/.test(code) ||
      !/\b(gen|fn)\b/.test(code)
    )
      return undefined;
    let report: Report = { compiled: 0, skips: [] };
    let output: Babel.BabelFileResult | null | undefined;
    visit = (program) => {
      report = transform(program, file, babel.types);
      program.stop();
    };
    try {
      output = babel.transformFromAstSync(parse(babel, code, file), code, {
        ...ALONE,
        plugins,
        filename: file,
        cloneInputAst: false,
        compact: false,
        highlightCode: false,
        sourceMaps: true,
        inputSourceMap: readsInputMap as never,
      });
    } catch (thrown) {
      const { loc, message } = thrown as Error & { loc?: { line: number } };
      const reason = `a file that Babel cannot parse: ${message.replace(/^unknown( file)?: |\n[^]*/g, "")}`;
      report = { compiled: 0, skips: [{ file, line: loc?.line ?? 1, reason }] };
    }
    for (const skip of report.skips) onSkip?.(skip);
    return report.compiled > 0 && output?.code
      ? { code: output.code, map: JSON.stringify(output.map) }
      : undefined;
  };
}
