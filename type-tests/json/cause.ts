import { expectTypeOf } from "expect-type";
import type { Try } from "trygen";
import { Codec } from "trygen/json";
import { NotFound } from "../fixtures.js";

expectTypeOf(Codec.error([NotFound], { cause: false })).toEqualTypeOf<Codec<NotFound>>();
expectTypeOf(Codec.try(Codec.string, { errors: [NotFound], cause: false })).toEqualTypeOf<
  Codec<Try<string>>
>();

// @ts-expect-error -- it is a boolean
Codec.error([NotFound], { cause: "no" });
