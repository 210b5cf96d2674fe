// Tasks that need no I/O run on microtasks, and over an endless source no timer and no abort would
// ever get through. So a pool pauses now and then.

/** The clock is read once for this many items. */
const ITEMS_PER_LOOK = 1000;
/** A pause takes a millisecond, which is little beside this. */
const MS_PER_PAUSE = 100;
/** On some hosts, such as workerd, the clock stands still while code runs. */
const MOST_LOOKS = 500;

export class Pauses {
  private itemsLeft = ITEMS_PER_LOOK;
  private looks = 0;
  private since = Date.now();

  /** Counts an item, and says whether to pause before it. */
  isDue(): boolean {
    return --this.itemsLeft === 0 && this.look();
  }

  private look(): boolean {
    this.itemsLeft = ITEMS_PER_LOOK;
    if (Date.now() - this.since < MS_PER_PAUSE && ++this.looks < MOST_LOOKS) return false;
    this.looks = 0;
    this.since = Date.now();
    return true;
  }
}
