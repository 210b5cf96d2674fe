import { oneLine } from "../project/wording.js";

export interface Streams {
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean };
}

export function say({ stderr }: Streams, text: string): void {
  stderr.write(`trygen: ${oneLine(text)}\n`);
}

/** Runs work that can say how far it is. A terminal shows that on one line, which is cleared at the end. */
export function withProgress<T>({ stderr }: Streams, work: (show: (text: string) => void) => T): T {
  const show = (text: string): unknown => stderr.isTTY && stderr.write(`\r\x1b[K${text}`);
  try {
    show("Reading the project…");
    return work(show);
  } finally {
    show("");
  }
}
