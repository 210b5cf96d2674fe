import { BRAND, CONTENT, type Kind, OK, type Result } from "../core/protocol.js";
import { SyncResult } from "../core/sync-result.js";
import { reasonOf, toOption } from "../option/cases.js";
import { withEitherMethods } from "./methods.js";

abstract class EitherCase extends withEitherMethods(SyncResult) {
  get [BRAND](): Kind {
    return EITHER;
  }

  isRight(): boolean {
    return this[OK];
  }

  isLeft(): boolean {
    return !this[OK];
  }

  toOption(): Result {
    return toOption(this);
  }
}

class Right extends EitherCase {
  readonly _tag = "Right";
  readonly right: unknown;

  constructor(right: unknown) {
    super();
    this.right = right;
  }

  get [OK](): boolean {
    return true;
  }

  get [CONTENT](): unknown {
    return this.right;
  }
}

class Left extends EitherCase {
  readonly _tag = "Left";
  readonly left: unknown;

  constructor(left: unknown) {
    super();
    this.left = left;
  }

  get [OK](): boolean {
    return false;
  }

  get [CONTENT](): unknown {
    return this.left;
  }
}

export const right = (value?: unknown): Result => new Right(value);

export const left = (reason?: unknown): Result => new Left(reason);

export const EITHER: Kind = {
  name: "Either",
  settlesTo: "Either",
  failingTag: "Left",
  successTag: "Right",
  hint: "Give it an Either, such as Either.right(value). Promises need AsyncEither.",
  captures: false,
  hasReason: true,
  succeed: right,
  fail: left,
  reasonOf,
};
