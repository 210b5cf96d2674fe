// Writes dist/types: the declaration files that the entries reach, with maps that lead an editor to the source.
// There are two copies, since TypeScript tells an ES module's types from CommonJS ones by their folder.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import ts from "typescript";
import { PLUGINS, SOURCES } from "./entries.js";

const root = join(import.meta.dirname, "..");
const [esm, cjs] = ["esm", "cjs"].map((form) => join(root, "dist/types", form));

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const modules = Object.values(SOURCES);

const emitted = new Map();
const { diagnostics } = ts
  .createProgram(
    modules.map((module) => join(root, "src", `${module}.ts`)),
    {
      ...options,
      noEmit: false,
      // `npm run typecheck` does that.
      noCheck: true,
      declaration: true,
      declarationMap: true,
      emitDeclarationOnly: true,
      rootDir: join(root, "src"),
      outDir: esm,
    },
  )
  .emit(undefined, (file, text) => emitted.set(resolve(file), text));
if (diagnostics.length > 0)
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

rmSync(join(root, "dist/types"), { recursive: true, force: true });
// A Set's loop also visits what is added on the way.
const reached = new Set(modules.map((module) => join(esm, `${module}.d.ts`)));
for (const file of reached) {
  for (const name of [file, `${file}.map`]) ts.sys.writeFile(name, emitted.get(name));
  for (const { fileName } of ts.preProcessFile(emitted.get(file)).importedFiles)
    if (fileName.startsWith(".")) reached.add(join(file, "..", fileName.replace(/js$/, "d.ts")));
}

cpSync(esm, cjs, { recursive: true });
writeFileSync(join(cjs, "package.json"), '{ "type": "commonjs" }\n');

// `require` gives a plugin itself, where `import` gives it as the default export.
for (const { source } of Object.values(PLUGINS)) {
  const text = `import trygen from "./${basename(source)}.js";\nexport = trygen;\n`;
  writeFileSync(join(cjs, `${source}.d.cts`), text);
}
