// The methods of a result.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import { annotated, cannotThrow, freshName } from "../writing/callbacks.js";
import { toRights } from "./constructors.js";
import { TELLING } from "./imitations.js";
import type { File, Rule } from "../writing/file.js";
import {
  contains,
  isInert,
  isInlineFunction,
  methodCalledOn,
  withinFunction,
  withParens,
} from "../reading/syntax.js";
import { resultType } from "./types.js";

/** Ours that do the same with the same arguments. */
const TWINS = new Map(
  Object.entries({
    isOk: "isRight",
    isErr: "isLeft",
    map: "map",
    mapErr: "mapLeft",
    andThen: "flatMap",
    andThrough: "flatTap",
    orElse: "recoverWith",
    unwrapOr: "getOrElse",
    _unsafeUnwrap: "get",
    _unsafeUnwrapErr: "getLeft",
  }),
);

/** A call of a method, taken apart. */
interface Use {
  readonly file: File;
  readonly call: TS.CallExpression;
  readonly access: TS.PropertyAccessExpression;
  /** Whether the receiver may be a ResultAsync. */
  readonly isAsync: boolean;
}

const OTHERS = new Map<string, (use: Use) => string | undefined>([
  ["andTee", (use) => tee(use, "tap")],
  ["orTee", (use) => tee(use, "tapLeft")],
  ["asyncAndThen", (use) => toAsync(use, "flatMap")],
  ["asyncMap", (use) => toAsync(use, "map")],
  ["asyncAndThrough", (use) => toAsync(use, "flatTap")],
  ["match", match],
  ["safeUnwrap", safeUnwrap],
]);

export const methods: Rule = (file, node) => {
  const access = ts.isCallExpression(node) ? node.expression : node;
  if (!ts.isPropertyAccessExpression(access)) return undefined;
  const name = access.name.text;
  const twin = TWINS.get(name);
  if (!twin && !OTHERS.has(name)) return undefined;

  const { knowledge } = file;
  const type = knowledge.receiverType(access.expression);
  const cases = knowledge.cases(type);
  if (cases.length === 0) {
    if (access !== node || !knowledge.isAny(type) || !TELLING.test(name)) return undefined;
    const what = `This value has no type. If it is a result, change ${name} as the migration table says.`;
    return file.edit(access, [[access.name, file.todo(name, what)]]);
  }
  const hasOthers = knowledge
    .members(type)
    .some((member) => !knowledge.caseOf(member) && member.getProperty(name));
  if (access === node || hasOthers) {
    if (twin && (!hasOthers || twin === name))
      return access === node ? file.edit(access, [[access.name, twin]]) : undefined;
    const what = `trygen has no ${name} that can stand here as it is. Change it as the migration table says.`;
    return access === node ? file.edit(access, [[access.name, file.todo(name, what)]]) : undefined;
  }
  const use = {
    file,
    call: node as TS.CallExpression,
    access,
    isAsync: cases.includes("ResultAsync"),
  };
  if (use.call.arguments.some(ts.isSpreadElement)) return undefined;
  return twin ? renamed(use, twin) : OTHERS.get(name)?.(use);
};

/** The call with another name, and with no type arguments. */
function called(
  { file, call, access }: Use,
  name: string,
  args = file.argumentsText(call),
): string {
  return file.edit(access, [[access.name, name]]) + (call.questionDotToken ? "?." : "") + args;
}

