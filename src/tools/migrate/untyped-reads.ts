// Reads of `.value` and `.error` on a value that has no type. If that value is a result, they will give `undefined`.
import type TS from "typescript";
import type { Knowledge } from "./rewrite/reading/knowledge.js";
import { withoutParens } from "./rewrite/reading/syntax.js";
import { ts } from "./typescript.js";

/** Results come from calls. That leaves out `event.target.value`, `error.error` and most other reads. */
function comesFromCall(knowledge: Knowledge, expression: TS.Expression): boolean {
  const node = withoutParens(expression);
  if (ts.isAwaitExpression(node)) return comesFromCall(knowledge, node.expression);
  if (ts.isCallExpression(node))
    return !/(^JSON\.parse|\.(json|next|read))$/.test(node.expression.getText());
  const declaration =
    ts.isIdentifier(node) && knowledge.checker.getSymbolAtLocation(node)?.valueDeclaration;
  const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return !!value && value.end <= node.pos && comesFromCall(knowledge, value);
}

/** The lines of such reads in a file, counted from 0. */
export function untypedReadsIn(source: TS.SourceFile, knowledge: Knowledge): number[] {
  const lines = new Set<number>();
  function visit(node: TS.Node): void {
    const isRead =
      ts.isPropertyAccessExpression(node) &&
      /^(value|error)$/.test(node.name.text) &&
      knowledge.isAny(knowledge.receiverType(node.expression)) &&
      comesFromCall(knowledge, node.expression);
    if (isRead) lines.add(source.getLineAndCharacterOfPosition(node.name.getStart()).line);
    ts.forEachChild(node, visit);
  }
  visit(source);
  return [...lines];
}
