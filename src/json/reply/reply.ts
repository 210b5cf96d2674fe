// `Codec.reply` has one rule: nothing is written that was not named. The rule holds at any depth, so
// it is a mode of the Writer and the Reader, which the parts for schemas and for errors obey.
import { EITHER, left, right } from "../../either/cases.js";
import type { Known } from "../error-classes.js";
import { tagged } from "../results.js";
import type { Part } from "../writer.js";
import { readNamed, writeNamed } from "./errors.js";

export function reply(name: string, listed: Known[], value: Part): Part {
  const error: Part = {
    write: (reason, writer) => writeNamed(reason, listed, writer),
    read: (data, reader) => readNamed(data, listed, reader),
  };
  const either = tagged(
    name,
    EITHER,
    { key: "left", part: error, make: left },
    { key: "right", part: value, make: right },
  );
  return {
    write: (result, writer) => writer.inReply(error, () => either.write(result, writer)),
    read: (data, reader) => reader.inReply(() => either.read(data, reader)),
  };
}
