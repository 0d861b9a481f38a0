import type { LoopTimer } from './timer.js';

/** A timer's place in the queue of one mode. */
export interface TimerEntry {
  readonly timer: LoopTimer;
  /** Its index in the heap, or -1 while it is not queued. */
  index: number;
}

/** How many timers are considered for one shared wake-up. */
const MAX_SHARING = 32;
/** Each level that a move passes visits a timer, which among many is a cache miss. So levels are few. */
const CHILDREN = 8;

const parentOf = (index: number): number => ((index - 1) / CHILDREN) | 0;

/** One mode's timers, in a heap by date. */
export class TimerQueue {
  readonly #heap: TimerEntry[] = [];
  /** The date of each entry, side by side, so that ordering them does not visit the timers. */
  readonly #dates: number[] = [];

  get isEmpty(): boolean {
    return this.#heap.length === 0;
  }

  get nextDate(): number {
    return this.isEmpty ? Infinity : this.#dates[0];
  }

  /** The latest date at which one wake-up serves every earlier timer within its tolerance. */
  get wakeTime(): number {
    if (this.isEmpty || this.#heap[0].timer.tolerance === 0) return this.nextDate;
    const sharing: TimerEntry[] = [];
    let time = this.nextDate;
    let limit = Infinity;
    while (!this.isEmpty && this.nextDate <= limit && sharing.length < MAX_SHARING) {
      const entry = this.#heap[0];
      time = entry.timer.date;
      limit = Math.min(limit, time + entry.timer.tolerance);
      sharing.push(entry);
      this.remove(entry);
    }
    for (const entry of sharing) this.add(entry);
    return time;
  }

  /** The timers that are due at `time`, by date. They stay queued. */
  dueAt(time: number): LoopTimer[] {
    const heap = this.#heap;
    const dates = this.#dates;
    const due = dates[0] <= time ? [0] : [];
    for (const index of due) {
      const first = index * CHILDREN + 1;
      const end = Math.min(first + CHILDREN, heap.length);
      for (let child = first; child < end; child++) if (dates[child] <= time) due.push(child);
    }
    due.sort((a, b) => (this.#isBefore(heap[a], dates[a], b) ? -1 : 1));
    return due.map((index) => heap[index].timer);
  }

  add(entry: TimerEntry): void {
    this.#heap.push(entry);
    this.#dates.push(entry.timer.date);
    this.#settle(entry, entry.timer.date, this.#heap.length - 1);
  }

  remove(entry: TimerEntry): void {
    if (entry.index < 0) return;
    const last = this.#heap.pop() as TimerEntry;
    const date = this.#dates.pop() as number;
    if (last !== entry) this.#settle(last, date, entry.index);
    entry.index = -1;
  }

  /** Whether `entry`, whose date is `date`, fires before the one at `index`. */
  #isBefore(entry: TimerEntry, date: number, index: number): boolean {
    const other = this.#dates[index];
    return date < other || (date === other && entry.timer.stamp < this.#heap[index].timer.stamp);
  }

  /** Puts `entry` where it belongs, starting from the hole at `index`. */
  #settle(entry: TimerEntry, date: number, index: number): void {
    while (index > 0 && this.#isBefore(entry, date, parentOf(index))) {
      index = this.#fill(index, parentOf(index));
    }
    while (index * CHILDREN + 1 < this.#heap.length) {
      const child = this.#earliestChild(index);
      if (this.#isBefore(entry, date, child)) break;
      index = this.#fill(index, child);
    }
    this.#heap[index] = entry;
    this.#dates[index] = date;
    entry.index = index;
  }

  #earliestChild(index: number): number {
    let earliest = index * CHILDREN + 1;
    const end = Math.min(earliest + CHILDREN, this.#heap.length);
    for (let child = earliest + 1; child < end; child++) {
      if (this.#isBefore(this.#heap[child], this.#dates[child], earliest)) earliest = child;
    }
    return earliest;
  }

  /** Moves the entry at `from` into the hole, and returns the new hole. */
  #fill(hole: number, from: number): number {
    this.#heap[hole] = this.#heap[from];
    this.#dates[hole] = this.#dates[from];
    this.#heap[hole].index = hole;
    return from;
  }
}
