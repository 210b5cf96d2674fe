// Gets TypeScript's own tree and checker from typescript-eslint's parser.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { ParserServicesWithTypeInformation } from "@typescript-eslint/utils";
import type TS from "typescript";
import { File } from "../check/file.js";
import { is } from "../check/syntax/kinds.js";
import { ancestorsOf, everythingIn } from "../check/syntax/nodes.js";
import { compilerApiChecker } from "../project/checkers/compiler-api.js";
import { Types } from "../check/types/types.js";
import type { Context, LintedFile } from "./linted-file.js";

/** The parser's types, if it has any. The peer ranges are `*`, so that an old linter never blocks an install, and are checked here. */
export function servicesOf({
  id,
  sourceCode,
}: Pick<Context, "id"> & Partial<Context>): ParserServicesWithTypeInformation | undefined {
  const services = sourceCode?.parserServices;
  if (sourceCode && !services?.program) return undefined;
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

export function parsedFile(
  { sourceCode }: Context,
  {
    program,
    esTreeNodeToTSNodeMap,
    tsNodeToESTreeNodeMap: twins,
  }: ParserServicesWithTypeInformation,
): LintedFile {
  const source = esTreeNodeToTSNodeMap.get(sourceCode.ast);
  const ts = compilerOf(source);

  /** Of a Vue component, TypeScript gets only the script. A name nearby is in both trees, and shows where that is. */
  function shiftOf(node: TS.Node): number {
    if (source.text === sourceCode.text) return 0;
    for (const around of [node, ...ancestorsOf(node)]) {
      const name = everythingIn(around).find((each) => is(each, "Identifier") && twins.has(each));
      if (name) return twins.get(name).range[0] - name.getStart();
    }
    return 0;
  }

  return {
    file: new File(source, new Types(compilerApiChecker(ts, program)), ts.SyntaxKind),
    shiftOf,
  };
}
