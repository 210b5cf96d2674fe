// Where the linter has no types to give, the project is opened with its own TypeScript, as the command does it.
import { resolve } from "node:path";
import { File } from "../check/file.js";
import { remember } from "../check/remember.js";
import { Types } from "../check/types/types.js";
import type { Program } from "../project/compilers/compiler.js";
import { Refusal } from "../project/refusal.js";
import { Workspace } from "../project/workspace.js";
import type { Context, LintedFile } from "./linted-file.js";

const workspace = new Workspace();

const typesOf = remember((program: Program) => new Types(program.checker));

/** It is nothing for a file that no tsconfig has. */
export function openedFile({ cwd, filename, sourceCode }: Context): LintedFile | undefined {
  try {
    const opened = workspace.open(resolve(cwd, filename), sourceCode.text);
    if (!opened) return undefined;
    const file = new File(opened.source, typesOf(opened.program), opened.compiler.kinds);
    file.prefetch();
    return { file, shiftOf: () => 0 };
  } catch (thrown) {
    // The compiler's process may have died. The next file starts another.
    if (!(thrown instanceof Refusal)) workspace.close();
    throw thrown;
  }
}
