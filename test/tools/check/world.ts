// What the cases of every rule take for granted.
import { join } from "node:path";

export const project = join(import.meta.dirname, "project");

export const PRELUDE = `
import { AsyncEither, Either, Future, Option, Try, Try as Attempt, Validated } from "trygen";
declare const flag: boolean;
declare function save(): Try<number>;
declare function find(): Either<"gone" | TypeError, number>;
declare function later(): Future<number>;
declare function promised(): Promise<Try<number>>;
declare function maybe(): Option<number>;
declare function check(): Validated<string, number>;
declare function log(...what: unknown[]): void;
declare const fake: { _tag: "Success"; map(f: () => unknown): typeof fake; gen(body: () => unknown): void };
`;

export const block = (code, type = "Try") => `void ${type}.gen(function* () { ${code} });`;
export const asyncBlock = (code, type = "Try") =>
  `void ${type}.gen(async function* () { ${code} });`;
