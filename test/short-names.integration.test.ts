// The bundlers' build renames every property that has one of these names. That is safe only if no
// user, no engine and no other copy of the package has a property that is meant by it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { SHORT_NAMES } from "../scripts/short-names.js";

const root = join(import.meta.dirname, "..");
const files = readdirSync(join(root, "src"), { recursive: true })
  .filter((file) => file.endsWith(".ts") && !/^(eslint|compiler|migrate|command)/.test(file))
  .map((file) => join(root, "src", file));
const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const program = ts.createProgram(
  files,
  ts.parseJsonConfigFileContent(config, ts.sys, root).options,
);
const checker = program.getTypeChecker();
const sources = files.map((file) => program.getSourceFile(file));

/** The names of the members of all that the entries export, and of what copies share. */
function publicNames() {
  const names = new Set();
  const seen = new Set();
  const visit = (node) => {
    if (seen.has(node) || ts.isBlock(node) || !sources.includes(node.getSourceFile())) return;
    seen.add(node);
    // Of a Kind, another copy reads only the name.
    if (node.getText().startsWith("Pick<Kind,")) return;
    if ((ts.isTypeElement(node) || ts.isClassElement(node)) && node.name) names.add(node.name.text);
    if (ts.isTypeReferenceNode(node)) declarationsOf(node.typeName).forEach(visit);
    if (ts.isExpressionWithTypeArguments(node)) declarationsOf(node.expression).forEach(visit);
    ts.forEachChild(node, visit);
  };
  for (const source of sources.filter(({ fileName }) => /\/(index|tracer)\.ts$/.test(fileName)))
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(source)))
      resolved(symbol).declarations.forEach(visit);
  return names;
}

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const declarationsOf = (name) => resolved(checker.getSymbolAtLocation(name)).declarations ?? [];

/** The names that the library reads from objects that it has not declared, or writes as strings. */
function foreignNames() {
  const names = new Set();
  const read = (holder, { text }) => {
    // A computed key has no text.
    if (!text) return;
    const type = checker.getApparentType(checker.getTypeAtLocation(holder).getNonNullableType());
    const declarations = type.getProperty(text)?.declarations ?? [];
    if (!declarations.some((each) => sources.includes(each.getSourceFile()))) names.add(text);
  };
  const visit = (node) => {
    if (ts.isPropertyAccessExpression(node)) read(node.expression, node.name);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken)
      read(node.parent, node.propertyName ?? node.name);
    if (ts.isStringLiteral(node) && !ts.isLiteralTypeNode(node.parent)) names.add(node.text);
    ts.forEachChild(node, visit);
  };
  sources.forEach(visit);
  return names;
}

const shortenedOf = (names) => Object.keys(SHORT_NAMES).filter((name) => names.has(name));

describe("a name that the build shortens", () => {
  it("is in no public type, and in nothing that copies share", () => {
    const names = publicNames();
    expect([...names]).toEqual(expect.arrayContaining(["flatMap", "join", "close", "hop"]));
    expect(shortenedOf(names)).toEqual([]);
  });

  it("is never read from another's object, nor written as a string", () => {
    const names = foreignNames();
    expect([...names]).toEqual(expect.arrayContaining(["aborted", "sqlState", "onAbort"]));
    expect(shortenedOf(names)).toEqual([]);
  });

  it("gets a short name that no other has", () => {
    const short = Object.values(SHORT_NAMES);
    expect(new Set(short).size).toBe(short.length);
  });
});
