// Makes the code that stands for a call of `gen` or `fn`.
import type { NodePath, types as t } from "@babel/core";
import type { Site } from "./find.js";
import { Frame, type Names } from "./frame.js";
import * as n from "./nodes.js";
import { lowerList } from "./statements.js";
import { isPlainParameter, type Survey } from "./survey.js";

/** Gives a place in the program, and what goes there. */
export function compileBlock(site: Site, survey: Survey, names: Names): [NodePath, t.Node] {
  const host = hostOf(site, survey);
  const frame = new Frame(site.type, survey, names);
  const plain = plainFunction(frame, site, survey.body);
  return host ? [host, plain.body] : [site.call, asExpression(frame, site, plain)];
}

/**
 * Where a sync `gen` is all that a plain function returns, its statements can stand in that function.
 * That saves a closure, which would take as long to make as five steps take to run.
 */
function hostOf({ call, method }: Site, { body, uses }: Survey): NodePath | undefined {
  const host = call.parentPath.isReturnStatement() ? call.parentPath : call.key === "body" && call;
  const around = call.getFunctionParent()?.node;
  if (!host || !around || around.generator || method !== "gen" || body.async) return undefined;

  const [self, second] = call.node.arguments;
  // In a constructor, reading `this` can throw.
  const keepsThis = second
    ? self?.type === "ThisExpression" &&
      !call.findParent((each) => each.isClassMethod({ kind: "constructor" }))
    : !uses.has("this");
  const hasOwnScope = body.id ?? body.typeParameters ?? body.params[0] ?? body.body.directives[0];
  // Metro's preset lets a function out of its block, and swc loses a label in a loop that it wraps.
  const clashes = (["arguments", "var", "label", "declaration"] as const).some((use) =>
    uses.has(use),
  );
  const isInLoop = call.findParent((each) => each.isLoop() || each.isFunction())?.isLoop();
  return keepsThis && !hasOwnScope && !clashes && !isInLoop ? host : undefined;
}

function asExpression(frame: Frame, site: Site, plain: t.FunctionExpression): t.Expression {
  const { node } = site.call;
  const wrap = (key: string, value: t.Expression): t.Expression => frame.call(node, key, value);

  if (site.method === "fn") return plain.async ? n.pure(wrap("fn", plain)) : n.bare(plain);
  const [self, body] = node.arguments;
  const run = n.at(
    node,
    body ? n.call(n.member(plain, "call"), self as t.Expression) : n.call(plain),
  );
  return plain.async ? wrap("defer", run) : run;
}

/** Whether React would take a function for a component or a hook. */
function isReactFunction(path: NodePath): boolean {
  if (!path.isFunction()) return false;
  const { node, parent } = path;
  const holder =
    "id" in parent
      ? parent.id
      : "left" in parent
        ? parent.left
        : "key" in parent
          ? parent.key
          : "callee" in parent && parent.callee;
  return ["id" in node && node.id, holder].some((each) => {
    const name = each && each.type === "MemberExpression" ? each.property : each;
    return (
      name && name.type === "Identifier" && /^([A-Z]|use[A-Z0-9]|memo$|forwardRef$)/.test(name.name)
    );
  });
}

/** The body as a plain function, whose every way out gives what the runner would. */
function plainFunction(
  frame: Frame,
  { call, method }: Site,
  body: t.FunctionExpression,
): t.FunctionExpression {
  const [stops, thrown] = [frame.variable("stops"), frame.variable("thrown")];
  const end = (key: string, ...args: t.Expression[]): t.Expression =>
    frame.call(call.node, key, n.string(method), stops, ...args);

  const fallsOff = body.body.body.at(-1)?.type !== "ReturnStatement";
  const statements = lowerList(frame, body.body.body);
  // Cleanup that throws can cancel a `return`, whose value must not be left behind.
  if (fallsOff) statements.push(n.statement(n.assign(frame.variable("value"), n.nothing())));
  const [params, bindings] = moveParameters(frame, body.params);

  const guarded: t.Statement = {
    type: "TryStatement",
    block: n.block([
      ...bindings,
      { type: "LabeledStatement", label: frame.variable("block"), body: n.block(statements) },
    ]),
    handler: {
      type: "CatchClause",
      param: thrown,
      body: n.block([n.returning(end("threw", thrown))]),
    },
    // React Compiler passes over a function with a `yield`, and one with a `finally`. On the rest of this it would crash.
    finalizer:
      frame.survey.uses.has("step") && call.findParent(isReactFunction) ? n.block([]) : null,
  };
  const result: t.Expression = {
    type: "ConditionalExpression",
    test: stops,
    consequent: end("stopped"),
    // What an async block gives resolves a promise, for which the runtime has a quicker way to make it.
    alternate: body.async
      ? frame.call(call.node, "succeed", frame.variable("value"))
      : n.construct(frame.runtime(call.node, "Success"), frame.variable("value")),
  };
  return {
    ...body,
    generator: false,
    returnType: null,
    params,
    body: { ...body.body, body: [frame.declarations(), guarded, n.returning(result)] },
  };
}

type Parameter = t.FunctionExpression["params"][number];

/** A pattern or a default can throw, so it is bound inside the `try`. The function keeps its `length`. */
function moveParameters(frame: Frame, params: Parameter[]): [Parameter[], t.Statement[]] {
  if (params.every(isPlainParameter)) return [params, []];
  const bindings: Parameters<typeof n.declare>[0] = [];
  const untyped = <Node extends t.Node>(node: Node): Node => ({
    ...node,
    typeAnnotation: null,
    optional: null,
  });

  const plain = params.map((param, i): Parameter => {
    if (param.type === "Identifier" && param.name === "this") return param;
    const given = frame.variable(`argument${String(i)}`);
    switch (param.type) {
      case "RestElement":
        bindings.push([param.argument, given]);
        return { type: "RestElement", argument: given };
      case "AssignmentPattern": {
        const first = n.property(n.number(0), { ...param, left: untyped(param.left) });
        bindings.push([{ type: "ObjectPattern", properties: [first] }, n.array(given)]);
        return { type: "AssignmentPattern", left: given, right: n.nothing() };
      }
      default:
        bindings.push([untyped(param), given]);
        return given;
    }
  });
  return [plain, [n.declare(bindings)]];
}
