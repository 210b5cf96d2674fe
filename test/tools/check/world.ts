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

const SHOP = `
  declare const rows: number[];
  declare function put(row?: number): AsyncEither<"down", number>;
  declare function putAll(): Promise<Either<"down", number>[]>;
  declare function start(): AsyncEither<never, number>;
`;

/** Gives each case, valid or not, some async functions too, and these declarations. */
export const inShop = (cases, more = "") =>
  cases.map((each) =>
    Array.isArray(each) ? [SHOP + more + each[0], ...each.slice(1)] : SHOP + more + each,
  );

/** Invalid cases that all get one message. */
export const all = (messageId, ...codes) => codes.map((code) => [code, messageId]);
