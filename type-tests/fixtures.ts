import {
  type AsyncEither,
  type Either,
  type Future,
  type Option,
  TaggedError,
  type Try,
  type Validated,
} from "trygen";

export class NotFound extends TaggedError("NotFound")<{ id: string }> {}
export class Denied extends TaggedError("Denied") {}

export interface User {
  name: string;
}

export declare const aTry: Try<number>;
export declare const future: Future<number>;
export declare const found: Either<NotFound, User>;
export declare const allowed: Either<Denied, boolean>;
export declare const either: Either<NotFound | Denied, number>;
export declare const asyncEither: AsyncEither<NotFound | Denied, number>;
export declare const option: Option<number>;
export declare const validated: Validated<"short", number>;
export declare const flag: boolean;

export declare const isOne: (n: number) => n is 1;
export declare const text: () => string;
export declare const textLater: () => Promise<string>;
