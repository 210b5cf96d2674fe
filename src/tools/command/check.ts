import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import { File } from "../check/file.js";
import { findingsIn } from "../check/findings.js";
import { importsOf, isExcused } from "../check/imports.js";
import { RECOMMENDED, type Rules, STRICT } from "../check/rules.js";
import { isOn } from "../project/checkers/checker.js";
import { Types } from "../check/types/types.js";
import { Refusal } from "../project/refusal.js";
import type { Compiler } from "../project/compilers/compiler.js";
import { loadCompiler } from "../project/compilers/load.js";
import { checkReadable } from "../project/folders.js";
import { Report } from "./report.js";
import { isInstalled, isJavaScript } from "../project/files.js";
import { type Job, namedFiles, projectsOf, wholeProject } from "../project/sources.js";
import { type Streams, withProgress } from "./streams.js";
import { withReferences } from "../project/tsconfig.js";

interface Run {
  readonly rules: Rules;
  readonly report: Report;
  readonly show: (text: string) => void;
}

export function check(paths: string[], isStrict: boolean, streams: Streams): number {
  const projects = projectsOf(paths);
  const report = new Report();
  withProgress(streams, (show) => {
    const run = { rules: isStrict ? STRICT : RECOMMENDED, report, show };
    for (const [tsconfig, files] of projects) checkProject(tsconfig, files, run);
  });
  return report.print(streams);
}

function checkProject(tsconfig: string, files: string[] | "all", run: Run): void {
  const compiler = loadCompiler(tsconfig);
  try {
    const configs = [...withReferences(tsconfig, (file) => compiler.readConfig(file)).values()];
    const jobs = files === "all" ? wholeProject(configs) : namedFiles(configs, files);
    for (const job of jobs) checkProgram(compiler, job, run);
  } finally {
    compiler.close();
  }
  if (run.report.files.size === 0)
    throw new Refusal(
      `${tsconfig} has no source files. Name a tsconfig that includes some, or refers to one that does.`,
    );
}

function checkProgram(compiler: Compiler, job: Job, { rules, report, show }: Run): void {
  const { config } = job;
  config.fileNames.forEach(checkReadable);
  const program = compiler.open(config);
  const types = new Types(program.checker);

  // A file is checked once, however many tsconfigs have it.
  const toCheck = new Set<ts.SourceFile>();
  for (const name of job.filesIn(program)) {
    const source = program.sourceOf(name);
    if (!source)
      throw new Refusal(`Cannot read ${name}. Create it, or take it out of ${config.file}.`);
    if (!report.files.has(realpathSync(name))) toCheck.add(source);
    report.files.add(realpathSync(name));
  }

  /** A module that is found but has no types is a fault only where the compiler says so too. */
  const mayLackTypes = (name: ts.StringLiteralLike): boolean =>
    (isJavaScript(name.getSourceFile().fileName) ||
      !isOn("noImplicitAny", config.options, compiler.version)) &&
    program.resolves(name);

  // The imports are followed beyond those files, since a result may come to them through others.
  const reached = new Set(toCheck);
  let done = 0;
  for (const source of reached) {
    const file = new File(source, types, compiler.kinds);
    for (const name of importsOf(file)) {
      const module = program.moduleOf(name)?.getSourceFile();
      if (!module && !mayLackTypes(name) && !isExcused(file, name)) report.addUnseen(name);
      if (module && !isInstalled(dirname(config.file), module.fileName)) reached.add(module);
    }
    if (!toCheck.has(source)) continue;
    show(`Checking file ${String(++done)} of ${String(toCheck.size)}…`);
    const [syntaxError] = program.syntaxErrorsIn(source);
    report.add(source, syntaxError ? [syntaxError] : findingsIn(file, rules));
  }
  program.close();
}
