// `trygen/json` under the `production` condition, as ../production.ts is the main entry.
export * as Codec from "./constructors.js";
export * as Compact from "./compact-constructors.js";
