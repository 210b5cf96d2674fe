// Compiles a file for a bundler, with Babel's parser and printer and none of its other work.
import type * as Babel from "@babel/core";
import { type Report, type Skip, transform } from "../transform/transform.js";
import { addMarkup, COMPONENT, restoreMarkup, splitComponent } from "./components.js";
import { type CompilerOptions, isDependency } from "./options.js";
import { isUnderNyc, seesPackage } from "./surroundings.js";

export const SCRIPT = /\.[cm]?[jt]sx?$/;

export interface Output extends Pick<Report, "compiled"> {
  readonly code: string;
  readonly map: string;
}

export const withMap = ({ code, map }: Output): string =>
  `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;

/** Gives nothing for a file that stays as it is. */
export type CompileFile = (code: string, file: string) => Output | undefined;

/** Whether a file is worth parsing. */
export const mayHaveBlocks = (
  code: string,
  file: string,
  { modules = [] }: CompilerOptions,
): boolean =>
  !isDependency(file) &&
  (SCRIPT.test(file) || COMPONENT.test(file)) &&
  /[."'](gen|fn)\b/.test(code) &&
  (/["']trygen["']/.test(code) ||
    modules.some((each) => typeof each !== "string" || code.includes(each)));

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

/** Babel would print `import {} from "a"` as `import "a"`, which TypeScript does not elide. */
function keepEmptyBraces({ body }: Babel.types.Program, code: string): void {
  for (const node of body) {
    if (node.type !== "ImportDeclaration" || node.specifiers.length > 0) continue;
    const blank = { type: "Identifier", name: "" } as const;
    if (/\}\s*from\s*$/.test(code.slice(Number(node.start), Number(node.source.start))))
      node.specifiers.push({ type: "ImportSpecifier", imported: blank, local: blank });
  }
}

/** The Skip for a file on which Babel's parser has thrown, or else our own code. */
function skipFor(file: string, thrown: unknown, isParsed: boolean): Skip {
  const { loc, message } = thrown as Error & { loc?: { line: number } };
  const text = message.replace(file, "unknown").replace(/^unknown( file)?: |\n[^]*/g, "");
  if (!isParsed)
    return { file, line: loc?.line ?? 1, reason: `a file that Babel cannot parse: ${text}` };
  return {
    file,
    line: 1,
    reason: `a fault in trygen's compiler, and not in this file: ${text}`,
  };
}

interface Printing {
  /** It is "chained" for a bundler that will not itself find the source map that a file already has. */
  readonly maps: "none" | "own" | "chained";
  /** Whether all code stays on its line, for a bundler whose warnings do not go by a source map. */
  readonly keepsLines?: boolean;
}

export function fileCompiler(
  babel: typeof Babel,
  options: CompilerOptions,
  { maps, keepsLines = false }: Printing,
): CompileFile {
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
    if (!mayHaveBlocks(code, file, options) || isUnderNyc()) return undefined;
    const component = COMPONENT.test(file) ? splitComponent(code) : undefined;
    let report: Report = { compiled: [], skips: [] };
    let output: Babel.BabelFileResult | null | undefined;
    visit = (program) => {
      const { modules = [] } = options;
      report = transform(program, babel.types, { file, modules, seesPackage, isLast: true });
      keepEmptyBraces(program.node, code);
      program.stop();
    };
    let ast: Babel.ParseResult | undefined;
    try {
      ast = parse(babel, component?.scripts ?? code, component?.extension ?? file);
      if (component) addMarkup(ast.program, component);
      output = babel.transformFromAstSync(ast, code, {
        ...ALONE,
        plugins,
        filename: file,
        cloneInputAst: false,
        compact: false,
        retainLines: keepsLines,
        highlightCode: false,
        sourceMaps: maps !== "none",
        inputSourceMap: (maps === "chained") as never,
      });
    } catch (thrown) {
      report = { compiled: [], skips: [skipFor(file, thrown, ast !== undefined)] };
    }
    for (const skip of report.skips) options.onSkip?.(skip);
    if (report.compiled.length === 0 || !output?.code) return undefined;
    return {
      code: component ? restoreMarkup(output.code) : output.code,
      map: JSON.stringify(output.map),
      compiled: report.compiled,
    };
  };
}
