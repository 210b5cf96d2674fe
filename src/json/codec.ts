import type { Callee } from "../core/protocol.js";
import type { Callback } from "../core/values/callbacks.js";
import { fieldsOf } from "../core/values/fields.js";
import { describe } from "../core/values/text.js";
import { invalid, valid } from "../validated/cases.js";
import { isSchema, type Issue, NOT_A_SCHEMA } from "../validated/schema.js";
import { Survey } from "./limits.js";
import { Reader } from "./reader.js";
import { exposed, refusal, withCallerStack } from "./refusals.js";
import { schemaPart } from "./schemas.js";
import { toText } from "./text.js";
import { type Part, Writer } from "./writer.js";

const PART = Symbol();

/** Makes a codec of a part. The limits are checked here, once for the whole document. */
export function codec(part: Part): object {
  function validate(data: unknown): { value: unknown; issues?: undefined } | { issues: Issue[] } {
    const reader = new Reader();
    const value = reader.document(data, part.read);
    return reader.issues.length ? { issues: reader.issues } : { value };
  }

  function decode(data: unknown): unknown {
    const result = validate(data);
    return result.issues ? invalid(result.issues) : valid(result.value);
  }

  function parse(text: unknown): unknown {
    const refuse = (message: string): unknown => invalid([{ message, path: [] }]);
    if (typeof text !== "string") return refuse(`Expected JSON text, got ${describe(text)}`);
    let data: unknown;
    try {
      data = JSON.parse(text.replace(/^\uFEFF/, ""));
    } catch (error) {
      return refuse(`Not valid JSON: ${describe(error)}`);
    }
    return decode(data);
  }

  function encode(value: unknown): unknown {
    const writer = new Writer(value);
    const data = part.write(value, writer);
    return new Survey(data).tooDeep ? writer.tooDeep() : data;
  }

  /**
   * Decodes, or throws. tRPC takes any `parse` for such a function, and so would validate nothing,
   * unless the validator is itself a function with an `assert`. So a codec is this function.
   */
  function assert(data: unknown): unknown {
    const result = validate(data);
    if (!result.issues) return result.value;
    const lines = result.issues
      .slice(0, 3)
      .map(({ message, path }) => `${message}, at ${describe(path)}`);
    throw Object.assign(new Error(lines.join("; ")), { issues: result.issues });
  }

  Object.defineProperties(assert, { assert: { value: assert }, [PART]: { value: part } });
  return Object.assign(assert, {
    "~standard": { version: 1, vendor: "trygen", validate },
    encode: exposed(encode),
    stringify: exposed((value) => toText(encode(value))),
    decode,
    parse,
  });
}

/** The part behind a member: a codec's own, or one made around any other Standard Schema. */
export function partOf(where: string, member: unknown): Part {
  const fields = fieldsOf(member);
  if (fields[PART]) return fields[PART] as Part;
  if (!isSchema(member)) throw refusal(where, member, NOT_A_SCHEMA);
  if (fields.async === true) throw refusal(where, member, "It is async: pass a sync schema.");

  const part = schemaPart(member["~standard"]);
  // A codec from another copy of the package can encode. Other libraries' `encode` means other things.
  if (member["~standard"].vendor !== "trygen") return part;
  // It knows nothing of a reply around it, so there it counts as any other schema.
  const encode = fields.encode as Callback;
  return {
    ...part,
    write: (value, writer) => (writer.isReply ? part.write(value, writer) : encode(value)),
  };
}

/** What a constructor such as `Codec.array` gives. `build` gets the constructor's name, for messages. */
export const construct = (method: Callee, name: string, build: (name: string) => Part): object =>
  withCallerStack(method, () => codec(build(name)));
