import { isSameLine, lineOf, type Place } from "./frames.js";

const MOST_LINES = 32;

/**
 * The places that a failure has passed. It never changes: a longer trace points to the one before,
 * which many may share. Most traces are never read, so their places stay as they were captured.
 */
export class Trace {
  private known: string[] | undefined = undefined;
  /** The most lines that it can have. It has fewer if some of its places are on one line. */
  private size: number;

  constructor(
    private before: Trace | undefined,
    private place: Place | undefined,
  ) {
    this.size = (before?.size ?? 0) + 1;
  }

  get isFull(): boolean {
    return this.size >= MOST_LINES && this.lines().length >= MOST_LINES;
  }

  lines(): readonly string[] {
    if (this.known) return this.known;
    const earlier = this.before?.lines() ?? [];
    const [last, line] = [earlier[earlier.length - 1], lineOf(this.place as Place)];
    const isNew = line !== undefined && (last === undefined || !isSameLine(last, line));
    this.known = isNew ? [...earlier, line] : [...earlier];
    this.size = this.known.length;
    // A captured stack keeps the functions in it alive.
    this.before = this.place = undefined;
    return this.known;
  }
}
