// Every public name. One that is released can never go, so adding one is a decision.
import { join } from "node:path";
import * as trygen from "trygen";
import plugin from "trygen/eslint";
import * as json from "trygen/json";
import * as otel from "trygen/otel";
import * as runtime from "trygen/runtime";
import * as testing from "trygen/testing";
import ts from "typescript";
import { describe, expect, it, vi } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { RELEASED } from "./support/released.js";
import { RELEASED_IN_0_2 } from "./support/released-0.2.0.js";
import { RELEASED_IN_0_3 } from "./support/released-0.3.0.js";
import { RELEASED_IN_0_4 } from "./support/released-0.4.0.js";
import { RELEASED_IN_0_5 } from "./support/released-0.5.0.js";
import { ALL, boom } from "./support/types.js";

/** The names that have come since the last release, under the same headings. */
const ADDED = {
  values: "panic",
  types: "ItemSource",
  rules: "no-vacuous-assertion no-misread-result no-ignored-option",
};

const names = (heading) =>
  [RELEASED, RELEASED_IN_0_2, RELEASED_IN_0_3, RELEASED_IN_0_4, RELEASED_IN_0_5, ADDED]
    .flatMap((list) => list[heading]?.split(" ") ?? [])
    .sort();
const surfaceOf = (type) => [names(`${type} constructors`), names(`${type} methods`)];
const keysOf = (object) => Object.keys(object).sort();

describe("at run time", () => {
  it.each(
    Object.entries({
      entries: manifest.exports,
      values: trygen,
      json,
      otel,
      testing,
      runtime,
      "a block's runtime": runtime.eitherBlock,
      Codec: json.Codec,
      Compact: json.Compact,
      "a codec": json.Codec.string,
      configs: plugin.configs,
      rules: plugin.rules,
    }),
  )("the names under %s are the released ones and the added ones", (heading, object) => {
    expect(keysOf(object)).toEqual(names(heading));
  });

  it.each(ALL)("$name has these constructors and methods", ({ name, Type, ok, no }) => {
    for (const value of [ok(1), no(boom)]) {
      const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(value)).filter(
        (key) => key !== "constructor",
      );
      expect([keysOf(Type), methods.sort()]).toEqual(surfaceOf(name));
    }
  });
});

it("the constructors are plain objects, which a test can spy on", () => {
  const spy = vi.spyOn(trygen.Either, "gen").mockReturnValueOnce("spied");
  expect(trygen.Either.gen()).toBe("spied");
  spy.mockRestore();
});

describe("in the types", () => {
  const entries = [
    "index.ts",
    "json/index.ts",
    "otel/index.ts",
    "testing/index.ts",
    "runtime/index.ts",
  ].map((file) => join(import.meta.dirname, "../src", file));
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
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );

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

  it.each(ALL)("$name has the same", ({ name }) => {
    expect([publicNames(`${name}Constructors`).sort(), publicNames(name).sort()]).toEqual(
      surfaceOf(name),
    );
  });

  it("the cases and the helper types are these", () => {
    const typesOnly = exported
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Value))
      .map(({ name }) => name);
    expect(typesOnly.sort()).toEqual(names("types"));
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
