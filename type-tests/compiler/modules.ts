import babel from "trygen/babel";
import esbuild from "trygen/esbuild";
import vite from "trygen/vite";

const modules = ["@/lib/result", /result$/];
babel({}, { modules });
vite({ modules });
esbuild({ modules });
// @ts-expect-error -- it is a list
vite({ modules: "@/lib/result" });
