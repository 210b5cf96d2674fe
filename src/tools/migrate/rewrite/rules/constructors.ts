// The functions and the classes that neverthrow exports, where they are values.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import { block } from "./blocks.js";
import { annotated, hasArrayLiteral } from "../writing/callbacks.js";
import type { File, Rule } from "../writing/file.js";
import {
  contains,
  hasDeclaredType,
  isInert,
  isInlineFunction,
  methodCalledOn,
  withParens,
} from "../reading/syntax.js";
import { resultType } from "./types.js";

type Call = TS.CallExpression | TS.NewExpression;

/** Ours that take the same arguments. */
const TWINS = new Map<string, [owner: "Either" | "AsyncEither", name: string]>([
  ["ok", ["Either", "right"]],
  ["Ok", ["Either", "right"]],
  ["err", ["Either", "left"]],
  ["Err", ["Either", "left"]],
  ["okAsync", ["AsyncEither", "right"]],
  ["errAsync", ["AsyncEither", "left"]],
  ["fromThrowable", ["Either", "lift"]],
  ["Result.fromThrowable", ["Either", "lift"]],
  ["fromAsyncThrowable", ["AsyncEither", "lift"]],
  ["ResultAsync.fromThrowable", ["AsyncEither", "lift"]],
  ["fromPromise", ["AsyncEither", "fromPromise"]],
  ["ResultAsync.fromPromise", ["AsyncEither", "fromPromise"]],
  ["fromSafePromise", ["AsyncEither", "fromEither"]],
  ["ResultAsync.fromSafePromise", ["AsyncEither", "fromEither"]],
  ["ResultAsync", ["AsyncEither", "fromEither"]],
  ["Result.combine", ["Either", "all"]],
  ["Result.combineWithAllErrors", ["Either", "accumulate"]],
  ["ResultAsync.combine", ["AsyncEither", "accumulate"]],
  ["ResultAsync.combineWithAllErrors", ["AsyncEither", "accumulate"]],
]);

function twinOf(file: File, name: string): string {
  const [owner, method] = TWINS.get(name) as ["Either", string];
  return `${file.names.value(owner)}.${method}`;
}

/** neverthrow waits for all and gives the first error in input order. Its list of errors is a mutable one. */
const afterCombining = (name: string): string =>
  name === "ResultAsync.combine"
    ? ".mapLeft(([first]) => first)"
    : name.endsWith("AllErrors")
      ? ".mapLeft((errors) => [...errors])"
      : "";

export const toRights = (file: File): string =>
  `.then((value) => ${file.names.value("Either")}.right(value))`;

export const constructors: Rule = (file, node) => {
  if (ts.isBinaryExpression(node)) return instanceTest(file, node);
  if (ts.isShorthandPropertyAssignment(node) && file.names.exportAt(node.name))
    return `${node.name.text}: ${file.text(node.name)}`;
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) {
    const name = file.names.exportAt(node);
    return name && byName(file, node, name);
  }
  const name = file.names.exportAt(node.expression);
  const alias = !name && aliasedCase(file, node);
  if (alias) return oneCase(file, node, alias, file.text(node.expression));
  if (name === "safeTry" && ts.isCallExpression(node)) return block(file, node);
  const method = name && TWINS.get(name)?.[1];
  if (!method || node.arguments?.some(ts.isSpreadElement)) return undefined;
  if (method === "right" || method === "left") return oneCase(file, node, name, twinOf(file, name));
  if (method === "lift" || method === "fromPromise") return mapped(file, node, name, method);
  if (method === "fromEither") return wrapped(file, node, name);
  const ignoresErrors = /^(isOk|isErr|unwrapOr|_unsafeUnwrap)$/.test(methodCalledOn(node)[0] ?? "");
  return (
    twinOf(file, name) + file.argumentsText(node) + (ignoresErrors ? "" : afterCombining(name))
  );
};

/** A call's text with the type that its type arguments gave it. */
function cast(file: File, call: Call, isAsync: boolean, text: string): string {
  const [value, error] = call.typeArguments ?? [];
  if (!value) return text;
  return file.loose(
    call,
    `${text} as ${resultType(file, isAsync, file.text(value), error ? file.text(error) : "never")}`,
  );
}

/** The constructor behind a project's own name, as in `const fail = err`, in a call that ours would refuse as it is. */
function aliasedCase({ knowledge }: File, call: Call): string | undefined {
  const isAtRisk =
    call.typeArguments ?? (call.arguments?.length === 0 && ts.isIdentifier(call.expression));
  const name = isAtRisk
    ? knowledge.exportOf(knowledge.typeOf(call.expression).getSymbol())
    : undefined;
  return name?.match(/^(ok|err)(Async)?$/)?.[0];
}

