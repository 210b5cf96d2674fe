import { readFileSync } from "node:fs";
import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { functionsOfTheTypes, open, PRELUDE } from "../support/editor.js";

let names;
beforeAll(() => {
  names = functionsOfTheTypes();
  expect(names.length).toBeGreaterThan(250);
});

const textOf = ({ documentation = [] }) => ts.displayPartsToString(documentation);

describe.each(["a.mts", "a.cts"])("in %s", (fileName) => {
  /** Opens a file with a call of each function, and gives each with the position in its brackets. */
  function calls(args) {
    const text = PRELUDE + names.map((name) => `${name}(${args});\n`).join("");
    const places = names.map((name) => [name, text.indexOf(`\n${name}(`) + name.length + 2]);
    return { ...open(text, fileName), places };
  }

  it("go to definition opens each function's signature in src", () => {
    const { service, file, places } = calls("");
    for (const [name, inside] of places) {
      const targets = service.getDefinitionAtPosition(file, inside - 2).map((definition) => {
        // The step that tsserver takes before it answers an editor.
        const { fileName, pos } = service
          .getSourceMapper()
          .tryGetSourcePosition({ fileName: definition.fileName, pos: definition.textSpan.start });
        expect(fileName, name).toMatch(/node_modules\/trygen\/src\/[\w/-]+\.ts$/);
        return readFileSync(fileName, "utf8").slice(pos, pos + 20);
      });
      expect(targets, name).toContainEqual(expect.stringMatching(`^${name.split(".")[1]}[<(:]`));
    }
  });

  it.each(["", "1, ", "function* () {}"])(
    "every hover and every overload in signature help has a real comment, after (%s",
    (args) => {
      const { service, file, places } = calls(args);
      for (const [name, inside] of places) {
        const hover = service.getQuickInfoAtPosition(file, inside - 2);
        const { items } = service.getSignatureHelpItems(file, inside, {});
        expect(textOf(hover) || hover.tags?.[0].name, name).toMatch(/\w/);
        expect([hover, ...items].map(textOf).join("\n"), name).not.toMatch(/never chosen/i);
        if (items.length > 1)
          for (const item of items) expect(textOf(item) || item.tags[0]?.name, name).toMatch(/\w/);
      }
    },
  );
});
