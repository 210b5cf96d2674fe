// Tasks that need no I/O run on microtasks, and over an endless source no timer and no abort would
// ever get through. So a pool pauses now and then.

/** The clock is read once for this many items. */
const ITEMS_PER_LOOK = 1000;
/** A pause takes a millisecond, which is little beside this. */
const MS_PER_PAUSE = 50;
/** On some hosts, such as workerd, the clock stands still while code runs. */
const MOST_LOOKS = 500;

export class Pauses {
  private items = 0;
  private since = Date.now();

  /** Counts an item, and says whether to pause before it. */
  isDue(): boolean {
    if (++this.items % ITEMS_PER_LOOK > 0) return false;
    if (Date.now() - this.since < MS_PER_PAUSE && this.items < ITEMS_PER_LOOK * MOST_LOOKS)
      return false;
    [this.items, this.since] = [0, Date.now()];
    return true;
  }
}
