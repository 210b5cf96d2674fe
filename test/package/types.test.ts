import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith, prints, root, tool, tsconfig } from "../support/project.js";

const LIBRARY = `
  import { AsyncEither, Either, Future, Option, TaggedError, Try, Validated } from "trygen";
  export class NotFound extends TaggedError("NotFound")<{ id: string }> {}
  export class Denied extends TaggedError("Denied") {}
  export interface User { name: string }
  declare const found: Either<NotFound, User>;
  export const user = Either.gen(function* () {
    yield* Either.ensure(true, () => new Denied());
    return yield* found;
  });
  export const later = Try.gen(async function* () { return yield* user; });
  export const everything = { ...Try, Either, Option, Validated, Future, AsyncEither, ...user, ...later };
  export const { all, gen, traverse } = Either;
  export const { recover, toJSON, equals } = found;
  export const generic = <T extends Try<unknown>>(t: T) => [t.get(), Try.all([t])];
`;

const CONSUMER = `
  import { Either, Future, Try } from "trygen";
  import { type Denied, later, type NotFound, user, type User } from "./library.cjs";
  export const same: [Either<Denied | NotFound, User>, Future<User>] = [user, later];
  export const name: Future<string> = Try.gen(async function* () {
    return (yield* Either.right(1).flatMap(() => user)).name + (yield* later).name;
  });
`;

describe.each(["typescript-5.4", "typescript", "typescript-7"])("%s", (compiler) => {
  const tsc = (cwd, ...args) => tool(cwd, `${compiler}/bin/tsc`, ...args);

  it("passes the type tests", async () => {
    expect(await tsc(root, "-p", "type-tests")).toEqual(prints());
  });

  // Each in a program of its own, since the compiler remembers what it has compared.
  it.each(["Try<1>", "Validated<1, 2>", "Future<1>"])(
    "compares %s from two copies",
    async (type) => {
      const folder = folderWith({
        "copy.cts": 'export * from "trygen";',
        "a.mts": `import type * as a from "trygen"; import type * as b from "./copy.cjs"; (value: a.${type}): b.${type} => value;`,
        "tsconfig.json": tsconfig({ lib: ["ES2020"], skipLibCheck: true, noEmit: true }),
      });
      expect(await tsc(folder)).toEqual(prints());
    },
  );

  it("emits readable declarations, and mixes the CJS types with the ESM ones", async () => {
    const folder = folderWith({
      "library.cts": LIBRARY,
      "twin.mts": LIBRARY,
      "consumer.mts": CONSUMER,
      "tsconfig.json": tsconfig({ lib: ["ES2020"], declaration: true }),
    });
    expect(await tsc(folder)).toEqual(prints());
    const declarations = readFileSync(join(folder, "twin.d.mts"), "utf8");
    expect(declarations).toMatch(/user: Either<(Denied \| NotFound|NotFound \| Denied), User>;/);
    expect(declarations).toContain("later: Future<User>;");
  });
});
