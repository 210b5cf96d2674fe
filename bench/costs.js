// What a library costs before it runs: the size of a bundle, and the type checker's work.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import ts from "typescript";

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
