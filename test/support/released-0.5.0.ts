// The public names that 5b2e124 added. This file is never edited: a new name goes in surface.test.ts.
export const RELEASED_IN_0_5 = {
  entries: "./otel",
  otel: "withSpan",
  "a block's runtime": "Async succeed",
  Codec: "reply",
  rules: "no-result-as-condition no-escaped-result",
  "Future constructors": "forEach",
  "AsyncEither constructors": "forEach",
  types: "ForEachOptions SentError SpanLike TracerLike WithSpanOptions",
};
