// Gets TypeScript's own tree and checker from typescript-eslint's parser.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { ParserServicesWithTypeInformation, TSESLint } from "@typescript-eslint/utils";
import type TS from "typescript";
import { File } from "../check/file.js";
import { is } from "../check/syntax/kinds.js";
import { ancestorsOf, everythingIn } from "../check/syntax/nodes.js";
import { compilerApiChecker } from "../project/checkers/compiler-api.js";
import { Types } from "../check/types/types.js";

export type Context = Readonly<TSESLint.RuleContext<string, []>>;

/** The peer ranges are `*`, so that an old linter never blocks an install. The versions are checked here. */
export function servicesOf({
  id,
  sourceCode,
}: Pick<Context, "id"> & Partial<Context>): ParserServicesWithTypeInformation {
  const services = sourceCode?.parserServices;
  if (sourceCode && !services?.program) {
    throw new Error(
      `${id} needs type information. Lint this file with typescript-eslint's parser, and in parserOptions ` +
        "set projectService: true, or project: true before typescript-eslint 8.",
    );
  }
  if (!services || !("getTypeAtLocation" in services))
    throw new Error(`${id} needs ESLint 8.40 and typescript-eslint 6, or later. Upgrade them.`);
  return services as ParserServicesWithTypeInformation;
}

let latestCompiler: typeof TS | undefined;

/**
 * The parser does not say which copy of TypeScript it uses, and a project can have several. It has
 * loaded that copy, though, so it is the loaded module whose source files are of the same class.
 */
function compilerOf(source: TS.SourceFile): typeof TS {
  const madeIt = (module: Partial<typeof TS> | undefined): boolean =>
    module?.createSourceFile?.("", "", source.languageVersion).constructor === source.constructor;
  if (latestCompiler && madeIt(latestCompiler)) return latestCompiler;

  const require = createRequire(resolve(source.fileName));
  const loaded = Object.keys(require.cache)
    .filter((path) => /[\\/](typescript|tsserverlibrary)\.js$/.test(path))
    .map((path) => require.cache[path]?.exports as typeof TS);
  // A test runner may hide what is loaded.
  latestCompiler = loaded.find(madeIt) ?? (require("typescript") as typeof TS);
  return latestCompiler;
}

const files = new WeakMap<object, File>();

/** The file that is being linted, which all our rules share. */
export function fileOf(context: Context): File {
  const { sourceCode } = context;
  const known = files.get(sourceCode);
  if (known) return known;

  const { program, esTreeNodeToTSNodeMap } = servicesOf(context);
  const source = esTreeNodeToTSNodeMap.get(sourceCode.ast);
  const ts = compilerOf(source);
  const file = new File(source, new Types(compilerApiChecker(ts, program)), ts.SyntaxKind);
  files.set(sourceCode, file);
  return file;
}

/** Where a node is in the text that ESLint has. */
export function rangeOf(context: Context, node: TS.Node): [start: number, end: number] {
  const shift = node.getSourceFile().text === context.sourceCode.text ? 0 : shiftOf(context, node);
  return [node.getStart() + shift, node.end + shift];
}

/** Of a Vue component, TypeScript gets only the script. A name nearby is in both trees, and shows where that is. */
function shiftOf(context: Context, node: TS.Node): number {
  const { tsNodeToESTreeNodeMap: twins } = servicesOf(context);
  for (const around of [node, ...ancestorsOf(node)]) {
    const name = everythingIn(around).find((each) => is(each, "Identifier") && twins.has(each));
    if (name) return twins.get(name).range[0] - name.getStart();
  }
  return 0;
}
