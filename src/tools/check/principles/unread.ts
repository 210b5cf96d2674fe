// Unread: a value holds a failure, and no code looks at it.
import type ts from "typescript";
import { isFresh } from "../chains.js";
import { droppedBy, unseenFailureIn } from "../failures.js";
import type { File } from "../file.js";
import { isWithin, statementsAfter } from "../syntax/flow.js";
import { is } from "../syntax/kinds.js";
import {
  ancestorsOf,
  argumentsOf,
  bare,
  calledName,
  everythingIn,
  functionAround,
  isAssignment,
  isFunction,
  parentOf,
  pathOf,
  unwrap,
} from "../syntax/nodes.js";
import { assignedTo, rootOf, scopeOf } from "../syntax/scopes.js";
import {
  isLocalVariable,
  isOwnVariable,
  readsOf,
  valuesPutIn,
  type Variable,
} from "../syntax/variables.js";
import type { Held } from "../types/types.js";

export interface Unread {
  readonly node: ts.Node;
  readonly how:
    "unused" | "list" | "query" | "variable" | "overwritten" | "skipped" | "counted" | "then";
  readonly type: string;
  /** The variable's, or the query's. */
  readonly name?: string;
}

export function unreadIn(file: File): Unread[] {
  const { tree } = file;
  return [
    ...tree
      .all("ExpressionStatement")
      .flatMap(({ expression }) => droppedBy(expression))
      .flatMap((node) => inStatement(file, node)),
    ...tree.all("VariableDeclaration", "BindingElement").flatMap((node) => inVariable(file, node)),
    ...tree.all("ArrayBindingPattern").flatMap((node) => inPattern(file, node)),
    ...tree.all("PropertyAccessExpression").flatMap((node) => inAccess(file, node)),
  ];
}

/** These only give an answer, and have no effect. */
const QUERIES =
  /^(is[A-Z]\w+|exists|forall|contains|equals|partition|merge|getOrNull|getOrUndefined|to(Array|JSON|String))$/;

function inStatement(file: File, node: ts.Expression): Unread[] {
  const inner = unwrap(node);
  if (isAssignment(inner)) return [];
  // A step's value is a result because a callback nested it, which no-nested-result reports.
  if (is(inner, "YieldExpression") && inner.expression && file.calleeOf(unwrap(inner.expression))) {
    if (!file.types.failureIn(file.types.of(node))?.isList) return [];
  }
  const held = unseenFailureIn(file, node);
  if (held) return [{ node, how: held.isList ? "list" : "unused", type: held.type }];
  const query = QUERIES.test(calledName(inner) ?? "") ? file.calleeOf(inner) : undefined;
  if (!query || (query.receiver && !unseenFailureIn(file, query.receiver))) return [];
  return [{ node, how: "query", type: query.owner, name: query.name }];
}

function inVariable(file: File, variable: ts.Node): Unread[] {
  const { scopes, types } = file;
  if (!isOwnVariable(variable) || !isLocalVariable(variable) || variable.name.text.startsWith("_"))
    return [];
  const { name } = variable;
  const heldBy = (value: ts.Expression): Held | undefined =>
    value === name ? types.failureIn(types.of(name)) : unseenFailureIn(file, value);

  if (readsOf(scopes, name).length === 0) {
    const held = valuesPutIn(scopes, variable).map(heldBy).find(Boolean);
    return held ? [{ node: name, how: "variable", type: held.type, name: name.text }] : [];
  }
  return lostValuesOf(file, variable).flatMap((node) => {
    const held = heldBy(node);
    return held ? [{ node, how: "overwritten", type: held.type, name: name.text }] : [];
  });
}

