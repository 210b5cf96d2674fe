// Writes dist/types: a declaration file for each module, with a map that leads an editor to the source.
// There are two copies, since TypeScript tells an ES module's types from CommonJS ones by their folder.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const root = join(import.meta.dirname, "..");
const [esm, cjs] = ["esm", "cjs"].map((form) => join(root, "dist/types", form));

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const entries = Object.values(options.paths).map(([path]) => join(root, path));

rmSync(join(root, "dist/types"), { recursive: true, force: true });
const { diagnostics } = ts
  .createProgram(entries, {
    ...options,
    noEmit: false,
    // `npm run typecheck` does that.
    noCheck: true,
    declaration: true,
    declarationMap: true,
    emitDeclarationOnly: true,
    rootDir: join(root, "src"),
    outDir: esm,
  })
  .emit();
if (diagnostics.length > 0)
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

cpSync(esm, cjs, { recursive: true });
writeFileSync(join(cjs, "package.json"), '{ "type": "commonjs" }\n');

// `require` gives a plugin itself, where `import` gives it as the default export.
for (const [folder, name] of [
  ["tools/eslint", "index"],
  ["tools/compiler/plugins", "babel"],
  ["tools/compiler/plugins", "esbuild"],
  ["tools/compiler/plugins", "vite"],
]) {
  const text = `import trygen from "./${name}.js";\nexport = trygen;\n`;
  writeFileSync(join(cjs, folder, `${name}.d.cts`), text);
}
