// What each TypeScript says of a newcomer's mistakes.
import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { join } from "node:path";
import { folderWith, tool, tsconfig } from "../support/project.js";

const PRELUDE = `import { AsyncEither, Either, Future, matchTag, Option, TaggedError, Try } from "trygen";
import { Codec } from "trygen/json";
class Late extends TaggedError("Late") {}
class Gone extends TaggedError("Gone")<{ id: string }> {}
class Denied extends TaggedError("Denied") {}
interface User { name: string }
declare const find: () => Either<Gone, User>, fetchUser: () => AsyncEither<Gone, User>, allow: () => AsyncEither<Denied, void>, check: () => Either<Denied, void>;
declare const promised: () => Promise<Either<Gone, User>>, plain: () => Promise<User>, error: Gone | Denied, parsed: Try<User>, future: Future<User>;`;

/** A mistake, the most lines that its message may have, and words that it must have. */
const MISTAKES = [
  [
    "Codec.reply([Gone, Late], Codec.string).encode(Either.left(error));",
    9,
    "Type 'Denied' is not assignable",
  ],
  [
    "(): AsyncEither<Gone, User> => Either.gen(async function* () { yield* allow(); return yield* fetchUser(); });",
    4,
    "Denied",
  ],
  [
    "(): Either<Gone, User> => Either.gen(function* () { yield* check(); return yield* find(); });",
    5,
    "Denied",
  ],
  [
    "const f: () => AsyncEither<Gone, User> = Either.fn(async function* () { yield* allow(); return yield* fetchUser(); });",
    4,
    "Denied",
  ],
  ["Either.fn(async function* () { yield fetchUser(); });", 3, "yield* result, with the star"],
  ["Try.gen(1, function* () { yield find(); });", 3, "with the star"],
  ["Option.gen(function* () { yield* find(); });", 3, "toOption()"],
  ["matchTag(error, { Gone: () => 1, Denied: () => 1, Gnoe: () => 2 });", 2, "Gnoe"],
  ["matchTag(error, { Denied: () => 1, Gnoe: () => 2 });", 2, "Gnoe"],
  ["matchTag(error, { Gone: () => 1, Gnoe: () => 2 }, () => 3);", 3, "No error has the tag Gnoe"],
  ["matchTag(error, { Gone: () => 1 });", 2, "'Denied' is missing"],
  ["Either.gen(function* () { return yield* fetchUser(); });", 1, "AsyncEither"],
  ["Either.gen(async function* () { return yield* promised(); });", 1, "Promise<"],
  ["fetchUser().isRight();", 1, "AsyncEither"],
  ["(): Either<Gone, User> => fetchUser();", 2, "AsyncEither"],
  ["(): Either<Gone, User> => find().map(() => find());", 5, "Either<Gone, Either<"],
  ["find().flatMap((user) => user.name);", 4, "not assignable to type"],
  ["fetchUser().flatMap((user) => user.name);", 4, "not assignable to type"],
  ["find().flatMap(() => fetchUser());", 4, "'AnyEither'"],
  ["parsed.flatMap(() => find());", 5, "'Try<unknown>'"],
  ["(): Either<User, Gone> => find();", 4, "'Either<User, Gone>'"],
  ["(): AsyncEither<User, Gone> => fetchUser();", 2, "'AsyncEither<User, Gone>'"],
  [
    "(): Either<Gone, User> => Either.gen(function* () { return Either.right(yield* find()); });",
    5,
    "Either<Gone, Either<",
  ],
  ["Either.gen(async () => find());", 3, "Pass a function*"],
  ['find().recover("Gnoe", () => 1);', 3, "Gnoe"],
  ['find().recover(["Gone", "Gnoe"], () => 1);', 4, "tags that the reason"],
  ["Either.stream(function* () { return 1; });", 3, "returns no value"],
  ["Either.gen(function* () { yield find(); });", 3, "yield* result, with the star"],
  ["find().orElse((_: Gone) => find());", 4, "too few arguments"],
  ["Future.all({ future, plain: plain() });", 1, "fromPromise"],
  ["AsyncEither.all([plain()].slice());", 3, "fromPromise"],
  ["AsyncEither.any([fetchUser(), plain()]);", 1, "fromPromise"],
  ["Future.all([future, plain()]);", { "typescript-5.4": 7, others: 3 }, "fromPromise"],
  [
    "AsyncEither.accumulate([fetchUser(), plain()]);",
    { "typescript-5.4": 7, others: 3 },
    "fromPromise",
  ],
  // Each of these takes from 9 to 17 lines without its method's overloads that are never chosen.
  ["find().flatMap(() => parsed);", 5, "'AnyEither'"],
  ["find().orElse(() => parsed);", 5, "'AnyEither'"],
  ["parsed.orElse(() => find());", 5, "'Try<unknown>'"],
  ["fetchUser().flatMap(() => plain());", 9, "'Promise<User>'"],
  ["fetchUser().orElse(() => plain());", 9, "'Promise<User>'"],
  ["future.flatMap(() => plain());", 9, "'Promise<User>'"],
  ["future.orElse(() => plain());", 9, "'Promise<User>'"],
  ["find().recover(Gone, (_: Denied) => 1);", 7, "Denied"],
  ["fetchUser().recover(Gone, (_: Denied) => 1);", 7, "Denied"],
  ["parsed.recover(Gone, (_: Denied) => 1);", 7, "Denied"],
  ["future.recover(Gone, (_: Denied) => 1);", 7, "Denied"],
  ["find().recoverWith(Gone, () => fetchUser());", 4, "'AnyEither'"],
  ["fetchUser().recoverWith(Gone, () => future);", 4, "'Future<User>'"],
  ["parsed.recoverWith(Gone, (_: Denied) => parsed);", 7, "Denied"],
  ["future.recoverWith(Gone, (_: Denied) => parsed);", 7, "Denied"],
  ["Try.stream(async function* () { return 1; });", 3, "returns no value"],
];

