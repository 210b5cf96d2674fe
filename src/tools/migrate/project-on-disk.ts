// Which files `migrate` takes for a project's: those of its tsconfig, of the ones that it refers to, and the tests beside them.
import { realpathSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type TS from "typescript";
import type { Part, Project, TextOf } from "./project.js";
import { ts } from "./typescript.js";
import { Programs, readConfig } from "../project/compilers/compiler-api.js";
import {
  isBeside,
  isInside,
  isInstalled,
  isJavaScript,
  isScript,
  isTest,
} from "../project/files.js";
import { codeIn } from "../project/folders.js";
import { withReferences } from "../project/tsconfig.js";

export class ProjectOnDisk implements Project {
  readonly parts: Part[] = [];
  private readonly named = new Set<string>();
  private readonly programs = new Programs(ts);
  private latest: [Part, TS.Program] | undefined;
  private readonly verdicts = new Map<string, boolean>();

  constructor(tsconfig: string) {
    const configs = withReferences(tsconfig, (file) => readConfig(ts, file));
    for (const { fileNames } of configs.values())
      for (const name of fileNames) this.named.add(resolve(name));

    for (const [file, config] of configs) {
      const folder = dirname(file);
      const isNew =
        config.fileNames.length > 0 &&
        !this.parts.some((part) => part.folder === folder && part.unnamed.length > 0);
      const unnamed = (isNew ? codeIn(folder) : []).filter(
        (each) => !this.named.has(each) && !isInside(config.options.outDir, each),
      );
      this.parts.push({ folder, config, unnamed });
    }
  }

  owns({ fileName, isDeclarationFile }: TS.SourceFile): boolean {
    let verdict = this.verdicts.get(fileName);
    if (verdict === undefined) {
      const real = realpathSync(fileName);
      const holdsIt = ({ folder, config }: Part): boolean =>
        isBeside(folder, config.options.outDir, real);
      verdict =
        isScript(real) &&
        !this.parts.every(({ folder }) => isInstalled(folder, real)) &&
        (this.named.has(real) || (!isDeclarationFile && this.parts.some(holdsIt)));
      this.verdicts.set(fileName, verdict);
    }
    return verdict;
  }

  /** A tsconfig often leaves the tests out, and they must move with the code that they test. */
  programOf(part: Part): TS.Program {
    if (this.latest?.[0] === part) return this.latest[1];
    const { folder, config, unnamed } = part;
    const tests = unnamed.filter((file) => isScript(file) && isTest(relative(folder, file)));
    const options = tests.some(isJavaScript) ? { allowJs: true } : {};
    this.latest = [
      part,
      this.create({ ...config, fileNames: [...config.fileNames, ...tests] }, options),
    ];
    return this.latest[1];
  }

  migratedProgramOf({ config }: Part, textOf: TextOf): TS.Program {
    const types = fileURLToPath(new URL("../types/cjs/index.d.ts", import.meta.url));
    return this.create(config, { paths: { trygen: [types], ...config.options.paths } }, textOf);
  }

  private create(
    config: TS.ParsedCommandLine,
    more: TS.CompilerOptions,
    textOf?: TextOf,
  ): TS.Program {
    const readFile = (file: string): string | undefined =>
      textOf?.(resolve(file)) ?? ts.sys.readFile(file);
    const extended = { ...config, options: { ...config.options, ...more } };
    return this.programs.create(extended, this.programs.hostOf(extended, { readFile }));
  }
}
