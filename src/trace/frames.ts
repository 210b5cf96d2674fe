// Takes a place in the user's code from the engine, as text.
import type { Callee } from "../core/protocol.js";

/** A stack that has been captured. It keeps alive the functions and the receivers in it, so nothing keeps one. */
interface Place {
  readonly stack?: unknown;
}

/** The place from which `callee` was called. The user's limit on stacks is put back, and does not apply. */
function capture(callee: Callee, frames: number): Place {
  const place = {};
  const { stackTraceLimit } = Error;
  // A frozen Error refuses, and its own limit then holds. Where there is none, none must be left behind.
  const isSet = "stackTraceLimit" in Error && Reflect.set(Error, "stackTraceLimit", frames);
  try {
    Error.captureStackTrace(place, callee);
  } catch {
    // The engine has no such function, or the user's `prepareStackTrace` threw.
  } finally {
    if (isSet) Error.stackTraceLimit = stackTraceLimit;
  }
  return place;
}

function framesOf(place: Place): string[] {
  try {
    const { stack } = place;
    // A `prepareStackTrace` may give the engine's own list, whose items print as frames.
    const lines = Array.isArray(stack) ? stack.map(String) : String(stack).split("\n");
    return lines
      .map((line) => line.replace(/^\s*(at )?/, ""))
      .filter((line) => POSITION.test(line));
  } catch {
    return [];
  }
}

/** The end of a frame that is in a file: the line and the column. */
const POSITION = /:(\d+):(\d+)\)?$/;

/** The runtime's own code, and functions that only wait for the one that runs. */
const NOT_A_CALLER = /^async |(^|\()(node|native|bun|ext):/;

const INSTALLED = /node_modules[\\/](\.vite[\\/]deps[\\/]trygen\b|trygen[\\/](dist|src)[\\/])/;

/** Where the package's files are, wherever it was put. Once it is part of a bundle, it has no such folder. */
function ownFolder(): string | undefined {
  const [frame = ""] = framesOf(capture(capture, 1));
  return /(?:^|\()(?:file:\/\/)?([^(]*[\\/](?:dist|src)[\\/])(?:\w+[\\/])?trace[\\/]\w+\.c?[jt]s:/.exec(
    frame,
  )?.[1];
}

let folder: string | undefined;

function isOurs(frame: string): boolean {
  folder ??= ownFolder() ?? "";
  return INSTALLED.test(frame) || (folder !== "" && frame.includes(folder));
}

/** The first frame under `callee` that is the user's, as the engine prints it. */
export const lineThatCalled = (callee: Callee, frames: number): string | undefined =>
  framesOf(capture(callee, frames)).find((frame) => !NOT_A_CALLER.test(frame) && !isOurs(frame));

/** From this column on, a line is taken to be minified, and so to hold many lines of the source. */
const MINIFIED = 500;

/** How far `yield*` is from the call after it, in minified code. */
const NEARBY = 12;

export function isSameLine(a: string, b: string): boolean {
  const [[fileA, columnA], [fileB, columnB]] = [partsOf(a), partsOf(b)];
  const isMinified = Math.max(columnA, columnB) > MINIFIED;
  return fileA === fileB && (!isMinified || Math.abs(columnA - columnB) <= NEARBY);
}

function partsOf(frame: string): [fileAndLine: string, column: number] {
  const position = frame.replace(/^.*? \((.*)\)$/, "$1");
  const end = position.lastIndexOf(":");
  return [position.slice(0, end), Number(position.slice(end + 1))];
}
