import { digits, table } from "../page.js";
import { bestOf, runScript } from "../timing.js";

const ROWS = {
  sync: "a sync block succeeds",
  async: "an async block succeeds",
  passed: "a failure is made, and passes nine blocks",
  errors: "for scale: the stacks of ten new Errors",
};

export const traces = ({ rounds }) =>
  table(
    ["", "traces off", "traces on"],
    ...Object.entries(ROWS).map(([form, label]) => {
      const { off, on } = bestOf(rounds, ["off", "on"], (mode) =>
        runScript("traced.js", [form, mode]),
      );
      return [label, digits(off / 1e3), digits(on / 1e3)];
    }),
  );
