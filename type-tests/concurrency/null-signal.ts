import { expectTypeOf } from "expect-type";
import { type AbortOptions, AsyncEither, Future, type Limits, TimeoutError } from "trygen";
import { asyncEither, aTry, text } from "../fixtures.js";

declare const init: RequestInit;
const { signal } = init;

expectTypeOf(Future.of(text, { signal })).toEqualTypeOf<Future<string>>();
expectTypeOf(Future.withTimeout(1, () => aTry, init)).toEqualTypeOf<Future<number>>();
expectTypeOf(Future.traverse([1], () => aTry, { signal })).toEqualTypeOf<Future<number[]>>();
expectTypeOf(AsyncEither.attempt(text, () => 0, { signal })).toEqualTypeOf<
  AsyncEither<0, string>
>();
expectTypeOf(AsyncEither.retry(() => asyncEither, { attempts: 1, signal })).toEqualTypeOf<
  typeof asyncEither
>();

// Code that reads options of its own sees no null.
expectTypeOf<AbortOptions["signal"] | Limits["signal"]>().toEqualTypeOf<AbortSignal | undefined>();

expectTypeOf(new TimeoutError(1, { cause: "slow" })).toEqualTypeOf<TimeoutError>();

// @ts-expect-error -- a controller is no signal
Future.of(text, { signal: new AbortController() });
