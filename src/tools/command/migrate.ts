import { plan } from "../migrate/plan.js";
import { writeAll } from "../project/write.js";
import { diffOf, summaryOf } from "../migrate/report.js";
import { useTypeScript } from "../migrate/typescript.js";
import { loadCompilerApi } from "../project/compilers/load.js";
import { ProjectOnDisk } from "../migrate/project-on-disk.js";
import type { Flags } from "./arguments.js";
import { type Streams, withProgress } from "./streams.js";
import { findTsconfig } from "../project/tsconfig.js";

export function migrate(
  [path = "."]: string[],
  { write: isWriting = false }: Flags,
  streams: Streams,
): number {
  const tsconfig = findTsconfig(path);
  useTypeScript(loadCompilerApi(tsconfig));
  const planned = withProgress(streams, (show) => plan(new ProjectOnDisk(tsconfig), show));
  if (isWriting) writeAll(planned.changes);
  else for (const change of planned.changes) streams.stdout.write(diffOf(change));
  streams.stdout.write(summaryOf(planned, isWriting));
  return 0;
}
