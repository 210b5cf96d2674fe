import { CONTENT, OK, type Result } from "../core/protocol.js";
import { raise } from "../core/values/callbacks.js";
import { fieldsInChain, type Grow, MAX_SIZE, meter, toPlain } from "../core/values/plain.js";
import { withoutLinks } from "./error-fields.js";
import { TOO_DEEP } from "./limits.js";
import type { Reader } from "./reader.js";
import { refusal } from "./refusals.js";

/** The state of one `encode`: how much it has written, and where it is. */
export class Writer {
  readonly grow: Grow;
  /** The errors that are being written. A cycle back to one is cut. */
  readonly openErrors = new Set<unknown>();
  /** Whether errors keep their causes here. */
  hasLinks = true;
  private isPayload = false;

  constructor(private readonly root: unknown) {
    this.grow = meter(MAX_SIZE, (size) =>
      size === Infinity
        ? this.tooDeep()
        : raise(
            refusal(
              "encode",
              root,
              `It would have more than ${String(MAX_SIZE)} values: send less, or each shared object once.`,
            ),
          ),
    );
  }

  tooDeep(): never {
    throw refusal("encode", this.root, `${TOO_DEEP}: flatten it, or remove its cycle.`);
  }

  /** The error for a value that a codec cannot write. */
  cannotWrite(name: string, value: unknown, fix: string): Error {
    return refusal(`${name}'s encode`, value, fix, this.isPayload);
  }

  /** Writes what a case holds. */
  content(result: Result, part: Part): unknown {
    const { isPayload } = this;
    this.isPayload ||= result[OK];
    const data = part.write(result[CONTENT], this);
    this.isPayload = isPayload;
    return data;
  }

  /** Writes any value as `toJSON()` would. `errorsAround` is for an error's field. */
  plain(value: unknown, errorsAround = 0): unknown {
    const fieldsOfError: typeof fieldsInChain = (error, chain) => {
      const fields = !this.openErrors.has(error) && fieldsInChain(error, chain);
      return fields && !this.hasLinks ? withoutLinks(fields) : fields;
    };
    return toPlain(value, this.grow, fieldsOfError, errorsAround);
  }
}

/** One level of a format. What `read` returns is discarded if anything has reported an issue. */
export interface Part {
  readonly read: (data: unknown, reader: Reader) => unknown;
  readonly write: (value: unknown, writer: Writer) => unknown;
}
