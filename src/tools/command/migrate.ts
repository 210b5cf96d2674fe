import { accessSync, constants, writeFileSync } from "node:fs";
import { type Change, plan } from "../migrate/plan.js";
import { Refusal } from "../project/refusal.js";
import { diffOf, summaryOf } from "../migrate/report.js";
import { useTypeScript } from "../migrate/typescript.js";
import { loadCompilerApi } from "../project/compilers/load.js";
import { ProjectOnDisk } from "../migrate/project-on-disk.js";
import { type Streams, withProgress } from "./streams.js";
import { findTsconfig } from "../project/tsconfig.js";

export function migrate([path = "."]: string[], isWriting: boolean, streams: Streams): number {
  const tsconfig = findTsconfig(path);
  useTypeScript(loadCompilerApi(tsconfig));
  const planned = withProgress(streams, (show) => plan(new ProjectOnDisk(tsconfig), show));
  if (isWriting) writeAll(planned.changes);
  else for (const change of planned.changes) streams.stdout.write(diffOf(change));
  streams.stdout.write(summaryOf(planned, isWriting));
  return 0;
}

/** Half of a migration is worse than none. */
function writeAll(changes: Change[]): void {
  for (const { file } of changes) {
    try {
      accessSync(file, constants.W_OK);
    } catch {
      throw new Refusal(`Cannot write ${file}, so nothing was written. Make it writable.`);
    }
  }
  for (const { file, bytes } of changes) writeFileSync(file, bytes);
}
