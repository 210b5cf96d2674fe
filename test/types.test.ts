// The type tests, on the declarations that users get. test/package has them on other compilers too.
import { expect, it } from "vitest";
import { node, prints, root, tool } from "./support/project.js";

it("the type tests pass", async () => {
  expect(await node(root, "scripts/declarations.js")).toEqual(prints());
  expect(await tool(root, "typescript/bin/tsc", "-p", "type-tests")).toEqual(prints());
});
