/** A reason not to run, in one line that names the fix. The command exits with 2. */
export class Refusal extends Error {}

/** Any throw as one line for the user. */
export function explain(thrown: unknown): string {
  if (thrown instanceof Refusal) return thrown.message;
  const { code, path } = thrown as NodeJS.ErrnoException;
  if (code && path)
    return `Cannot use ${path} (${code}). See that it is there, and that you may read it.`;
  const [line] = String(thrown).split("\n");
  return `Stopped by an unexpected error: ${String(line)}. If tsc runs on this project, the fault is trygen's.`;
}