/** The values of a variable that no path reads, and those that are awaited and then overwritten on some path. */
function lostValuesOf(file: File, variable: Variable): ts.Expression[] {
  const uses = file.scopes.referencesTo(variable.name);
  const assigned = uses.flatMap((use) => assignedTo(use) ?? []);
  const scope = scopeOf(variable);
  // A closure may read it at any time.
  if (
    !scope ||
    assigned.length === 0 ||
    uses.some((use) => functionAround(use) !== functionAround(variable))
  )
    return [];
  const isReadIn = (node: ts.Node | undefined): boolean =>
    !!node && uses.some((use) => !assignedTo(use) && isWithin(node, use));

  function isLost(value: ts.Expression, statement: ts.Node, end: ts.Node): boolean {
    const handlers = [...ancestorsOf(value)]
      .filter((node) => is(node, "TryStatement"))
      .flatMap((node) => [node.catchClause, node.finallyBlock]);
    if (handlers.some(isReadIn)) return false;
    const isAwaited = is(bare(value), "AwaitExpression");
    for (const next of statementsAfter(statement, end)) {
      if (isReadIn(next)) return false;
      const overwrite = assigned.find((each) => isWithin(next, each));
      if (overwrite && (isAwaited || statementOf(overwrite) === next)) return true;
      // Where a jump in it leads, the variable may be read.
      if (
        !is(next, "BreakStatement", "ContinueStatement") &&
        everythingIn(next).some((node) => is(node, "BreakStatement", "ContinueStatement"))
      )
        return false;
    }
    return true;
  }

  // A first value that the library makes on the spot is only a default.
  const { initializer } = variable;
  const first =
    initializer && !isFresh(file, initializer) && rootOf(variable) === variable
      ? [initializer]
      : [];
  return [...first, ...assigned].filter((value) => {
    const statement = statementOf(value);
    return !!statement && isLost(value, statement, scope);
  });
}

/** The statement that does nothing but put this value in a variable. */
function statementOf({ parent }: ts.Expression): ts.Node | undefined {
  const statement = is(parent, "VariableDeclaration") ? parent.parent.parent : parentOf(parent);
  const isAlone =
    !is(statement, "VariableStatement") || statement.declarationList.declarations.length === 1;
  return isAlone && is(statement, "VariableStatement", "ExpressionStatement")
    ? statement
    : undefined;
}

/** The places of a tuple that a pattern leaves out, by a hole or by ending early. */
function inPattern(file: File, pattern: ts.ArrayBindingPattern): Unread[] {
  const { types } = file;
  const value = is(pattern.parent, "VariableDeclaration") && pattern.parent.initializer;
  if (!value) return [];
  const elements = [...pattern.elements];
  // TypeScript 7 has a hole as an element with no name.
  const isTaken = (at: number): boolean =>
    elements.some(
      (each, i) =>
        is(each, "BindingElement") &&
        (each.dotDotDotToken ? i <= at : i === at && each.getText() !== ""),
    );

  const call = unwrap(value);
  const [list] =
    is(call, "CallExpression") && pathOf(call.expression).startsWith("Promise.")
      ? argumentsOf(call)
      : [call];
  const written = is(list, "ArrayLiteralExpression") ? [...list.elements] : [];
  const takesAll =
    written.length > 0 && written.every((each, at) => isTaken(at) && !is(each, "SpreadElement"));
  if (takesAll || !unseenFailureIn(file, value)) return [];
  for (let at = 0; ; at++) {
    const item = types.property(types.of(value), String(at));
    if (!item) return [];
    const source = written[at];
    const held = !isTaken(at) && (source ? unseenFailureIn(file, source) : types.failureIn(item));
    if (held) return [{ node: pattern, how: "skipped", type: held.type }];
  }
}

/** A new list that is only counted, and a `then` whose callback takes nothing. */
function inAccess(file: File, node: ts.PropertyAccessExpression): Unread[] {
  const [key, object, call] = [node.name.text, bare(node.expression), node.parent];
  const isCounted = key === "length" && is(unwrap(object), "CallExpression");
  const [callback] =
    key === "then" && is(call, "CallExpression") && call.expression === node
      ? argumentsOf(call)
      : [];
  const held = (isCounted || callback) && unseenFailureIn(file, object);
  if (!held || (callback && takesAnything(file, callback))) return [];
  return [{ node: node.name, how: callback ? "then" : "counted", type: held.type }];
}

function takesAnything({ types }: File, callback: ts.Expression): boolean {
  if (isFunction(callback)) return callback.parameters.length > 0;
  return (
    types.signatures(types.of(callback)).length === 0 || types.parameterTypes(callback).length > 0
  );
}
