// The block tests hand their bodies to `gen` and `fn` through tables and variables, where the compiler
// does not look. So for its run of them, each generator gets twins that are written in the calls.
import { transformSync } from "@babel/core";

const TYPES = ["Try", "Either", "Option"];

const twinning = ({ template, types }) => ({
  visitor: {
    FunctionExpression: {
      exit(path) {
        if (!path.node.generator || TYPES.includes(path.parent.callee?.object?.name)) return;
        const copy = () => types.cloneNode(path.node);
        const twins = TYPES.map(
          (type) => template.expression.ast`({
            gen: (self) => twinned.${type}.gen(self, ${copy()}),
            fn: twinned.${type}.fn(${copy()}),
          })`,
        );
        path.replaceWith(
          template.expression.ast`withTwins(${copy()}, ${types.arrayExpression(twins)})`,
        );
        path.skip();
      },
    },
  },
});

export const twins = {
  name: "twins",
  enforce: "pre",
  transform(source, id) {
    if (!id.endsWith(".test.ts")) return;
    const { code, map } = transformSync(`${source}\nimport * as twinned from "trygen";`, {
      configFile: false,
      compact: false,
      sourceMaps: true,
      parserOpts: { plugins: ["typescript"] },
      plugins: [twinning],
    });
    return { code, map };
  },
};