describe.each(["typescript-5.4", "typescript", "typescript-7"])("%s", (compiler) => {
  let errors;
  beforeAll(async () => {
    const files = Object.fromEntries(
      MISTAKES.map(([code], i) => [`m${i}.ts`, `${PRELUDE}\n${code}`]),
    );
    const folder = folderWith({
      ...files,
      "tsconfig.json": tsconfig({ noEmit: true, skipLibCheck: true }),
    });
    errors = (await tool(folder, `${compiler}/bin/tsc`)).stdout.trimEnd().split(/\n(?=\S)/);
  });

  it.each(MISTAKES.map((row, i) => [...row, i]))(
    "is short and clear on %s",
    (_, lines, words, i) => {
      const message = errors.filter((error) => error.startsWith(`m${i}.ts`)).join("\n");
      expect(message).toContain(words);
      expect(message.split("\n").length, message).toBeLessThanOrEqual(
        lines[compiler] ?? lines.others ?? lines,
      );
    },
  );
});

it("the hover of a matchTag call is the union itself", () => {
  const code = `${PRELUDE} const status = matchTag(error, { Gone: () => 1, Denied: () => "no" });`;
  const file = join(folderWith({ "a.ts": code }), "a.ts");
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const [{ name }] = program.getSourceFile(file).statements.at(-1).declarationList.declarations;
  const checker = program.getTypeChecker();
  expect(checker.typeToString(checker.getTypeAtLocation(name))).toMatch(
    /^(string|"no"|number|1) \| (string|"no"|number|1)$/,
  );
});

it.each(["typescript", "typescript-7"])(
  "in a route of Hono, %s names a missing tag in two lines",
  async (compiler) => {
    const handlers = "{ Gone: ({ id }) => c.json({ id }, 404) }";
    const code = `import { Hono } from "hono"; ${PRELUDE}
    new Hono().post("/", (c) => fetchUser().flatTap(allow).fold((e) => matchTag(e, ${handlers}), (user) => c.json(user)));`;
    const folder = folderWith(
      { "a.ts": code, "tsconfig.json": tsconfig({ noEmit: true, skipLibCheck: true }) },
      ["hono"],
    );
    const { stdout } = await tool(folder, `${compiler}/bin/tsc`);
    expect(stdout).toContain("'Denied' is missing");
    expect(stdout.trimEnd().split("\n").length).toBeLessThanOrEqual(2);
    expect(stdout.length).toBeLessThan(800);
  },
);
