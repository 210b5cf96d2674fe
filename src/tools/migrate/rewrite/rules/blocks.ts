// `safeTry`, and the steps and the `return`s of its body.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { File, Rule } from "../writing/file.js";
import { contains, ownNodes, withinFunction, withoutParens } from "../reading/syntax.js";
import { resultType } from "./types.js";

/** The bodies whose `return`s give values from now on. The others go on returning results, and are flattened. */
const unwrapped = new WeakSet<TS.Node>();

const isAsync = (body: TS.Node): boolean =>
  !!(ts.getCombinedModifierFlags(body as TS.Declaration) & ts.ModifierFlags.Async);

/** Whether a statement declares a resource. Older TypeScripts have no flag for that. */
const isUsing = (node: TS.Node): boolean =>
  ts.isVariableStatement(node) && /^(await\s+)?using\b/.test(node.getText());

/** What would clean up after a node: a `try` with a `finally`, a `using`, or a loop over a generator. */
function cleanupAround(file: File, start: TS.Node): TS.Node | undefined {
  const { knowledge } = file;
  return withinFunction(start).find((node) => {
    const { parent } = node;
    if (ts.isTryStatement(parent)) return parent.finallyBlock && node !== parent.finallyBlock;
    if (ts.isBlock(parent))
      return parent.statements.some((each) => each.end <= node.pos && isUsing(each));
    if (!ts.isForOfStatement(parent) || parent.statement !== node) return false;
    const source = knowledge.typeOf(parent.expression);
    return (
      parent.awaitModifier ??
      /^(Generator|Iterable|IterableIterator)$/.test(source.getSymbol()?.name ?? "")
    );
  });
}

function canUnwrap(file: File, body: TS.FunctionExpression): boolean {
  const isSafe = (node: TS.ReturnStatement): boolean =>
    !!node.expression &&
    !cleanupAround(file, node) &&
    !withinFunction(node).some(
      (each) => ts.isTryStatement(each.parent) && each.parent.finallyBlock === each,
    ) &&
    !(isAsync(body) && file.knowledge.holdsPromise(file.knowledge.typeOf(node.expression)));
  const callsItself = contains(
    body.body,
    (node) => ts.isIdentifier(node) && node.text === body.name?.text,
  );
  return !body.type && !callsItself && ownNodes(body.body, ts.isReturnStatement).every(isSafe);
}

export function block(file: File, call: TS.CallExpression): string | undefined {
  const [given] = call.arguments;
  if (!given) return undefined;
  // `function* () {…}.bind(self)`
  const bound =
    ts.isCallExpression(given) &&
    given.arguments.length === 1 &&
    ts.isPropertyAccessExpression(given.expression) &&
    given.expression.name.text === "bind"
      ? withoutParens(given.expression.expression)
      : undefined;
  const body = bound && ts.isFunctionExpression(bound) ? bound : withoutParens(given);
  const isUnwrapped =
    ts.isFunctionExpression(body) && !!body.asteriskToken && canUnwrap(file, body);
  if (isUnwrapped) unwrapped.add(body);

  const self =
    body === bound ? `${file.text((given as TS.CallExpression).arguments[0] as TS.Node)}, ` : "";
  const text = `${file.names.value("Either")}.gen${file.argumentsText(call, [[given, self + file.text(body)]])}${isUnwrapped ? "" : ".flatten()"}`;
  const [value, error] = call.typeArguments ?? [];
  const type = file.knowledge.typeOf(call);
  if (!value || !error || file.knowledge.cases(file.knowledge.typeOf(value)).length > 0)
    return text;
  return file.loose(
    call,
    `${text} as ${resultType(file, file.knowledge.isThenable(type), file.text(value), file.text(error))}`,
  );
}

/** `ok(…)` or `okAsync(…)`, with nothing in it that would be lost with the call. */
function plainSuccess(file: File, node: TS.Expression | undefined): TS.CallExpression | undefined {
  const call = node && withoutParens(node);
  if (
    !call ||
    !ts.isCallExpression(call) ||
    !/^ok(Async)?$/.test(file.names.exportAt(call.expression) ?? "")
  )
    return undefined;
  return call.typeArguments || file.hasComments(call) || call.arguments.some(ts.isSpreadElement)
    ? undefined
    : call;
}