/** Our methods' first type parameter is the receiver, so what the type arguments said goes on the callback. */
function typed(
  { file, call, isAsync }: Use,
  callback: TS.Node,
  givesResult: boolean,
  index = 0,
): string {
  const [first, second] = call.typeArguments ?? [];
  const { knowledge } = file;
  const returnType = (): string | undefined => {
    const returned = first && knowledge.returnTypeOf(callback);
    if (!first || !returned) return undefined;
    if (!givesResult) {
      const written = index > 0 ? (second ?? first) : first;
      const isAwaited =
        isAsync &&
        knowledge.isThenable(returned) &&
        !knowledge.isThenable(knowledge.typeOf(written));
      return isAwaited ? `Promise<${file.text(written)}>` : file.text(written);
    }
    if (!second)
      return knowledge.cases(knowledge.typeOf(first)).length > 0 ? file.text(first) : undefined;
    const kinds = new Set(knowledge.cases(returned).map((each) => each === "ResultAsync"));
    return (
      [...kinds]
        .map((each) => resultType(file, each, file.text(first), file.text(second)))
        .join(" | ") || undefined
    );
  };
  if (isInlineFunction(callback)) return annotated(file, callback, returnType);

  // A callback that is written elsewhere may be generic, or give a narrower type than was asked for.
  const isNeeded = first && knowledge.returnTypeOf(callback) !== knowledge.typeOf(first);
  const type = isNeeded && !givesResult && returnType();
  const parameter = type && parameterTypeOf(file, callback);
  return type && parameter
    ? `${file.operand(callback)} as (value: ${parameter}) => ${type}`
    : file.text(callback);
}

/** The type of what a callback is given, as it can be written there. */
function parameterTypeOf(file: File, callback: TS.Node): string | undefined {
  const { checker } = file.knowledge;
  const [signature] =
    checker.getContextualType(callback as TS.Expression)?.getCallSignatures() ?? [];
  const [parameter] = signature?.parameters ?? [];
  return file.print(parameter && checker.getTypeOfSymbol(parameter), callback);
}

function renamed(use: Use, twin: string): string {
  const { file, call, isAsync } = use;
  const [first] = call.arguments;
  const [written] = call.typeArguments ?? [];
  if (twin === "get" || twin === "getLeft") {
    const what =
      "On the wrong case this throws an Error, and not neverthrow's { data, message }. Check what the catch reads.";
    return called(use, isCaughtAndRead(call) ? file.todo(twin, what) : twin, "()");
  }
  if (!first) return called(use, twin);
  if (twin === "getOrElse")
    return called(
      use,
      twin,
      file.argumentsText(
        call,
        written ? [[first, `${file.operand(first)} as ${file.text(written)}`]] : [],
      ),
    );

  const givesResult = !twin.startsWith("map");
  const isTooSoon =
    givesResult && !isAsync && file.knowledge.isThenable(file.knowledge.returnTypeOf(first));
  const name = isTooSoon
    ? file.todo(twin, "This callback is async, which a sync Either refuses. Call toAsync() first.")
    : twin;
  const prefix = isAsync && !givesResult && sometimesWaits(file, first) ? "async " : "";
  return called(
    use,
    name,
    file.argumentsText(call, [[first, prefix + typed(use, first, givesResult)]]),
  );
}

/** Whether a callback gives an async result on some paths only. Both libraries await that, and ours is typed so. */
function sometimesWaits({ knowledge }: File, callback: TS.Node): boolean {
  const returned = isInlineFunction(callback) && !callback.type && knowledge.returnTypeOf(callback);
  return (
    !!returned &&
    knowledge.cases(returned).includes("ResultAsync") &&
    returned.isUnion() &&
    returned.types.some((each) => !knowledge.isThenable(each))
  );
}

const isCaughtAndRead = (call: TS.Node): boolean =>
  withinFunction(call).some((node) => {
    const clause =
      ts.isTryStatement(node.parent) && node.parent.tryBlock === node && node.parent.catchClause;
    const caught = clause && clause.variableDeclaration?.name;
    if (!caught) return false;
    return (
      !ts.isIdentifier(caught) ||
      contains(clause.block, (each) => ts.isIdentifier(each) && each.text === caught.text)
    );
  });

