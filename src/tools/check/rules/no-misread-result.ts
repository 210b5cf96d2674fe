import { misreadIn } from "../principles/misread.js";
import type { Rule } from "../rule.js";

const TAKE_OUT = "Take the value out first, with `yield*`, `fold` or `getOrElse`.";

export const noMisreadResult: Rule = {
  description: "Disallow an operation on a result that cannot tell a success from a failure",
  messages: {
    compared:
      "`{{name}}` compares objects by identity, and this {{type}} is new, so it is never the same as another. Use `equals` or `contains`.",
    kind: `\`{{name}}\` looks at the {{type}} itself, and not at what it holds, so it answers the same for a success and a failure. ${TAKE_OUT}`,
    key: 'No case of {{type}} has "{{name}}", so this is false for a success and for a failure. Ask it with a method such as `isLeft()`.',
    fields: `\`{{name}}\` gives the fields of the {{type}} itself, such as \`_tag\` and a failure's error, and not those of its value. ${TAKE_OUT}`,
    converted: `\`{{name}}\` converts the {{type}} itself and not its value, which gives NaN or text such as \`Some(1)\`. ${TAKE_OUT}`,
    thrown:
      "This throws the {{type}} itself, which is no Error and has no stack. Call `get()`, which throws a failure's error.",
    settled:
      "A {{type}} that fails does not reject, so `{{name}}` takes it for a success. Use `any` or `partition` of Future or AsyncEither.",
    caught:
      "A Future that fails does not reject, so this `catch` never sees its failure. Use `recover` or `tapFailure`, or await its `get()`.",
  },
  visit: (file, report) => ({
    SourceFile() {
      for (const { node, how, ...data } of misreadIn(file)) report({ node, messageId: how, data });
    },
  }),
};
