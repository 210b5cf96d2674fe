// Which of an error's hidden fields, such as its message, a schema names. Most schemas build their
// output from what they name, and need nothing here. arktype gives back its input or a copy of it,
// which lacks what the view does not list.
import { isRecord } from "../../core/values/classify.js";
import { withValues } from "../paths.js";
import { lenientAnswerOf, type Standard } from "../schema-answers.js";
import { behind, viewOf } from "../views.js";

/**
 * A schema's output, with the hidden fields that it names. To look at a field does not name it. The schema
 * must insist on the field's type, and have the field in its output once that is listed.
 */
export function withNamed(standard: Standard, input: unknown, output: unknown): unknown {
  const view = behind(input);
  if (!view || !isRecord(output)) return output;
  const { fields, hidden, asked } = view;

  const listed = Object.keys(output);
  const named = hidden
    .filter((key) => asked.has(key) && !listed.includes(key) && fields[key] !== undefined)
    .flatMap((key): [string, unknown][] => {
      // Code that only looks at a text does not notice that it is boxed.
      const wrong = typeof fields[key] === "string" ? (Object(fields[key]) as unknown) : Symbol();
      if (!lenientAnswerOf(standard, () => withValues(input, [[[key], wrong]]))?.issues) return [];
      const answer = lenientAnswerOf(standard, () =>
        viewOf(
          fields,
          hidden.filter((other) => other !== key),
        ),
      );
      const given = answer && !answer.issues && isRecord(answer.value) ? answer.value : {};
      return Object.keys(given).includes(key) ? [[key, given[key]]] : [];
    });
  return named.length > 0 ? { ...output, ...Object.fromEntries(named) } : output;
}
