import type { Callee } from "../core/protocol.js";
import { isSameLine, lineThatCalled } from "./frames.js";

/** The lines that a failure has passed. It never changes, so many failures may share one. */
export type Trace = readonly string[];

const MOST_LINES = 32;

export const isFull = (trace: Trace): boolean => trace.length >= MOST_LINES;

/** A trace with the line that has called `callee`, unless it ends in that line already. */
export function extended(trace: Trace, callee: Callee, frames: number): Trace {
  const [last, line] = [trace[trace.length - 1], lineThatCalled(callee, frames)];
  const isNew = line !== undefined && (last === undefined || !isSameLine(last, line));
  return isNew ? [...trace, line] : trace;
}
