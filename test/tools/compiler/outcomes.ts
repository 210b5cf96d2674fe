// Runs random programs, and gives all that they did.
import * as trygen from "trygen";
import { vi } from "vitest";
import { IMPORTS } from "./compile.js";
import { show, worldOf } from "./world.js";

export const IS_LONG = process.env.npm_lifecycle_event === "test:fuzz";

vi.resetModules();
export const foreign = await import("trygen");

export async function outcomeOf(program) {
  const world = worldOf(trygen, foreign);
  try {
    const [result, variables] = program(world).call("outer");
    // An async block has run up to its first wait, and no further.
    world.log("returned", result?.[Symbol.toStringTag]);
    world.log("gave", await result, variables());
  } catch (thrown) {
    world.log("threw", show(thrown));
  }
  return world.effects;
}

const names = Object.keys(worldOf(trygen, foreign)).join(", ");

/** A module whose default export is the programs, each on a line of its own from the second. */
export const moduleOf = (programs) =>
  `${IMPORTS} export default [\n${programs.map((each) => `({ ${names} }) => ${each}`).join(",\n")}];`;
