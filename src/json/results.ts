// The parts for results in the format of `toJSON()`: a `_tag`, and the payload under its own key.
import { isResult, type Kind, OK, type Result, typeOf } from "../core/protocol.js";
import { isFields, own } from "./reader.js";
import type { Part, Writer } from "./writer.js";

/** How one case of a type is written. */
export interface Side {
  readonly key: string;
  /** The payload's part. None has no payload. */
  readonly part?: Part;
  readonly make: (payload: never) => Result;
}

export function checkCase(name: string, kind: Kind, value: unknown, writer: Writer): Result {
  writer.grow(1);
  if (isResult(value) && typeOf(value) === kind.name) return value;
  throw writer.cannotWrite(name, value, `Pass a value of type ${kind.name}.`);
}

export function tagged(name: string, kind: Kind, failing: Side, success: Side): Part {
  const { failingTag, successTag } = kind;
  return {
    write(value, writer) {
      const result = checkCase(name, kind, value, writer);
      const { key, part } = result[OK] ? success : failing;
      return { _tag: result._tag, ...(part && { [key]: writer.content(result, part, key) }) };
    },

    read(data, reader) {
      if (!isFields(data)) return reader.expected(`an object for ${kind.name}`, data);
      const tag = own(data, "_tag");
      if (tag !== successTag && tag !== failingTag) {
        return reader.expected(`the tag "${successTag}" or "${failingTag}"`, tag, "_tag");
      }
      const [{ key, part, make }, other] =
        tag === successTag ? [success, failing] : [failing, success];
      if (other.part && own(data, other.key) !== undefined) {
        reader.report(`Both sides at once: ${tag} cannot have "${other.key}"`, other.key);
      }
      return make((part && reader.at(key, own(data, key), part.read)) as never);
    },
  };
}
