import type ts from "typescript";
import type { File } from "../file.js";
import { optionsOf } from "../options.js";
import { type Edit, edit, type Rule } from "../rule.js";
import { is } from "../syntax/kinds.js";
import {
  ancestorsOf,
  argumentsOf,
  bare,
  calledName,
  everythingIn,
  isFunction,
  parentOf,
  unwrap,
} from "../syntax/nodes.js";
import { rootOf } from "../syntax/scopes.js";
import { startsTransaction, transactionalOn } from "../transactions.js";
import { isAsyncType } from "../types/types.js";

/** These can settle early with no option. */
const HASTY = ["all", "any", "race", "traverse", "withTimeout"];
const LIMITS = ["signal", "timeout", "totalTimeout"];
const HANDLES = ["tx", "trx", "transaction"];

export const noAbandonedWork: Rule = {
  description: "Require `join: true` where work that outlives its call could write unseen",
  hasSuggestions: true,
  messages: {
    inside:
      "`{{name}}` can settle while its work runs on, after the transaction has ended or the resource is released. Add `join: true`.",
    around:
      "`{{name}}` can report a failure while the transaction or saga in it goes on to succeed. Add `join: true`.",
    join: "Add `join: true`.",
  },
  visit: (file, report) => ({
    CallExpression(call) {
      const { name, at } = optionsOf(file, call) ?? {};
      // `forEach` is always joined.
      if (!name || !at || name === "forEach") return;
      const args = argumentsOf(call);
      if (!settlesEarly(file, name, args[at])) return;
      const isAround = holdsTransaction(file, args.slice(0, at));
      if (!isAround && !standsInScope(file, call) && !mentionsHandle(file, call)) return;

      const isPlain = args.length >= at && !args.some((each) => is(each, "SpreadElement"));
      report({
        node: bare(call.expression),
        messageId: isAround ? "around" : "inside",
        data: { name },
        suggest: isPlain ? { messageId: "join", edit: addJoin(call, at) } : undefined,
      });
    },
  }),
};

function settlesEarly({ types }: File, name: string, options: ts.Node | undefined): boolean {
  /** The type of an option as text, such as "true" or "number | undefined". */
  function option(key: string): string {
    const owners = options ? types.members(types.of(options)) : [];
    const type = owners.map((owner) => types.property(owner, key)).find(Boolean);
    return type ? types.checker.textOf(type) : "undefined";
  }
  if (/^(true|boolean)$/.test(option("join"))) return false;
  return HASTY.includes(name) || LIMITS.some((key) => !/^(undefined|null)$/.test(option(key)));
}

/** Whether a function is a transaction's callback, or the `use` of an async `bracket`. */
function isScope(file: File, node: ts.Node): boolean {
  const call = parentOf(node);
  if (!is(call, "CallExpression")) return !!transactionalOn(node);
  const callee = argumentsOf(call)[1] === node ? file.calleeOf(call) : undefined;
  return (callee?.name === "bracket" && isAsyncType(callee.owner)) || startsTransaction(call);
}

const standsInScope = (file: File, call: ts.Node): boolean =>
  [...ancestorsOf(call)].some((node) => isFunction(node) && isScope(file, node));

const mentionsHandle = ({ scopes }: File, call: ts.Node): boolean =>
  everythingIn(call).some((node) => {
    const declared =
      is(node, "Identifier") && HANDLES.includes(node.text) && scopes.declarationOf(node);
    return declared && is(rootOf(declared), "Parameter");
  });

/** It also looks into the functions of this file that the task names. */
function holdsTransaction(file: File, tasks: ts.Node[]): boolean {
  const places = new Set(tasks);
  for (const place of places) {
    for (const node of everythingIn(place)) {
      if (startsTransaction(node) || (calledName(node) === "saga" && file.calleeOf(node)))
        return true;
      const declared = file.scopes.declarationOf(node);
      if (isFunction(declared)) places.add(declared);
      const value = is(declared, "VariableDeclaration") && declared.initializer;
      if (value && file.types.signatures(file.types.of(value)).length > 0) places.add(value);
    }
  }
  return false;
}

function addJoin(call: ts.CallExpression, at: number): Edit {
  const options = call.arguments[at];
  if (!options) return edit("after", call.arguments[at - 1] as ts.Node, ", { join: true }");
  const literal = unwrap(options);
  if (!is(literal, "ObjectLiteralExpression"))
    return edit("instead", options, `{ ...${options.getText()}, join: true }`);
  const last = literal.properties.at(-1);
  if (!last) return edit("instead", options, "{ join: true }");
  const own = literal.properties.find(({ name }) => name?.getText() === "join");
  return own ? edit("instead", own, "join: true") : edit("after", last, ", join: true");
}
