import { TaggedError } from "trygen";
import { Codec } from "trygen/json";

export class NotFound extends TaggedError("NotFound") {}
export class Expired extends TaggedError("Expired") {}

export const DateCodec = Codec.transform(Codec.string, {
  decode: (text) => new Date(new Date(text).toISOString()),
  encode: (date) => date.toISOString(),
});

export const roundTrip = (codec, value) => codec.parse(codec.stringify(value)).get();

/** A refusal's issues, each as "path: message". */
export const issuesOf = (result) =>
  result.errors?.map(({ path, message }) => `${path.join(".")}: ${message}`);

export { nest } from "../support/graphs.js";
