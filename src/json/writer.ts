import { CONTENT, OK, type Result } from "../core/protocol.js";
import { raise } from "../core/values/callbacks.js";
import { fieldsInChain, type Grow, MAX_SIZE, meter, toPlain } from "../core/values/plain.js";
import { cloneable } from "./cloneable.js";
import { type Fields, withoutLinks } from "./error-fields.js";
import { type Path, Survey, TOO_DEEP } from "./limits.js";
import type { Reader } from "./reader.js";
import { refusal, refusalOf } from "./refusals.js";
import { pastToJson } from "./reply/to-json.js";
import { pathOutsideJson } from "./text.js";

/** The state of one `encode`: how much it has written, and where it is. */
export class Writer {
  readonly grow: Grow;
  /** The errors that are being written. A cycle back to one is cut. */
  readonly openErrors = new Set<unknown>();
  /** Whether errors keep their causes here. */
  hasLinks = true;
  private isPayload = false;
  private readonly path: Path = [];
  /** Inside a reply, the part for its errors. */
  private replyErrors: Part | undefined = undefined;
  /** Once there has been a reply in the document, no message shows any of it. */
  private hasReply = false;

  constructor(private readonly root: unknown) {
    this.grow = meter(MAX_SIZE, (size) =>
      size === Infinity
        ? this.tooDeep()
        : raise(
            refusal(
              "encode",
              root,
              `It would have more than ${String(MAX_SIZE)} values: send less, or each shared object once.`,
              this.hasReply,
            ),
          ),
    );
  }

  tooDeep(): never {
    throw refusal(
      "encode",
      this.root,
      `${TOO_DEEP}: flatten it, or remove its cycle.`,
      this.hasReply,
    );
  }

  get isReply(): boolean {
    return this.replyErrors !== undefined;
  }

  inReply(errors: Part, write: () => unknown): unknown {
    const outside = this.replyErrors;
    this.replyErrors = errors;
    this.hasReply = true;
    const data = write();
    this.replyErrors = outside;
    return data;
  }

  /** The error for what a reply cannot write, here or at these keys below. It shows nothing of the value. */
  cannotReply(fix: string, keys: Path = []): Error {
    const path = [...this.path, ...keys].map((key) =>
      typeof key === "number" ? key : String(key),
    );
    return refusalOf(`Codec.reply cannot write what is at ${JSON.stringify(path)}. ${fix}`);
  }

  /** Writes the value under a key. */
  at(key: PropertyKey, value: unknown, part: Part): unknown {
    this.path.push(key);
    try {
      return part.write(value, this);
    } finally {
      this.path.pop();
    }
  }

  /** The error for a value that a codec cannot write. */
  cannotWrite(name: string, value: unknown, fix: string): Error {
    if (this.isReply) return this.cannotReply(fix);
    return refusal(`${name}'s encode`, value, fix, this.isPayload);
  }

  /** Writes what a case holds, under a key or bare. */
  content(result: Result, part: Part, key?: string): unknown {
    const { isPayload } = this;
    this.isPayload ||= result[OK];
    const value = result[CONTENT];
    const data = key === undefined ? part.write(value, this) : this.at(key, value, part);
    this.isPayload = isPayload;
    return data;
  }

  /** Writes any value as `toJSON()` would. `errorsAround` is for an error's field. */
  plain(value: unknown, errorsAround = 0): unknown {
    const fieldsOfError: typeof fieldsInChain = (error, chain) => {
      if (this.replyErrors) return this.replyErrors.write(error, this) as Fields;
      const fields = !this.openErrors.has(error) && fieldsInChain(error, chain);
      return fields && !this.hasLinks ? withoutLinks(fields) : fields;
    };
    return toPlain(value, this.grow, fieldsOfError, errorsAround);
  }

  /** Writes a value that no part describes. A reply takes only what JSON can hold, since an error could hide in a Map. */
  anything(value: unknown): unknown {
    if (!this.isReply) return cloneable(this.plain(value));
    const data = pastToJson(value, (each) => this.plain(each), this);
    if (new Survey(data).tooDeep) this.tooDeep();
    const path = pathOutsideJson(data, true);
    if (path) throw this.cannotReply("JSON cannot hold it: convert it with Codec.transform.", path);
    return data;
  }

  withoutErrors(value: unknown): unknown {
    return pastToJson(value, (each) => toPlain(each, this.grow, () => false), this);
  }
}

/** One level of a format. What `read` returns is discarded if anything has reported an issue. */
export interface Part {
  readonly read: (data: unknown, reader: Reader) => unknown;
  readonly write: (value: unknown, writer: Writer) => unknown;
}
