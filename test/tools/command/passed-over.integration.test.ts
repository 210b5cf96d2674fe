// Nothing is passed over in silence. These lines change no exit code.
import { join } from "node:path";
import { expect, it } from "vitest";
import { tsconfig } from "../migrate/project.js";
import { check, checkIn, folderWith, HEAD } from "./check.js";

const linesOf = ({ stderr }) => stderr.split("\n").slice(0, -1);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

it("obeys oxlint's comments as it does ESLint's", () => {
  const text = `${HEAD}// oxlint-disable-next-line trygen/no-unused-result
    save();
    save(); // oxlint-disable-line
    /* oxlint-disable trygen/no-unused-result */ save(); /* oxlint-enable */
    save();`;
  expect(check({ "a.ts": text })).toMatchObject({
    findings: ["a.ts:6 no-unused-result"],
    stderr: "",
  });
});

it("names each comment that hides nothing or misspells a rule, and no other", () => {
  const outcome = check({
    "a.ts": `${HEAD}void save(); // eslint-disable-line trygen/no-unused-result
      void save(); // oxlint-disable-line trygen/no-unused-results
      void save(); // eslint-disable-line no-unused-result
      /* eslint trygen/no-such: off */
      save(); // eslint-disable-line trygen/no-unused-result, trygen/no-iterated-result, other/rule
      void save(); // eslint-disable-line`,
  });
  expect([outcome.status, ...linesOf(outcome)]).toEqual([
    0,
    ...matching(
      /a.ts:2:14: .*hides nothing/,
      /a.ts:3:.*no rule of trygen/,
      /a.ts:4:.*Write trygen\/no-unused-result/,
      /a.ts:5:.*no-such/,
    ),
  ]);
});

it("names the files that are disabled whole", () => {
  const whole = `/* eslint-disable */\n${HEAD}save();`;
  const outcome = check({
    ...Object.fromEntries(["a", "b", "c", "d"].map((name) => [`${name}.ts`, whole])),
    "part.ts": `${whole}\n/* eslint-enable */\nvoid save();`,
    "other.ts": "/* eslint-disable no-console */\nexport {};",
    "empty.ts": "/* eslint-disable */",
  });
  expect([outcome.status, ...linesOf(outcome)]).toEqual([
    0,
    ...matching(/4 files that a comment disables whole: .*a.ts, .*b.ts, .*c.ts and 1 more/),
  ]);
});

it("names the components, of a project or among the files", () => {
  const folder = folderWith({
    "a.ts": "export {};",
    "App.vue": "",
    "ui/B.svelte": "",
    "dist/C.vue": "",
  });
  const [whole, named] = [checkIn(folder), checkIn(join(folder, "App.vue"))];
  expect([whole.status, ...linesOf(whole)]).toEqual([
    0,
    ...matching(/2 components.*App.vue, .*B.svelte/),
  ]);
  expect([named.status, ...linesOf(named)]).toEqual([0, ...matching(/1 component,.*App.vue/)]);
});

it("names the rules that need strictNullChecks, if they were asked for", () => {
  const folder = folderWith({
    "a.ts": `${HEAD}if (save()) void 0;`,
    "tsconfig.json": tsconfig({ strict: false }),
  });
  const outcome = checkIn(folder, "--strict");
  expect([outcome.status, ...linesOf(outcome)]).toEqual([
    0,
    ...matching(/tsconfig.json has no strictNullChecks.*no-result-as-condition/),
  ]);
  expect(checkIn(folder).stderr).toBe("");
});
