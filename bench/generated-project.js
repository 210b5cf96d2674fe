// A project that uses neverthrow in most of its lines, for the commands to work on.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
// Here, neverthrow and typescript resolve.
export const folder = join(import.meta.dirname, ".scratch");

const service = (n) => `
export interface Row${n} { id: number; name: string; key${n}: true }
export class Missing${n} extends Error { readonly _tag = "Missing${n}"; }

export function check${n}(row: Row${n}): Result<Row${n}, Missing${n}> {
  return row.id > 0 ? ok(row) : err(new Missing${n}());
}

export const load${n} = (find: () => Promise<Row${n}>): ResultAsync<Row${n}, Missing${n}> =>
  ResultAsync.fromPromise(find(), () => new Missing${n}())
    .andThen(check${n})
    .map((row) => ({ ...row, name: row.name.trim() }));

export const both${n} = (find: () => Promise<Row${n}>) =>
  safeTry(async function* () {
    const [a, b] = [yield* load${n}(find), yield* load${n}(find)];
    if (a.id === b.id) return err("same" as const);
    return ok({ a, b });
  });

export function names${n}(rows: Row${n}[]): string[] {
  const all = Result.combine(rows.map(check${n}));
  if (all.isErr()) throw all.error;
  return all.value.map((row) => row.name).filter((name) => name.length > 0);
}
`;

/** Files of a hundred lines each. */
export function generate(lines) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const compilerOptions = {
    strict: true,
    target: "ES2022",
    module: "NodeNext",
    types: [],
    skipLibCheck: true,
    paths: { trygen: [join(root, "dist/types/esm/index.d.ts")] },
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, "result.ts"), 'export * from "neverthrow";\n');
  const head = 'import { err, ok, Result, ResultAsync, safeTry } from "./result.js";';
  for (let i = 0; i < lines / 100; i++)
    writeFileSync(
      join(folder, `${i}.ts`),
      head + [0, 1, 2, 3].map((n) => service(4 * i + n)).join(""),
    );
}
