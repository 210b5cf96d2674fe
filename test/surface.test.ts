// Every public name. One that is released can never go, so adding one is a decision.
import { join } from "node:path";
import * as trygen from "trygen";
import plugin from "trygen/eslint";
import * as json from "trygen/json";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { ALL, boom } from "./support/types.js";

const names = (...lists) => lists.join(" ").split(" ").sort();

const COMMON =
  "get getOrElse getOrElseGet getOrNull getOrUndefined getOrThrow map flatMap flatten filter orElse tap fold match exists forall contains toArray toString";
const SYNC = `${COMMON} equals toJSON`;
const TRY = "mapFailure tapFailure recover recoverWith transform failed finally rethrow";
const EITHER = "mapLeft tapLeft bimap recover recoverWith swap merge getLeft finally";
const CONCURRENT = "is fromPromise lift withTimeout all partition any race traverse retry bracket";

const SURFACE = {
  Try: [
    names(
      "gen fn is of success failure lift ensure fromNullable fromOption fromEither fromValidated bracket all traverse partition any",
    ),
    names(SYNC, TRY, "isSuccess isFailure toEither toOption"),
  ],
  Either: [
    names(
      "gen fn is right left attempt cond ensure fromNullable fromOption bracket all traverse partition any",
    ),
    names(SYNC, EITHER, "isLeft isRight toOption"),
  ],
  Option: [
    names("gen fn is some none fromNullable when all traverse any"),
    names(SYNC, "isSome isNone"),
  ],
  Validated: [
    names(
      "is valid invalid ensure fromNullable fromOption fromEither parse parseAsync all traverse",
    ),
    names(SYNC, "isValid isInvalid mapInvalid tapInvalid toEither toOption"),
  ],
  Future: [
    names(CONCURRENT, "success failure fromTry fromEither never of find foldLeft reduceLeft"),
    names(COMMON, TRY, "then toEither"),
  ],
  AsyncEither: [names(CONCURRENT, "right left fromEither attempt"), names(COMMON, EITHER, "then")],
};

const keysOf = (object) => Object.keys(object).sort();

describe("at run time", () => {
  it("the entries export these values", () => {
    expect(keysOf(trygen)).toEqual(
      names(
        ...keysOf(SURFACE),
        "NonError NoSuchElementError TimeoutError FatalError UsageError TaggedError matchTag backoff",
      ),
    );
    expect(keysOf(json)).toEqual(names("Codec Compact"));
    expect(keysOf(json.Codec)).toEqual(
      names(
        "try either option validated error array nonEmptyArray tuple struct string number boolean unknown transform",
      ),
    );
    expect(keysOf(json.Compact)).toEqual(names("try either result option validated"));
    expect(keysOf(json.Codec.string)).toEqual(names("encode stringify decode parse ~standard"));
    expect(keysOf(plugin.configs)).toEqual(["recommended"]);
    expect(keysOf(plugin.rules)).toEqual(
      names(
        "no-unused-result require-yield-star no-nested-result require-return-on-failure no-async-in-sync no-yield-in-finally",
      ),
    );
  });

  it.each(ALL)("$name has these constructors and methods", ({ name, Type, ok, no }) => {
    for (const value of [ok(1), no(boom)]) {
      const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(value)).filter(
        (key) => key !== "constructor",
      );
      expect([keysOf(Type), methods.sort()]).toEqual(SURFACE[name]);
    }
  });
});

describe("in the types", () => {
  const entries = ["index.ts", "json/index.ts"].map((file) =>
    join(import.meta.dirname, "../src", file),
  );
  const program = ts.createProgram(entries, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  });
  const checker = program.getTypeChecker();
  const exported = entries
    .flatMap((file) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
    )
    .map((symbol) => checker.getAliasedSymbol(symbol));

  const isOurs = ({ declarations }) =>
    !declarations[0].getSourceFile().fileName.includes("node_modules");
  const membersOf = (name) =>
    checker
      .getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name))
      .getProperties();
  const publicNames = (name) =>
    membersOf(name)
      .map((member) => member.name)
      .filter((key) => /^[a-z]/.test(key));

  it.each(Object.keys(SURFACE))("%s has the same", (name) => {
    expect([publicNames(`${name}Constructors`).sort(), publicNames(name).sort()]).toEqual(
      SURFACE[name],
    );
  });

  it("the cases and the helper types are these", () => {
    const typesOnly = exported
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Value))
      .map(({ name }) => name);
    expect(typesOnly.sort()).toEqual(
      names(
        "Success Failure Left Right Some None Valid Invalid Issue NonEmptyArray",
        ...keysOf(SURFACE).map((name) => `${name}Constructors ${name}Methods`),
        "AsyncMethods ReasonMethods SyncMethods AnyAsyncEither AnyEither AnyFuture AnyValidated EitherStep TryStep",
        "AbortOptions BackoffOptions Limits RetryContext RetryOptions TaskContext TraverseContext TraverseOptions",
        "Handled OnlyTags TaggedErrorClass TaggedErrorOptions TagHandlers TagOf WithoutTag WithTag",
        "Awaitable Branded ClassOf Collection ConstructorsOf ErrorOf FailingCase Literal Many ManyAsync MemberOf",
        "PayloadOf Plain PlainError ReasonOf StepReason StepValue Unhandled UseInstead ValueOf ValuesOf",
        "OutputOf SchemaResult StandardSchema CodecConstructors CompactConstructors EntryError ErrorEntry OutputsOf",
      ),
    );
  });

  it("every name and member has a doc comment", () => {
    const withMembers = exported.filter(
      ({ flags }) => flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class),
    );
    const symbols = [
      ...exported,
      ...withMembers.flatMap(({ name }) => membersOf(name)).filter(isOurs),
    ];
    // A hover on a call of an overloaded function shows the comment of the overload alone.
    const overloads = symbols
      .map((symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures())
      .filter(({ length }) => length > 1)
      .flat();
    const isBare = (signature) =>
      signature.getDocumentationComment(checker).length + signature.getJsDocTags().length === 0;
    expect(overloads.filter(isBare).map(({ declaration }) => declaration.getText())).toEqual([]);
    expect(symbols.length).toBeGreaterThan(500);
    expect(
      symbols
        .filter((symbol) => symbol.getDocumentationComment(checker).length === 0)
        .map(({ name }) => name),
    ).toEqual([]);
  });
});
