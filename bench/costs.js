// What a library costs before it runs: the size of a bundle, the type checker's work, and the compiler's.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, buildSync } from "esbuild";
import ts from "typescript";
import compiler from "../dist/compiler/esbuild.js";

// An empty tsconfig, since the root's maps our name to the sources.
const BUNDLE = { bundle: true, minify: true, format: "esm", write: false, tsconfigRaw: {} };

const LIBRARIES = {
  neverthrow: {
    from: "neverthrow",
    names: "ok, safeTry",
    type: "Result<A, E>",
    run: "safeTry",
    ok: "ok",
    wrap: "ok",
  },
  Either: {
    from: "trygen",
    names: "Either",
    type: "Either<E, A>",
    run: "Either.gen",
    ok: "Either.right",
    wrap: "",
  },
  Try: {
    from: "trygen",
    names: "Try",
    type: "Try<A>",
    run: "Try.gen",
    ok: "Try.success",
    wrap: "",
  },
};

/** Where a package's name resolves: ours in its own root, and a peer's here. */
const homeOf = (from) => join(import.meta.dirname, from === "trygen" ? ".." : ".");

function gzipped(from, contents) {
  const stdin = { contents, resolveDir: homeOf(from) };
  return gzipSync(buildSync({ stdin, ...BUNDLE }).outputFiles[0].text).length;
}

const oneBlock = ({ from, names, run, ok, wrap }) =>
  `import { ${names} } from "${from}"; console.log(${run}(function* () { return ${wrap}(yield* ${ok}(1)); }));`;

/** 500 blocks of three steps, each block with an error and a value type of its own. */
function instantiations({ from, names, type, run, wrap }) {
  const blocks = Array.from(
    { length: 500 },
    (_, i) => `
    interface Error${i} { _tag: "Error${i}" }
    declare function step${i}(n: number): Step<Error${i}, { n: number; key${i}: true }>;
    export const block${i} = ${run}(function* () {
      const a = yield* step${i}(1), b = yield* step${(i + 1) % 500}(a.n), c = yield* step${(i + 2) % 500}(b.n);
      return ${wrap}({ a, b, c });
    });`,
  );
  const code = `import { ${names} } from "${from}"; type Step<E, A> = import("${from}").${type}; ${blocks.join("")}`;

  const file = join(homeOf(from), "generated.ts");
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? code : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const [problem] = program.getSemanticDiagnostics();
  if (problem) throw new Error(ts.flattenDiagnosticMessageText(problem.messageText, "\n"));
  return program.getInstantiationCount();
}

console.log(
  `\n| | one block, gzipped bytes | instantiations for 500 blocks (TypeScript ${ts.version}) |\n| --- | ---: | ---: |`,
);
for (const [name, library] of Object.entries(LIBRARIES)) {
  console.log(
    `| ${name} | ${gzipped(library.from, oneBlock(library))} | ${instantiations(library)} |`,
  );
}
console.log(`| the whole main entry | ${gzipped("trygen", 'export * from "trygen";')} | |`);

/** A module of about sixty lines. Every tenth has three blocks of five steps, or with `dense`, each one. */
function moduleOf(i, dense) {
  const plain = (n) =>
    `export function f${n}(a: number, b: string): string {\n  return b.repeat(a + ${i});\n}\n`;
  const steps = [..."abcde"].map((name) => `  const ${name} = yield* find(id, ${i});\n`).join("");
  const block = (n) =>
    `export const b${n} = Either.fn(async function* (id: string) {\n${steps}  return [a, b, c, d, e];\n});\n`;
  const hasBlocks = dense || i % 10 === 0;
  return hasBlocks
    ? `import { Either } from "trygen";\n${[1, 2, 3].map(block).join("")}${Array.from({ length: 12 }, (_, n) => plain(n)).join("")}`
    : Array.from({ length: 20 }, (_, n) => plain(n)).join("");
}

/** Builds in a folder of the project, where its own name resolves. */
async function built(files, plugins) {
  const folder = join(import.meta.dirname, "../.scratch/build");
  mkdirSync(folder, { recursive: true });
  files.forEach((code, i) => writeFileSync(join(folder, `${i}.ts`), code));
  const contents = files.map((_, i) => `export * as m${i} from "./${i}.ts";`).join("\n");
  const start = performance.now();
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    ...BUNDLE,
    plugins,
  });
  return { ms: Math.round(performance.now() - start), bytes: gzipSync(outputFiles[0].text).length };
}

console.log("\n| esbuild | without the plugin | with it |\n| --- | ---: | ---: |");
for (const [name, files] of Object.entries({
  "1,000 files, 300 blocks": Array.from({ length: 1000 }, (_, i) => moduleOf(i, false)),
  "1,000 files, 3,000 blocks": Array.from({ length: 1000 }, (_, i) => moduleOf(i, true)),
  "one block": [oneBlock(LIBRARIES.Either)],
})) {
  const cells = [await built(files, []), await built(files, [compiler()])];
  console.log(
    `| ${name} | ${cells.map(({ ms, bytes }) => `${ms} ms, ${bytes} gzipped bytes`).join(" | ")} |`,
  );
}
