import type ts from "typescript";
import type { File } from "../file.js";
import { mayBeMissing } from "../missing.js";
import { edit, type Rule, type Suggestion } from "../rule.js";
import { is } from "../syntax/kinds.js";
import {
  argumentsOf,
  calledName,
  isNothing,
  mayBeResult,
  memberAfter,
  parentOf,
  pathOf,
  unwrap,
} from "../syntax/nodes.js";
import { readsOf } from "../syntax/variables.js";

/** An assertion that passes for every object. */
interface Assertion {
  readonly subject: ts.Expression;
  /** The call of `expect` or of `assert`. */
  readonly call: ts.CallExpression;
  /** After `expect`, the end of the chain. */
  readonly matcher?: ts.Node;
  readonly resolves?: boolean;
}

const ALWAYS =
  /^(toBeTruthy|toBeDefined|ok|exist|not\.(toBeNull|toBeUndefined|toBeFalsy|toBeNil|toBeNullable|null|undefined))$/;
const EQUALS = /^to(Be|Equal|StrictEqual)$/;

function passesForAll(words: string[], given: ts.Expression | undefined): boolean {
  const matcher = words.filter((word) => !["resolves", "to", "be"].includes(word)).join(".");
  if (matcher === "not.toThrow") return words.includes("resolves");
  if (!given) return ALWAYS.test(matcher);
  if (matcher.startsWith("not."))
    return EQUALS.test(matcher.slice("not.".length)) && isNothing(given);
  return (
    EQUALS.test(matcher) &&
    is(given, "CallExpression") &&
    pathOf(given.expression) === "expect.anything"
  );
}

function afterExpect(call: ts.CallExpression, subject: ts.Expression): Assertion[] {
  const words: string[] = [];
  let matcher: ts.Node = call;
  for (let next = memberAfter(call); next; next = memberAfter(matcher)) {
    words.push(next.key);
    matcher = next.call ?? next.node;
  }
  const [given] = is(matcher, "CallExpression") ? argumentsOf(matcher) : [];
  return passesForAll(words, given)
    ? [{ subject, call, matcher, resolves: words.includes("resolves") }]
    : [];
}

/** Whether a function is declared with `asserts value`, as `assert`, `assert.ok` and `invariant` are. */
const assertsTruth = ({ types }: File, call: ts.CallExpression): boolean =>
  types.signatures(types.of(call.expression)).some((signature) => {
    const returned = signature.declaration()?.type;
    return is(returned, "TypePredicate") && !!returned.assertsModifier && !returned.type;
  });

function assertionsIn(file: File, call: ts.CallExpression): Assertion[] {
  const [subject, second] = argumentsOf(call);
  if (!subject || !mayBeResult(subject)) return [];
  const path = pathOf(call.expression);
  if (/(^|\.)expect(\.soft)?$/.test(path)) return afterExpect(call, subject);
  const isVacuous = /^not(Strict)?Equal$/.test(calledName(call) ?? "")
    ? !!second && isNothing(second)
    : /(^|\.)assert(\.(ok|isOk|exists|isDefined|isNotNull))?$/.test(path) ||
      (is(parentOf(call), "ExpressionStatement") &&
        !!file.types.failureIn(file.types.of(subject)) &&
        assertsTruth(file, call));
  return isVacuous ? [{ subject, call }] : [];
}

const TESTS: Partial<Record<string, string>> = {
  Try: "isSuccess",
  Either: "isRight",
  Option: "isSome",
  Validated: "isValid",
};

export const noVacuousAssertion: Rule = {
  description: "Disallow an assertion about a result that passes for a failure too",
  needsStrictNullChecks: true,
  hasSuggestions: true,
  messages: {
    vacuous:
      "This {{type}} is an object even if it has failed, so the assertion passes whatever happens. Use `toSucceed()`, or assert its `{{test}}()`.",
    succeed: "Assert that it has succeeded.",
  },
  visit(file, report) {
    const { types, scopes } = file;

    function mend(
      { subject, call, matcher, resolves }: Assertion,
      test: string,
    ): Suggestion | undefined {
      const suggest = (node: ts.Node, text: string): Suggestion => ({
        messageId: "succeed",
        edit: edit("instead", node, text),
      });
      const type = types.of(subject);
      if (!types.onlyResultIn(type) || (types.isThenable(type) && !resolves)) return undefined;
      if (matcher && types.has(types.of(call), "toSucceed"))
        return suggest(matcher, `${call.getText()}${resolves ? ".resolves" : ""}.toSucceed()`);

      const isTight = is(subject, "Identifier", "CallExpression", "PropertyAccessExpression");
      const value = isTight ? subject.getText() : `(${subject.getText()})`;
      if (!matcher)
        return /\b(assert|ok|isOk|invariant)$/.test(pathOf(call.expression))
          ? suggest(subject, `${value}.${test}()`)
          : undefined;
      const expected = (result: string): string =>
        `${call.expression.getText()}(${result}.${test}()).toBe(true)`;
      if (!is(matcher, "CallExpression") || call.arguments.length > 1) return undefined;
      if (!resolves) return suggest(matcher, expected(value));
      return is(matcher.parent, "AwaitExpression")
        ? suggest(matcher.parent, expected(`(await ${value})`))
        : undefined;
    }

    return {
      SourceFile() {
        const assertions = file.tree
          .all("CallExpression")
          .flatMap((call) => assertionsIn(file, call));
        const subjects = new Set(assertions.map(({ subject }) => unwrap(subject)));
        types.prefetch(assertions.map(({ subject }) => subject));

        /** Whether other code looks into the same name, or the same field of it. */
        function isLookedInto(node: ts.Node): boolean {
          const name = is(node, "PropertyAccessExpression") ? node.expression : node;
          if (!is(name, "Identifier")) return false;
          const uses = readsOf(scopes, name).flatMap((use): ts.Node[] => {
            if (name === node) return [use];
            return pathOf(use.parent) === pathOf(node) ? [use.parent] : [];
          });
          return uses.some((use) => !subjects.has(use));
        }

        for (const assertion of assertions) {
          const { subject, resolves } = assertion;
          const type = resolves ? types.awaited(types.of(subject)) : types.of(subject);
          const held =
            types.members(types.awaited(type)).every((each) => types.resultIn(each)) &&
            types.failureIn(type);
          if (!held || mayBeMissing(file, subject) || isLookedInto(unwrap(subject))) continue;
          const test = String(TESTS[held.type]);
          report({
            node: subject,
            messageId: "vacuous",
            data: { type: held.type, test },
            suggest: mend(assertion, test),
          });
        }
      },
    };
  },
};
