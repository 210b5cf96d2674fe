// Runs the rules once on the projects that the arguments name.
import { realpathSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import type ts from "typescript";
import { File } from "../../check/file.js";
import { type Verdict, verdictOn } from "../../check/findings.js";
import { importsOf, isExcused } from "../../check/imports.js";
import type { Rules } from "../../check/rules.js";
import { Types } from "../../check/types/types.js";
import { isOn } from "../../project/checkers/checker.js";
import type { Compiler, Config, ParsingError } from "../../project/compilers/compiler.js";
import { loadCompiler } from "../../project/compilers/load.js";
import { isComponent, isInstalled, isJavaScript } from "../../project/files.js";
import { checkReadable, codeIn } from "../../project/folders.js";
import { Refusal } from "../../project/refusal.js";
import { type Job, namedFiles, projectsOf, wholeProject } from "../../project/sources.js";
import { withReferences } from "../../project/tsconfig.js";
import { Report } from "./report.js";

const unparsed = ({ position, message }: ParsingError): Verdict => ({
  findings: [{ range: [position, position], message }],
  rules: [],
  remarks: [],
  isDisabledWhole: false,
});

export class Run {
  readonly report = new Report();
  /** The folders of the projects that are checked whole. */
  readonly folders: string[] = [];
  /** The real paths of the files that were checked. A file is checked once, however many tsconfigs have it. */
  private readonly checked = new Set<string>();

  constructor(
    private readonly rules: Rules,
    private readonly show: (text: string) => void,
  ) {}

  check(paths: string[]): this {
    for (const [tsconfig, files] of projectsOf(paths)) this.checkProject(tsconfig, files);
    const files = [...paths.map((path) => resolve(path)), ...this.folders.flatMap(codeIn)];
    for (const file of files.filter(isComponent)) this.report.components.add(file);
    return this;
  }

  private checkProject(tsconfig: string, files: string[] | "all"): void {
    const compiler = loadCompiler(tsconfig);
    try {
      const configs = [...withReferences(tsconfig, (file) => compiler.readConfig(file)).values()];
      if (files === "all") this.folders.push(...new Set(configs.map(({ file }) => dirname(file))));
      const jobs = files === "all" ? wholeProject(configs) : namedFiles(configs, files);
      for (const job of jobs) this.checkProgram(compiler, job);
    } finally {
      compiler.close();
    }
    if (this.checked.size === 0)
      throw new Refusal(
        `${tsconfig} has no source files. Name a tsconfig that includes some, or refers to one that does.`,
      );
  }

  private checkProgram(compiler: Compiler, job: Job): void {
    const { report, checked } = this;
    const { config } = job;
    config.fileNames.forEach(checkReadable);
    const program = compiler.open(config);
    const types = new Types(program.checker);
    if (!program.checker.hasStrictNullChecks) this.noteLoose(config);

    const toCheck = new Set<ts.SourceFile>();
    for (const name of new Set(job.filesIn(program))) {
      const source = program.sourceOf(name);
      if (!source)
        throw new Refusal(`Cannot read ${name}. Create it, or take it out of ${config.file}.`);
      const real = realpathSync(name);
      if (!checked.has(real)) toCheck.add(source);
      checked.add(real);
    }

    /** A module that is found but has no types is a fault only where the compiler says so too. */
    const mayLackTypes = (name: ts.StringLiteralLike): boolean =>
      (isJavaScript(name.getSourceFile().fileName) ||
        !isOn("noImplicitAny", config.options, compiler.version)) &&
      program.resolves(name);

    // In one folder, files of one kind mean the same by the same import.
    const modules = new Map<string, ts.SourceFile | undefined>();
    function moduleOf(name: ts.StringLiteralLike): ts.SourceFile | undefined {
      const { fileName } = name.getSourceFile();
      const key = [dirname(fileName), extname(fileName), name.parent.kind, name.text].join("\n");
      if (!modules.has(key)) modules.set(key, program.moduleOf(name)?.getSourceFile());
      return modules.get(key);
    }

    // The imports are followed beyond those files, since a result may come to them through others.
    const reached = new Set(toCheck);
    let done = 0;
    for (const source of reached) {
      const file = new File(source, types, compiler.kinds);
      for (const name of importsOf(file)) {
        const module = moduleOf(name);
        if (!module && !mayLackTypes(name) && !isExcused(file, name)) report.addUnseen(name);
        if (module && !isInstalled(dirname(config.file), module.fileName)) reached.add(module);
      }
      if (!toCheck.has(source)) continue;
      this.show(`Checking file ${String(++done)} of ${String(toCheck.size)}…`);
      const [syntaxError] = program.syntaxErrorsIn(source);
      report.add(source, syntaxError ? unparsed(syntaxError) : verdictOn(file, this.rules));
    }
    program.close();
  }

  private noteLoose({ file }: Config): void {
    const weakened = Object.keys(this.rules).filter(
      (name) => this.rules[name]?.needsStrictNullChecks,
    );
    if (weakened.length > 0) this.report.addLooseConfig(file, weakened);
  }
}