function oneCase(file: File, call: Call, name: string, head: string): string {
  const { knowledge, names } = file;
  const method = /^ok/i.test(name) ? "right" : "left";
  const [given] = call.arguments ?? [];
  const [side, Theirs, Ours] =
    method === "right" ? ([0, "Ok", "Right"] as const) : ([1, "Err", "Left"] as const);
  const [own, other] = [side, 1 - side].map((index) => call.typeArguments?.[index]);
  const args = given || method === "right" ? file.argumentsText(call) : "(undefined)";
  const ownType = (): string | undefined =>
    own ? file.text(own) : file.print(knowledge.argumentsOf(knowledge.typeOf(call))[side], call);

  // Theirs is typed as the case, and ours as a whole Either.
  const { parent } = withParens(call);
  const isTakenApart = ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name);
  if (
    file.isTyped &&
    !name.endsWith("Async") &&
    (isTakenApart || (!ts.isAssertionExpression(parent) && knowledge.wantsCase(call, Theirs)))
  ) {
    const type = ownType();
    return type
      ? file.loose(call, `${head}${args} as ${names.type(Ours)}<${type}>`)
      : file.todo(
          head + args,
          `This is typed as a whole Either. Add \`as ${Ours}<…>\` with its payload's type.`,
        );
  }
  if (own && other && other.kind !== ts.SyntaxKind.NeverKeyword)
    return cast(file, call, name.endsWith("Async"), head + args);

  // `left` keeps literals as they are, where `err` widens them.
  const isAssignedAgain =
    ts.isVariableDeclaration(parent) && !parent.type && !(parent.parent.flags & ts.NodeFlags.Const);
  const needsType =
    own ??
    (given &&
      method === "left" &&
      ((hasArrayLiteral(given) && !hasDeclaredType(call)) || (isAssignedAgain && !isInert(given))));
  const type = given && needsType && ownType();
  return head + (type ? `<${type}>` : "") + args;
}

/** `fromThrowable` expects `any` of its function, which a generic call in it takes for its own type. Ours needs to be told. */
function borrowedType(file: File, call: Call, work: TS.Node): string | undefined {
  const { knowledge } = file;
  const { checker } = knowledge;
  const isGeneric = (node: TS.Node): boolean =>
    ts.isCallExpression(node) &&
    !node.typeArguments &&
    !!checker.getResolvedSignature(node)?.declaration?.typeParameters;
  const returned = knowledge.returnTypeOf(work) as TS.Type;
  const expected = ts.isCallExpression(call.parent) && checker.getContextualType(call.parent);
  return expected && knowledge.isAny(returned) && contains(work, isGeneric)
    ? file.print(knowledge.argumentsOf(expected)[0], call)
    : undefined;
}

/** The mapper for a call that has none, since ours is not optional. */
const SAME = "(thrown) => thrown";

/** A mapper's new text. `declared` is the error's type, where the call's type arguments give it. */
function mapperText(file: File, call: Call, mapper: TS.Expression, declared?: TS.TypeNode): string {
  const { knowledge } = file;
  if (mapper.getText() === "undefined") return SAME;
  const type = knowledge.typeOf(mapper);
  const mayBeMissing = type !== knowledge.checker.getNonNullableType(type);
  if (mayBeMissing) return `${file.operand(mapper)} ?? (${SAME})`;

  return annotated(file, mapper, () => {
    if (declared) return file.text(declared);
    // Ours would keep an array literal as a readonly tuple, where theirs widened it.
    const givesArray = isInlineFunction(mapper) && hasArrayLiteral(mapper.body);
    return givesArray ? file.print(knowledge.returnTypeOf(mapper), call) : undefined;
  });
}

/** `fromThrowable`, `fromAsyncThrowable` and `fromPromise`, which take a mapper. */
function mapped(
  file: File,
  call: Call,
  name: string,
  method: "lift" | "fromPromise",
): string | undefined {
  const { knowledge } = file;
  const [first, mapper] = call.arguments ?? [];
  if (!first) return undefined;
  const head = twinOf(file, name);
  const work = annotated(file, first, () => borrowedType(file, call, first));
  if (!mapper) return head + file.argumentsText(call, [[first, `${work}, ${SAME}`]]);

  const returned = knowledge.returnTypeOf(mapper);
  const text = mapperText(
    file,
    call,
    mapper,
    method === "lift" ? call.typeArguments?.at(-1) : undefined,
  );
  // `fromPromise` has the same type parameters.
  const typeArguments =
    method === "fromPromise" && call.typeArguments
      ? `<${call.typeArguments.map((each) => file.text(each)).join(", ")}>`
      : "";
  const made =
    head +
    typeArguments +
    file.argumentsText(call, [
      [first, work],
      [mapper, text],
    ]);
  return TWINS.get(name)?.[0] === "AsyncEither" && knowledge.isThenable(returned)
    ? file.todo(
        made,
        "trygen awaits this mapper, where neverthrow held its promise as the error. Check what reads the error.",
      )
    : made;
}

