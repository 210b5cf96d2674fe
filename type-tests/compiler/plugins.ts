import type { Plugin as EsbuildPlugin } from "esbuild";
import { expectTypeOf } from "expect-type";
import babel from "trygen/babel";
import esbuild from "trygen/esbuild";
import vite from "trygen/vite";

export const forEsbuild: EsbuildPlugin = esbuild();
expectTypeOf(babel({}, { onSkip: undefined })).toEqualTypeOf<object>();
expectTypeOf(vite().enforce).toEqualTypeOf<"pre">();

for (const plugin of [vite, esbuild]) {
  plugin({
    onSkip(skip) {
      expectTypeOf(skip).toEqualTypeOf<{
        readonly file: string;
        readonly line: number;
        readonly reason: string;
      }>();
    },
  });
  // @ts-expect-error -- no such option
  plugin({ include: "src" });
}
// @ts-expect-error -- it is a function
babel({}, { onSkip: true });
