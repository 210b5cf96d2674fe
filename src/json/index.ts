export { Codec, Compact } from "./api.js";

// Helper types.
export type {
  CauseOptions,
  CodecConstructors,
  CompactConstructors,
  EntryError,
  ErrorEntry,
  OutputsOf,
} from "./api.js";
export type { SentError } from "./reply/sent-error.js";
