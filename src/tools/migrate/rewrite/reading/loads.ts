// Finds the statements that load neverthrow's names as the code runs: by `await import()` or by `require`.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { Knowledge } from "./knowledge.js";
import { contains } from "./syntax.js";

export interface Load {
  readonly statement: TS.VariableStatement | TS.ImportEqualsDeclaration;
  /** How it loads. */
  readonly by: "import" | "require";
  /** Each local name that leads to neverthrow, with the export that it stands for. The module itself is "*". */
  readonly names: Map<TS.Identifier, string>;
  /** The names that it takes apart, if it does. */
  readonly pattern?: TS.ObjectBindingPattern;
}

function loaderOf(node: TS.Expression, isAwaited = false): Load["by"] | undefined {
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node))
    return loaderOf(node.expression, isAwaited);
  if (ts.isAwaitExpression(node)) return loaderOf(node.expression, true);
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression.getText();
  return callee === "require" || (callee === "import" && isAwaited) ? callee : undefined;
}

const isPlain = ({ name, propertyName, initializer, dotDotDotToken }: TS.BindingElement): boolean =>
  ts.isIdentifier(name) && ts.isIdentifier(propertyName ?? name) && !initializer && !dotDotDotToken;

function loadIn(knowledge: Knowledge, statement: TS.Node): Load | undefined {
  if (ts.isImportEqualsDeclaration(statement) && !statement.modifiers) {
    const isTheirs =
      knowledge.exportOf(knowledge.checker.getSymbolAtLocation(statement.name)) === "*";
    return isTheirs
      ? { statement, by: "require", names: new Map([[statement.name, "*"]]) }
      : undefined;
  }
  if (!ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  const [declaration, second] = statement.declarationList.declarations;
  const { name, initializer } = declaration as TS.VariableDeclaration;
  const by = initializer && !second && loaderOf(initializer);
  if (!by) return undefined;

  // In a TypeScript file, a bare `require` gives `any`. Then nothing that it loads is known, or rewritten.
  const module = knowledge.typeOf(initializer);
  const exportAt = (key: string): string | undefined => knowledge.exportOf(module.getProperty(key));
  if (ts.isIdentifier(name)) {
    const isTheirs = exportAt("ok") && /\(\s*.neverthrow.\s*\)/.test(initializer.getText());
    return isTheirs ? { statement, by, names: new Map([[name, "*"]]) } : undefined;
  }
  if (!ts.isObjectBindingPattern(name) || !name.elements.every(isPlain)) return undefined;
  const names = new Map<TS.Identifier, string>();
  for (const element of name.elements) {
    const theirs = exportAt((element.propertyName ?? element.name).getText());
    if (theirs) names.set(element.name as TS.Identifier, theirs);
  }
  return names.size > 0 ? { statement, by, names, pattern: name } : undefined;
}

export function loadsOf(source: TS.SourceFile, knowledge: Knowledge): Load[] {
  const loads: Load[] = [];
  if (!/\b(import|require)\s*\(/.test(source.text)) return loads;
  contains(source, (node) => {
    const load = loadIn(knowledge, node);
    if (load) loads.push(load);
    return false;
  });
  return loads;
}