function returned(
  file: File,
  node: TS.ReturnStatement,
  given: TS.Expression,
  body: TS.FunctionExpression,
): string {
  const { knowledge } = file;
  const type = knowledge.typeOf(given);
  const success = plainSuccess(file, given);
  if (!success) {
    if (type.flags & ts.TypeFlags.Never) return file.edit(node);
    const isPromise =
      knowledge.isAny(type) || knowledge.members(type).some((member) => !knowledge.caseOf(member));
    const isAwaited = ts.isAwaitExpression(given);
    const operand =
      isAwaited || ts.isLeftHandSideExpression(given) ? file.text(given) : `(${file.text(given)})`;
    const waits = isAsync(body) && isPromise && !isAwaited;
    return file.edit(node, [[given, `yield* ${waits ? `await ${file.operand(given)}` : operand}`]]);
  }

  const [value] = success.arguments;
  if (value) {
    // A block's lone literal would widen.
    const isLiteral = ts.isLiteralExpression(value) || /^(true|false)$/.test(value.getText());
    const wanted = knowledge.argumentsOf(
      knowledge.checker.getContextualType(body.parent as TS.Expression) ?? type,
    )[0];
    const isWide = (each: TS.Type): boolean =>
      !!(
        each.flags &
        (ts.TypeFlags.String |
          ts.TypeFlags.Number |
          ts.TypeFlags.Boolean |
          ts.TypeFlags.Any |
          ts.TypeFlags.Unknown)
      );
    const keepsLiteral =
      file.isTyped &&
      isLiteral &&
      wanted &&
      !isWide(wanted) &&
      !knowledge.members(wanted).some(isWide);
    return file.edit(node, [[given, file.text(value) + (keepsLiteral ? " as const" : "")]]);
  }
  const givesValue = (each: TS.ReturnStatement): boolean =>
    plainSuccess(file, each.expression)?.arguments.length !== 0 &&
    !knowledge.isOnly(knowledge.typeOf(each.expression as TS.Node), "Err");
  return ownNodes(body.body, ts.isReturnStatement).some(givesValue)
    ? file.edit(node, [[given, "undefined"]])
    : `return${file.slice(given.end, node.end)}`;
}

/** Whether a generator is a block's body or its helper, and not one that gives results as items. */
function isBlockBody(file: File, body: TS.FunctionLikeDeclaration): boolean {
  const { knowledge } = file;
  const yields = ownNodes(body.body as TS.Node, ts.isYieldExpression);
  const operandType = ({
    expression,
  }: TS.YieldExpression | TS.ReturnStatement): TS.Type | undefined =>
    expression && knowledge.typeOf(expression);
  const isResult = (type: TS.Type | undefined): boolean =>
    !!type && knowledge.cases(type).length > 0;
  return (
    yields.every(
      (each) => each.asteriskToken ?? knowledge.isOnly(operandType(each), "Err", "ResultAsync"),
    ) &&
    [
      ...yields.filter((each) => each.asteriskToken),
      ...ownNodes(body.body as TS.Node, ts.isReturnStatement),
    ].some(
      (each) => isResult(operandType(each)) || (ts.isReturnStatement(each) && !!each.expression),
    )
  );
}

function step(file: File, node: TS.YieldExpression, operand: TS.Expression): string | undefined {
  const { knowledge } = file;
  const type = knowledge.typeOf(operand);
  const [yielded] = /Generator$/.test(type.getSymbol()?.name ?? "")
    ? knowledge.checker.getTypeArguments(type as TS.TypeReference)
    : [];
  if (
    node.asteriskToken
      ? knowledge.cases(type).length === 0 && !knowledge.isOnly(yielded, "Err")
      : !knowledge.isOnly(type, "Err", "ResultAsync")
  )
    return undefined;
  const body = ts.findAncestor(node, ts.isFunctionLike) as TS.FunctionLikeDeclaration;
  if (!node.asteriskToken && !isBlockBody(file, body)) return undefined;

  const text = node.asteriskToken ? file.edit(node) : `yield*${file.edit(node, [], operand.pos)}`;
  const cleanup = !knowledge.isOnly(type, "Ok") && cleanupAround(file, node);
  const isFirst = cleanup && !warned.has(cleanup.parent) && warned.add(cleanup.parent);
  if (isFirst)
    return file.todo(
      text,
      "If a step fails here, trygen runs the cleanup around it, which safeTry skipped. Check that this is wanted.",
    );
  return knowledge.cases(type).includes("ResultAsync") && knowledge.holdsPromise(type)
    ? file.todo(
        text,
        "This step holds a promise, which neverthrow awaited and trygen does not. Await its value.",
      )
    : text;
}

/** The statements whose cleanup has its TODO. */
const warned = new WeakSet<TS.Node>();

export const blocks: Rule = (file, node) => {
  if (ts.isYieldExpression(node)) return node.expression && step(file, node, node.expression);
  if (!ts.isReturnStatement(node) || !node.expression) return undefined;
  const body = ts.findAncestor(node, ts.isFunctionLike);
  return body && unwrapped.has(body)
    ? returned(file, node, node.expression, body as TS.FunctionExpression)
    : undefined;
};
