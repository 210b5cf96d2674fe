// A signature and its body are in separate files, joined by a cast, so the compiler cannot compare
// them. Each `calls.ts` beside this file does: it calls a function, and states both the type and the
// value that it gives. The compiler checks the type, and that the value fits it. Then
// test/calls.test.ts runs the call, and checks the value.
import type { Branded } from "trygen";

/** A value as plain data: `{ Right: 1 }`, `{ Future: { Success: 1 } }` or `{ Error: "its message" }`. */
// prettier-ignore
export type Shape<T> =
  T extends Branded<"Future"> ? { Future: Shape<Awaited<T>> } :
  T extends Branded<"AsyncEither"> ? { AsyncEither: Shape<Awaited<T>> } :
  T extends Promise<infer A> ? { Promise: Shape<A> } :
  T extends { _tag: "Success"; value: infer A } ? { Success: Shape<A> } :
  T extends { _tag: "Failure"; error: infer E } ? { Failure: Shape<E> } :
  T extends { _tag: "Right"; right: infer A } ? { Right: Shape<A> } :
  T extends { _tag: "Left"; left: infer E } ? { Left: Shape<E> } :
  T extends { _tag: "Valid"; value: infer A } ? { Valid: Shape<A> } :
  T extends { _tag: "Invalid"; errors: infer E } ? { Invalid: Shape<E> } :
  T extends { _tag: "Some"; value: infer A } ? { Some: Shape<A> } :
  T extends { _tag: "None" } ? "None" :
  T extends Error ? { Error: string } :
  T extends object ? { [K in keyof T]: Shape<T[K]> } :
  T;

export interface Call {
  readonly run: () => unknown;
  readonly shape: unknown;
}

type IsSame<A, B> =
  (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;

interface Pending<T> {
  gives<Expected>(
    shape: Shape<Expected>,
    ...mismatch: IsSame<T, Expected> extends true ? [] : [theTypeIs: T, butNot: Expected]
  ): Call;
}

export const call = <T>(run: () => T): Pending<T> => ({
  gives: (shape, ..._mismatch) => ({ run, shape }),
});

/** The calls of one type, under the name of the method or the constructor that each is for. */
export type Calls = Record<string, Call[]>;

export const boom = new Error("boom");
export const BOOM = { Error: "boom" };

export const fail = (): number => {
  throw boom;
};
export const double = (n: number): number => n * 2;
export const isEven = (n: number): boolean => n % 2 === 0;
export const isOdd = (n: number): boolean => !isEven(n);
export const nothing = (): void => undefined;

// @ts-expect-error the type is another
call(() => 1).gives<string>("1");
// @ts-expect-error the type is wider
call((): 1 => 1).gives<number>(1);
// @ts-expect-error the value does not fit the type
call(() => Promise.resolve(1)).gives<Promise<number>>(1);
