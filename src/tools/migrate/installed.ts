import type TS from "typescript";
import { Refusal } from "../project/refusal.js";
import { ts } from "./typescript.js";

/** Refuses to go on if a file imports this package, and the compiler cannot find its types. */
export function checkInstalled(name: string, source: TS.SourceFile, checker: TS.TypeChecker): void {
  for (const node of source.statements) {
    const specifier =
      (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
    if (
      specifier &&
      (specifier as TS.StringLiteral).text === name &&
      !checker.getSymbolAtLocation(specifier)?.declarations?.some(ts.isSourceFile)
    )
      throw new Refusal(
        `${source.fileName} imports ${name}, whose types are not installed. Install the project's dependencies first: npm install`,
      );
  }
}