/** `fromSafePromise(p)` and `new ResultAsync(p)`. */
function wrapped(file: File, call: Call, name: string): string | undefined {
  const [promise] = call.arguments ?? [];
  if (!promise) return undefined;
  const { knowledge } = file;
  const isSafe = name !== "ResultAsync";
  let text = file.text(promise);

  // It took its type from the call.
  if (
    ts.isNewExpression(promise) &&
    promise.expression.getText() === "Promise" &&
    !promise.typeArguments
  ) {
    const types = knowledge.argumentsOf(knowledge.typeOf(call));
    const print = (index: number): string | undefined => {
      const written = call.typeArguments?.[index];
      return written ? file.text(written) : file.print(types[index], call);
    };
    const [value, error] = [print(0), isSafe ? "never" : print(1)];
    if (value && error)
      text = text.replace(
        "Promise",
        () => `Promise<${isSafe ? value : resultType(file, false, value, error)}>`,
      );
  }
  if (isSafe)
    text =
      (knowledge.isAny(knowledge.typeOf(promise))
        ? `Promise.resolve(${text})`
        : file.operand(promise, text)) + toRights(file);
  return cast(file, call, true, twinOf(file, name) + file.argumentsText(call, [[promise, text]]));
}

/** An export that is mentioned, and not called. */
function byName(file: File, node: TS.Node, name: string): string | undefined {
  const { parent } = node;
  const isArgument = ts.isCallExpression(parent) && parent.expression !== node;
  const method = /^[A-Z]\w+$/.test(name) ? undefined : TWINS.get(name)?.[1];

  if (isArgument && method === "right") return `(value) => ${twinOf(file, name)}(value)`;
  if (isArgument && method === "accumulate")
    return `(list) => ${twinOf(file, name)}(list)${afterCombining(name)}`;
  if (isArgument && method === "fromEither")
    return `(promise) => ${twinOf(file, name)}(promise${toRights(file)})`;
  if (method && ["right", "left", "all", "fromPromise"].includes(method)) return twinOf(file, name);

  const text = ts.isIdentifier(node) ? node.text : file.edit(node);
  if (ts.isIdentifier(node)) file.names.keep(node);
  const isPart =
    (ts.isPropertyAccessExpression(parent) || ts.isQualifiedName(parent)) &&
    file.names.exportAt(parent);
  const what = name === "*" ? "module" : name;
  return isPart
    ? text
    : file.todo(
        text,
        `This is still neverthrow's ${what}, which has no twin for this use. Rewrite it with Either or AsyncEither.`,
      );
}

/** Whether an operand is a result of one class, as trygen tests that. */
export function isInstance(file: File, operand: TS.Expression, Class: TS.Node): string | undefined {
  const { knowledge, names } = file;
  const name = classNamedBy(file, Class);
  if (name === "ResultAsync") return `${names.value("AsyncEither")}.is(${file.text(operand)})`;
  if (name !== "Ok" && name !== "Err") return undefined;

  const type = knowledge.typeOf(operand);
  if (knowledge.isOnly(type, "Ok", "Err") && type === knowledge.checker.getNonNullableType(type))
    return `${file.operand(operand)}.${TESTS[name]}`;
  const both = (text: string): string => isCase(file, name, text);
  return isInert(operand)
    ? both(file.text(operand))
    : `[${file.text(operand)}].some((value) => ${both("value")})`;
}

/** As `isInstance`, for what a promise gives. */
export function givesInstance(
  file: File,
  promise: TS.Expression,
  Class: TS.Node,
): string | undefined {
  const name = classNamedBy(file, Class);
  if (name !== "Ok" && name !== "Err") return undefined;
  return `Promise.resolve(${file.text(promise)}).then((value) => ${isCase(file, name, "value")})`;
}

const TESTS = { Ok: "isRight()", Err: "isLeft()" };

const isCase = ({ names }: File, name: "Ok" | "Err", text: string): string =>
  `${names.value("Either")}.is(${text}) && ${text}.${TESTS[name]}`;

/** The type arguments of `Ok<T, E>` say nothing at run time. */
const classNamedBy = ({ names }: File, Class: TS.Node): string | undefined =>
  names.exportAt(ts.isExpressionWithTypeArguments(Class) ? Class.expression : Class);

/** `&&` binds more loosely than `instanceof` did. */
function instanceTest(file: File, node: TS.BinaryExpression): string | undefined {
  if (node.operatorToken.kind !== ts.SyntaxKind.InstanceOfKeyword) return undefined;
  const text = isInstance(file, node.left, node.right);
  const isInLogic =
    ts.isConditionalExpression(node.parent) ||
    (ts.isBinaryExpression(node.parent) && /^(&&|\|\|)$/.test(node.parent.operatorToken.getText()));
  return text?.includes(" && ") && !isInLogic ? file.loose(node, text) : text;
}
