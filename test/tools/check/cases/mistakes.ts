import { asyncBlock, block, testRule } from "../tester.js";

const FOREIGN = `import type { Result, ResultAsync } from "neverthrow";
  declare function old(): Result<1, "e">; declare function oldLater(): ResultAsync<1, "e">;`;

testRule("no-nested-result", {
  valid: [
    "void find().tapLeft(() => save().tapFailure(log)); void later().finally(() => later().recover(() => 1));",
    "void find().tapLeft(() => Either.right(1)); void later().tapFailure(() => later().get());",
    "declare const sure: () => Either<never, 1>; void Either.bracket(find, find, sure);",
    "void save().map(save).flatMap((inner) => inner);",
    `${FOREIGN} function* ordinary() { return old(); } void find().map(old);`,
  ],
  invalid: [
    [
      "void find().tapLeft(() => find());",
      "dropped",
      { data: { name: "tapLeft", type: "Either" } },
    ],
    ["void later().tapFailure(async () => { return save(); });", "dropped"],
    ["void check().tapInvalid(save);", "dropped"],
    ["void later().finally(later);", "dropped"],
    ["void Future.bracket(later, later, () => later());", "dropped"],
    ["void Try.bracket(save, save, save);", "dropped"],
    ["void save().tap(save).flatMap(() => save());", "callback"],
    [FOREIGN + block("return old();"), "foreign"],
    [FOREIGN + asyncBlock("return oldLater();"), "foreign"],
  ],
});

testRule("no-unused-result", {
  valid: [
    `${FOREIGN} old(); function* ordinary() { old(); } ${block("void old(); log(() => { old(); });")}`,
  ],
  invalid: [
    [FOREIGN + block("old();"), "foreign"],
    [FOREIGN + asyncBlock("await oldLater();"), "foreign"],
  ],
});

testRule("no-iterated-result", {
  valid: ["const [value] = save().toArray(), [first] = [save()];"],
  invalid: [
    "const [error, value] = find();",
    "let value; [value] = maybe();",
    "[find()].map(([error]) => error);",
    "for (const [error] of [find()]);",
  ].map((code) => [code, "iterated"]),
});

// Forms that code has after `trygen migrate`.
testRule("no-nested-result", {
  valid: [
    "void find().tap(Try.lift(log)).tapLeft(Attempt.lift(() => log()));",
    "void find().toAsync().tap(Future.lift(log)).tapLeft(Future.lift(log));",
  ],
  invalid: [
    ["void find().tap(Either.lift(log, String));", "callback"],
    ["void find().map(Try.lift(log));", "callback"],
    ["void find().tap(Try.lift(save));", "callback"],
  ],
});

testRule("no-unused-result", {
  valid: [
    "find().mapLeft(log); await find().toAsync().map(log).mapLeft((left) => { log(left); });",
  ],
  invalid: [
    ["find().mapLeft(String);", "unused"],
    ["find().mapLeft(log).flatMap(find);", "unused"],
  ],
});
