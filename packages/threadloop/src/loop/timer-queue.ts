import { DateQueue, type Queued } from '../base/date-queue.js';
import type { LoopTimer } from './timer.js';

/** A timer's place in the queue of one mode. */
export interface TimerEntry extends Queued {
  readonly timer: LoopTimer;
}

/** How many timers are considered for one shared wake-up. */
const MAX_SHARING = 32;

/** One mode's timers. */
export class TimerQueue extends DateQueue<TimerEntry> {
  /** The latest date at which one wake-up serves every earlier timer within its tolerance. */
  get wakeTime(): number {
    if (!this.earliest()?.timer.tolerance) return this.nextDate;
    const sharing: TimerEntry[] = [];
    let time = this.nextDate;
    let limit = Infinity;
    while (sharing.length < MAX_SHARING) {
      const entry = this.earliest();
      if (entry === undefined || entry.timer.date > limit) break;
      time = entry.timer.date;
      limit = Math.min(limit, time + entry.timer.tolerance);
      sharing.push(entry);
      this.remove(entry);
    }
    for (const entry of sharing) this.add(entry, entry.timer.date);
    return time;
  }
}
