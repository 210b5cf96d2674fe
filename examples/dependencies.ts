// Reports the installed version of each dependency of a project: npm start <folder>
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { Either, Future, Try } from "trygen";

type Fields = Record<string, unknown>;

const SECTIONS = ["dependencies", "devDependencies", "optionalDependencies"];

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Decodes UTF-8, or the UTF-16 that PowerShell writes, and drops a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** A sync block. Its failures are named in its type: Either<string, …>. */
const parseManifest = Either.fn(function* (text: string) {
  const manifest = yield* Either.attempt(
    (): unknown => JSON.parse(text),
    (error) => `not valid JSON (${String(error)})`,
  );
  if (!isObject(manifest)) return yield* Either.left("not a JSON object");

  const names = new Set<string>();
  for (const section of SECTIONS) {
    const entries = manifest[section] ?? {};
    if (!isObject(entries)) return yield* Either.left(`"${section}" is not an object`);
    for (const name of Object.keys(entries)) names.add(name);
  }
  return { version: manifest.version, names: [...names].sort() };
});

const isMissing = (error: unknown): boolean =>
  isObject(error) && (error.code === "ENOENT" || error.code === "ENOTDIR");

function readManifest(folder: string): Future<{ version: unknown; names: string[] }> {
  const file = join(folder, "package.json");
  const explain = (problem: string, cause?: Error): Error =>
    new Error(`${file}: ${problem.replace(/\s+/g, " ")}`, { cause });

  return Future.of(() => readFile(file))
    .mapFailure((error) =>
      explain(isMissing(error) ? "not found; name a project's folder" : error.message, error),
    )
    .flatMap((bytes) => Try.fromEither(parseManifest(decode(bytes)).mapLeft(explain)));
}

/** An async block. The first Failure, or a throw, ends it. */
const report = (folder: string): Future<string[]> =>
  Try.gen(async function* () {
    const { names } = yield* readManifest(folder);
    const lines: string[] = [];
    for (const name of names) {
      const status = await readManifest(join(folder, "node_modules", name)).fold(
        (error) => (isMissing(error.cause) ? "not installed" : error.message),
        ({ version }) => (typeof version === "string" ? version : "installed, with no version"),
      );
      lines.push(`${name.padEnd(32)} ${status}`);
    }
    return lines;
  });

await report(resolve(process.argv[2] ?? ".")).match({
  Success: (lines) => {
    console.log(lines.join("\n") || "No dependencies.");
  },
  Failure: (error) => {
    console.error(error.message);
    process.exitCode = 1;
  },
});
