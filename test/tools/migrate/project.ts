// Makes a project on disk, migrates it, and type-checks and runs it on either side of that.
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { buildSync } from "esbuild";
import * as neverthrow from "neverthrow";
import * as trygen from "trygen";
import ts from "typescript";
import { afterAll } from "vitest";
import { main } from "../../../src/tools/command/command.js";

export const root = join(import.meta.dirname, "../../..");

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "trygen-migrate-")));
afterAll(() => rmSync(scratch, { recursive: true }));

// As a declaration file, which no `rootDir` or `composite` minds.
const ours = join(scratch, "trygen.d.ts");
writeFileSync(ours, `export * from ${JSON.stringify(join(root, "src/index.js"))};`);

export const PACKAGES = {
  neverthrow: "node_modules/neverthrow",
  typescript: "node_modules/typescript",
};

export const OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  skipLibCheck: true,
  target: "ES2022",
  lib: ["ES2022", "ESNext.Disposable"],
  module: "ESNext",
  moduleResolution: "Bundler",
  jsx: "preserve",
  types: [],
  paths: { trygen: [ours] },
};

export const tsconfig = (options = {}, rest = {}) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

/** Runs the command in this process. */
export function command(args, isTTY = false) {
  const seen = { stdout: "", stderr: "" };
  const stream = (name) => ({ isTTY, write: (text) => (seen[name] += text) });
  const status = main(args, { stdout: stream("stdout"), stderr: stream("stderr") });
  return { status, ...seen };
}

/** A value with each result in it, of either library, as its side and its payload. */
async function plain(given) {
  const value = await given;
  if (value instanceof neverthrow.Ok) return { success: await plain(value.value) };
  if (value instanceof neverthrow.Err) return { failure: await plain(value.error) };
  if (trygen.Either.is(value))
    return { [value.isRight() ? "success" : "failure"]: await plain(value.merge()) };
  return Array.isArray(value) ? Promise.all(value.map(plain)) : value;
}

export function projectWith(files, packages = PACKAGES) {
  const folder = mkdtempSync(join(scratch, "case-"));
  const place = (name) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  for (const [name, content] of Object.entries({ "tsconfig.json": tsconfig(), ...files }))
    writeFileSync(place(name), content);
  for (const [name, path] of Object.entries(packages))
    symlinkSync(join(root, path), place(`node_modules/${name}`), "junction");

  return {
    folder,
    bytes: (name) => readFileSync(join(folder, name)),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    migrate: () => command(["migrate", folder, "--write"]),

    /** The type errors in the project's own files, each as "file:line: message". */
    errors() {
      const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
      const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
        join(folder, "tsconfig.json"),
        {},
        host,
      );
      const program = ts.createProgram(fileNames, options);
      return fileNames
        .map((name) => program.getSourceFile(name))
        .flatMap((source) => [
          ...program.getSyntacticDiagnostics(source),
          ...program.getSemanticDiagnostics(source),
        ])
        .map(({ file, start, messageText }) => {
          const line = file.getLineAndCharacterOfPosition(start).line + 1;
          return `${relative(folder, file.fileName)}:${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
        });
    },

    /** For each module, what its default function gives or throws, and what it has logged by then. */
    async outcomes(names) {
      const { outputFiles } = buildSync({
        entryPoints: names.map((name, i) => ({ in: join(folder, name), out: String(i) })),
        bundle: true,
        format: "cjs",
        target: "node20",
        supported: { "dynamic-import": false },
        external: ["neverthrow", "trygen"],
        tsconfigRaw: {},
        outdir: "/",
        write: false,
        logLevel: "silent",
      });
      const outcomes = [];
      for (const { text } of outputFiles) {
        const [module, logged] = [{ exports: {} }, []];
        const log = (value) => void logged.push(value);
        const require = (name) => ({ neverthrow, trygen })[name];
        new Function("module", "exports", "require", "log", text)(
          module,
          module.exports,
          require,
          log,
        );
        const outcome = await plain((async () => [module.exports.default()])()).then(
          ([value]) => ({ value }),
          (thrown) => ({ thrown }),
        );
        outcomes.push({ ...outcome, logged: await plain(logged) });
      }
      return outcomes;
    },
  };
}

const WORLD = `
import { err, ok, type Result, ResultAsync } from "neverthrow";
declare global {
  function log(value: unknown): void;
  function structuredClone<T>(value: T): T;
  const console: { log(...values: unknown[]): void };
}
export type Problem = { ids: number[] };
export const good = (n = 1): Result<number, string> => (log("good " + n), ok(n));
export const bad = (n = 1): Result<number, string> => (log("bad " + n), err("e" + n));
export const wait = async <T>(value: T, ticks = 0): Promise<T> => {
  for (let i = 0; i < ticks; i++) await null;
  return value;
};
export const goodLater = (n = 1): ResultAsync<number, string> => new ResultAsync(wait(good(n)));
export const badLater = (n = 1, ticks = 0): ResultAsync<number, string> => new ResultAsync(wait(bad(n), ticks));
export const boom = (_?: unknown): number => {
  throw "boom";
};
`;

const importsOf = (code, names, from) => {
  const used = names
    .split(" ")
    .filter((name) =>
      new RegExp(`(?<![\\w.$"]|\\? )${name}\\b|(\\.\\.\\.|\\? )${name}\\b`).test(code),
    );
  return used.length > 0 ? `import { ${used.join(", ")} } from "${from}";\n` : "";
};

/** A module whose default function has this body, and which imports what that mentions. */
const moduleOf = (body) =>
  importsOf(
    body,
    "Err Ok Result ResultAsync err errAsync fromAsyncThrowable fromPromise fromSafePromise fromThrowable ok okAsync safeTry",
    "neverthrow",
  ) +
  importsOf(body, "Problem bad badLater boom good goodLater wait", "./world") +
  `export default async function () {\n${body}\n}\n`;

/** Migrates all the bodies as one project, and gives each one's text, type errors and outcome, before and after. */
export async function migrateAll(bodies, more = {}) {
  const names = bodies.map((_, i) => `case${i}.ts`);
  const files = Object.fromEntries(names.map((name, i) => [name, moduleOf(bodies[i])]));
  const project = projectWith({ "world.ts": WORLD, ...more, ...files });
  const look = async () => {
    const errors = project.errors();
    return (await project.outcomes(names)).map((outcome, i) => ({
      text: project.read(names[i]),
      errors: errors.filter((error) => error.startsWith(`${names[i]}:`)),
      outcome,
    }));
  };
  const before = await look();
  const report = project.migrate();
  const after = await look();
  return { project, report, cases: before.map((each, i) => ({ before: each, after: after[i] })) };
}
