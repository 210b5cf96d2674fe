// The main entry under the `production` condition. A bundler can take a namespace apart, and so
// leaves out the constructors that a program does not name. These six hide the objects of index.ts.
export * from "./index.js";

export * as AsyncEither from "./either/async-constructors.js";
export * as Either from "./either/constructors.js";
export * as Future from "./try/future-constructors.js";
export * as Option from "./option/constructors.js";
export * as Try from "./try/constructors.js";
export * as Validated from "./validated/constructors.js";
