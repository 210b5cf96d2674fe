export { withSpan } from "./with-span.js";

// Helper types.
export type { SpanLike, TracerLike } from "./tracer.js";
export type { WithSpanOptions } from "./with-span.js";
