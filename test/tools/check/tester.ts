import trygen from "trygen/eslint";
import { expect } from "vitest";
import { testInCommand } from "./command.js";
import { PRELUDE } from "./world.js";

export * from "./world.js";

// ESLint makes a program for each case, so it is left to the second tier.
const { testInEslint } = process.env.ALL_HOSTS ? await import("./eslint.js") : {};

/**
 * Tests a rule, in ESLint and in the command. An invalid case is `[code, messageId, { fix?, suggest?, data? }]` and gets one report.
 * `fix` is `[from, to]`, and `suggest` is `[messageId, from, to]`. Every mended program must compile.
 */
export function testRule(name, { valid, invalid, filename = "file.ts" }) {
  testInCommand(name, filename, [
    ...valid.map((code) => ({ title: code.slice(-200), code: PRELUDE + code, messages: [] })),
    ...invalid.map(([code, messageId, { data } = {}]) => ({
      title: code.slice(-200),
      code: PRELUDE + code,
      messages: [patternOf(trygen.rules[name].meta.messages[messageId], data)],
    })),
  ]);
  testInEslint?.(name, { valid, invalid, filename });
}

/** Matches a message, with anything in the blanks that `data` does not fill. */
function patternOf(message, data) {
  const escaped = message.replace(/[$()*+.?[\]^|]/g, "\\$&");
  return expect.stringMatching(
    `^${escaped.replace(/{{(\w+)}}/g, (_, key) => data?.[key] ?? ".+")}$`,
  );
}
