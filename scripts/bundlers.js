// Production builds by the three bundlers that choose the `production` condition, each as it comes.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const peer = createRequire(join(import.meta.dirname, "../test/peers/package.json"));

/** The programs whose size is promised. */
export const PROGRAMS = {
  "a usual first program": `
    import { AsyncEither, Either, TaggedError } from "trygen";
    class Down extends TaggedError("Down") {}
    Either.gen(async function* () {
      return yield* AsyncEither.fromPromise(Promise.resolve(1), (cause) => new Down({ cause }));
    }).then(console.log);`,
  "one sync block": `
    import { Either } from "trygen";
    console.log(Either.gen(function* () { return yield* Either.right(1); }));`,
};

const BUNDLERS = {
  async Vite(root, input) {
    const { build } = await import("vite");
    const options = { write: false, modulePreload: false, rolldownOptions: { input } };
    const { output } = await build({ root, configFile: false, logLevel: "error", build: options });
    return output[0].code;
  },

  webpack: (context, entry) =>
    new Promise((resolve, reject) => {
      const output = { path: context, filename: "webpack.out.js" };
      peer("webpack")({ mode: "production", context, entry, output }, (error, stats) => {
        if (error || stats.hasErrors()) reject(error ?? new Error(stats.toString("errors-only")));
        else resolve(readFileSync(join(context, output.filename), "utf8"));
      });
    }),

  async Rollup(_, input) {
    const plugins = [peer("@rollup/plugin-node-resolve").nodeResolve()];
    const { output } = await (await peer("rollup").rollup({ input, plugins })).generate({});
    return (await peer("terser").minify(output[0].code, { module: true })).code;
  },
};

export const BUNDLER_NAMES = Object.keys(BUNDLERS);

/** The minified bundle of a program, built in a folder from which "trygen" resolves. */
export async function bundleWith(bundler, folder, program) {
  const input = join(folder, "program.js");
  writeFileSync(input, program);
  // Vite and Rollup go by this, and a test runner has set it otherwise.
  const { NODE_ENV = "" } = process.env;
  process.env.NODE_ENV = "production";
  try {
    return await BUNDLERS[bundler](folder, input);
  } finally {
    process.env.NODE_ENV = NODE_ENV;
  }
}
