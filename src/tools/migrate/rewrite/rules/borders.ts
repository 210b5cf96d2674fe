// Where a dependency gives or takes neverthrow's results, which stay neverthrow's.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { File, Rule } from "../writing/file.js";
import { methodCalledOn, withParens } from "../reading/syntax.js";

/** The declaration of what a call or a read of a member gives, if that is a dependency's. */
function foreignSource(file: File, node: TS.Node): TS.Declaration | undefined {
  const { knowledge } = file;
  const isRead =
    ts.isPropertyAccessExpression(node) ||
    (ts.isIdentifier(node) &&
      ts.isExpression(node.parent) &&
      (node.parent as { name?: unknown }).name !== node);
  if (
    !ts.isCallExpression(node) &&
    !(isRead && !(ts.isCallExpression(node.parent) && node.parent.expression === node))
  )
    return undefined;
  const symbol = ts.isCallExpression(node)
    ? undefined
    : knowledge.checker.getSymbolAtLocation(node);
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias
      ? knowledge.checker.getAliasedSymbol(symbol)
      : symbol;
  const declaration = ts.isCallExpression(node)
    ? knowledge.checker.getResolvedSignature(node)?.declaration
    : target?.valueDeclaration;
  return declaration && knowledge.isDependency(declaration) ? declaration : undefined;
}

/** Whether a written type has a result in it, or gives one. A type parameter that stands for one does not count. */
function mentionsResult(file: File, node: TS.Node | undefined): boolean {
  const { knowledge } = file;
  if (!node) return false;
  const isResult =
    (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node)) &&
    knowledge.cases(knowledge.awaited(knowledge.typeOf(node))).length > 0;
  return isResult || !!ts.forEachChild(node, (child) => mentionsResult(file, child));
}

/** What an earlier run has made of a dependency's result. */
function isConverted(node: TS.Node): boolean {
  const [name, call] = methodCalledOn(node);
  return (
    (name === "match" || name === "then") &&
    /Either\.right\(value\)/.test(call?.arguments[0]?.getText() ?? "")
  );
}

export const borders: Rule = (file, node) => {
  const { knowledge, names } = file;
  if (!knowledge.hasForeignResults) return undefined;
  if (
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    isConverted(node.expression.expression) &&
    foreignSource(file, node.expression.expression)
  ) {
    const { expression: access } = node;
    for (const word of node.getText().match(/[\w$]+/g) ?? [])
      if (!names.imported(word)) names.kept.add(word);
    return file.text(access.expression, borders) + file.slice(access.expression.end, node.end);
  }
  const declaration = foreignSource(file, node) as Partial<TS.SignatureDeclaration> | undefined;
  if (!declaration) return undefined;
  const takes =
    ts.isCallExpression(node) &&
    declaration.parameters?.some((each) => mentionsResult(file, each.type));
  const gives =
    (ts.isCallExpression(node) || knowledge.typeOf(node).getCallSignatures().length === 0) &&
    mentionsResult(file, declaration.type);
  if (!takes && !gives) return undefined;

  const inner = file.text(node, borders);
  const text = takes
    ? file.todo(
        inner,
        "This dependency takes neverthrow's results. Convert ours with the adapters in trygen's migration guide.",
      )
    : inner;
  if (!gives || ts.isExpressionStatement(withParens(node).parent)) return text;
  const type = knowledge.typeOf(node);
  const isSure = !ts.isOptionalChain(node) && type === knowledge.checker.getNonNullableType(type);
  const match = (): string =>
    `.match((value) => ${names.value("Either")}.right(value), (error) => ${names.value("Either")}.left(error))`;
  if (isSure && knowledge.isOnly(type, "Ok", "Err")) return text + match();
  if (isSure && knowledge.isOnly(type, "ResultAsync"))
    return `${names.value("AsyncEither")}.fromEither(${text}${match()})`;
  if (
    isSure &&
    knowledge.cases(type).length === 0 &&
    knowledge.isOnly(knowledge.awaited(type), "Ok", "Err")
  )
    return `${text}.then((result) => result${match()})`;
  return file.todo(
    text,
    "This dependency gives neverthrow's results. Convert them with the adapters in trygen's migration guide.",
  );
};
