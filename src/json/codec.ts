import { noop } from "../core/values/callbacks.js";
import { fieldsOf } from "../core/values/fields.js";
import { toPlain } from "../core/values/plain.js";
import { describe } from "../core/values/text.js";
import { invalid, valid } from "../validated/cases.js";
import { isSchema, type Issue, issuesOf, NOT_A_SCHEMA } from "../validated/schema.js";
import { checkDepth, checkFitsJson, pathTooDeep, sizeMeter, TOO_DEEP } from "./limits.js";
import { Reader } from "./reader.js";
import { exposed, refusal } from "./refusals.js";

/** One level of a format. What `read` returns is discarded if anything has reported an issue. */
export interface Part {
  readonly read: (data: unknown, reader: Reader) => unknown;
  readonly write: (value: unknown) => unknown;
}

const PART = Symbol();

/** Makes a codec of a part. The limits are checked here, once for the whole document. */
export function codec(part: Part): object {
  function validate(data: unknown): { value: unknown; issues?: undefined } | { issues: Issue[] } {
    const reader = new Reader();
    const value = reader.attempt(() => {
      const path = pathTooDeep(data);
      return path ? reader.report(TOO_DEEP, ...path) : part.read(data, reader);
    });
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

  const encode = (value: unknown): unknown => checkDepth(part.write(value));

  const members = {
    "~standard": { version: 1, vendor: "trygen", validate },
    encode: exposed(encode),
    stringify: exposed((value) => JSON.stringify(checkFitsJson(encode(value)))),
    decode,
    parse,
  };
  return Object.defineProperty(members, PART, { value: part });
}

/** The part behind a member: a codec's own, or one made around any other Standard Schema. */
export function partOf(where: string, member: unknown): Part {
  const { [PART]: own, encode, async } = fieldsOf(member);
  if (own) return own as Part;
  if (!isSchema(member)) throw refusal(where, member, NOT_A_SCHEMA);
  const standard = member["~standard"];
  if (async === true) throw refusal(where, member, "It is async: pass a sync schema.");

  return {
    // A codec from another copy of the package can encode. A schema cannot.
    write:
      standard.vendor === "trygen"
        ? (encode as Part["write"])
        : (value) => toPlain(value, sizeMeter(value)),
    read: (data, reader) =>
      reader.attempt(() => {
        const result = standard.validate(data);
        if ("then" in result) {
          // zod also answers so when a transform throws, which bad data can cause.
          result.catch(noop);
          return reader.report("The schema gave a promise: it is async, or it threw");
        }
        if (!result.issues) return result.value;
        for (const { message, path } of issuesOf(result)) reader.report(message, ...path);
        return undefined;
      }),
  };
}

/** The error for a value that a codec cannot write. */
export const cannotWrite = (name: string, value: unknown, fix: string): Error =>
  refusal(`${name}'s encode`, value, fix);