/** `andTee` and `orTee` swallow a throw, and so does a function that `lift` has made. */
function tee(use: Use, twin: string): string | undefined {
  const { file, call, isAsync } = use;
  const [callback] = call.arguments;
  if (
    !callback ||
    (cannotThrow(callback) &&
      !(isAsync && file.knowledge.isThenable(file.knowledge.returnTypeOf(callback))))
  )
    return called(use, twin);
  const lifted = `${file.names.value(isAsync ? "Future" : "Try")}.lift(${file.text(callback)})`;
  return called(use, twin, file.argumentsText(call, [[callback, lifted]]));
}

/** Whether the chain that a call is in is awaited, yielded or returned, with nothing in between. */
function isUsedAtOnce(call: TS.Node): boolean {
  const [, next] = methodCalledOn(call);
  if (next) return isUsedAtOnce(next);
  const { parent } = withParens(call);
  if (ts.isConditionalExpression(parent)) return isUsedAtOnce(parent);
  return (
    ts.isAwaitExpression(parent) ||
    ts.isYieldExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent)
  );
}

/** neverthrow calls the callback at once, and `toAsync()` would call it after the code that follows. */
function toAsync(use: Use, twin: "flatMap" | "map" | "flatTap"): string | undefined {
  const { file, call, access } = use;
  const [callback] = call.arguments;
  if (!callback) return undefined;
  const text = typed({ ...use, isAsync: true }, callback, twin !== "map");
  const withCallback = (name: string, given: string): string =>
    called(use, name, file.argumentsText(call, [[callback, given]]));
  if (isUsedAtOnce(call)) return withCallback(`toAsync().${twin}`, text);
  if (ts.isOptionalChain(access))
    return withCallback(
      file.todo(
        `toAsync().${twin}`,
        "This callback now runs after the code that follows, and not at once. Await the chain here if that matters.",
      ),
      text,
    );

  const left = `${file.names.value("Either")}.left`;
  const value = freshName("value", text);
  const callee = isInlineFunction(callback) ? `(${text})` : file.operand(callback, text);
  const takesValue =
    file.knowledge.typeOf(callback).getCallSignatures()[0]?.parameters.length !== 0;
  const through = `(${value}) => ${callee}(${takesValue ? value : ""}).map(() => ${value})`;
  const folded =
    twin === "map"
      ? `${withCallback("map", text)}.fold(${left}, (promise) => promise${toRights(file)})`
      : withCallback("fold", `${left}, ${twin === "flatMap" ? text : through}`);
  return `${file.names.value("AsyncEither")}.fromEither(${folded})`;
}

/** `fold` where the two can simply change places, and else our `match`, which keeps their order and their comments. */
function match(use: Use): string | undefined {
  const { file, call } = use;
  const [onOk, onErr] = call.arguments;
  if (!onOk || !onErr) return undefined;
  const [right, left] = [typed(use, onOk, false), typed(use, onErr, false, 1)];
  if (
    [onOk, onErr].every((each) => isInert(each) && !/[\r\n]/.test(each.getText())) &&
    !file.hasComments(call)
  )
    return called(
      use,
      "fold",
      file.argumentsText(call, [
        [onOk, left],
        [onErr, right],
      ]),
    );
  const inner = file
    .argumentsText(call, [
      [onOk, `Right: ${right}`],
      [onErr, `Left: ${left}`],
    ])
    .slice(1, -1);
  return called(
    use,
    "match",
    `({${/^\s/.test(inner) ? "" : " "}${inner}${/\s$/.test(inner) ? "" : " "}})`,
  );
}

function safeUnwrap({ file, call, access }: Use): string {
  const dot = file.slice(access.expression.end, access.name.getStart());
  const text =
    file.text(access.expression) + (/\/[/*]/.test(dot) ? dot.replace(/\??\.\s*$/, "") : "");
  return ts.isYieldExpression(withParens(call).parent)
    ? text
    : file.todo(
        text,
        "This was a generator, and is now the result itself. Give it straight to yield*.",
      );
}
