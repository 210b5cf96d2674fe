// What a library costs before it runs: the type checker's work, and the compiler's.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import ts from "typescript";
import compiler from "../../dist/compiler/esbuild.js";
import { digits, table } from "../page.js";

// An empty tsconfig, since the root's maps our name to the sources.
const BUNDLE = { bundle: true, minify: true, format: "esm", write: false, tsconfigRaw: {} };

const LIBRARIES = {
  neverthrow: {
    from: "neverthrow",
    names: "ok, safeTry",
    type: "Result<A, E>",
    run: "safeTry",
    wrap: "ok",
  },
  Either: {
    from: "trygen",
    names: "Either",
    type: "Either<E, A>",
    run: "Either.gen",
    wrap: "",
  },
  Try: {
    from: "trygen",
    names: "Try",
    type: "Try<A>",
    run: "Try.gen",
    wrap: "",
  },
};

/** Where a package's name resolves: ours in its own root, and a peer's here. */
const homeOf = (from) => join(import.meta.dirname, from === "trygen" ? "../.." : "..");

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

export const typeChecking = () =>
  table(
    ["", `instantiations, on TypeScript ${ts.version}`],
    ...Object.entries(LIBRARIES).map(([name, library]) => [
      name,
      instantiations(library).toLocaleString("en"),
    ]),
  );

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
  const folder = join(import.meta.dirname, "../../.scratch/build");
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

export async function compilerCosts() {
  const rows = [];
  for (const [title, dense] of [
    ["1,000 files, 100 of them with three blocks", false],
    ["1,000 files, each with three blocks", true],
  ]) {
    const files = Array.from({ length: 1000 }, (_, i) => moduleOf(i, dense));
    const builds = [await built(files, []), await built(files, [compiler()])];
    rows.push([
      title,
      ...builds.map(({ ms, bytes }) => `${digits(ms / 1e3)} s, ${digits(bytes / 1e3)} kB`),
    ]);
  }
  return table(["", "without the plugin", "with it"], ...rows);
}
