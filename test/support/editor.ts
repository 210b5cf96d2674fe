// TypeScript's language service, as an editor runs it on a project that has installed the package.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { folderWith } from "./project.js";

/** An instance of each of the six types. */
export const INSTANCES = {
  Try: "Try<number>",
  Either: "Either<string, number>",
  Option: "Option<number>",
  Validated: "Validated<string, number>",
  Future: "Future<number>",
  AsyncEither: "AsyncEither<string, number>",
};

export const PRELUDE = `import { ${Object.keys(INSTANCES).join(", ")} } from "trygen";
${Object.entries(INSTANCES)
  .map(([name, type]) => `declare const a${name}: ${type};`)
  .join("\n")}
`;

/** Opens a file with this text. Its `name` decides whether it gets the ESM or the CJS types. */
export function open(text, name = "a.mts") {
  const file = join(folderWith({ [name]: text }), name);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: 9, types: [] };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFileSync(path, "utf8")),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return { service, file };
}

/** What completion offers after `Try.`, `aTry.` and so on, as in "Try.gen" and "aTry.map". */
export function functionsOfTheTypes() {
  return Object.keys(INSTANCES)
    .flatMap((type) => [type, `a${type}`])
    .flatMap((owner) => {
      const text = `${PRELUDE}${owner}.`;
      const { service, file } = open(text);
      return service
        .getCompletionsAtPosition(file, text.length, {})
        .entries.filter(({ name }) => /^[a-z]\w*$/.test(name))
        .map(({ name }) => `${owner}.${name}`);
    });
}
