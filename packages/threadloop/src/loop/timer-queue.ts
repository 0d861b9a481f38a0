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

const parentOf = (index: number): number => Math.floor((index - 1) / CHILDREN);

/**
 * One mode's timers, in a heap by date.
 *
 * A timer that leaves moves no other: its date stays behind as a *gap*. A gap goes when it is asked
 * for as the earliest, and all go in one sweep once they outnumber the timers.
 */
export class TimerQueue {
  readonly #heap: (TimerEntry | undefined)[] = [];
  /** The date of each place, side by side, so that ordering them does not visit the timers. */
  readonly #dates: number[] = [];
  size = 0;

  get nextDate(): number {
    return this.#earliest() === undefined ? Infinity : this.#dates[0];
  }

  /** The latest date at which one wake-up serves every earlier timer within its tolerance. */
  get wakeTime(): number {
    if (!this.#earliest()?.timer.tolerance) return this.nextDate;
    const sharing: TimerEntry[] = [];
    let time = this.nextDate;
    let limit = Infinity;
    while (sharing.length < MAX_SHARING) {
      const entry = this.#earliest();
      if (entry === undefined || entry.timer.date > limit) break;
      time = entry.timer.date;
      limit = Math.min(limit, time + entry.timer.tolerance);
      sharing.push(entry);
      this.remove(entry);
    }
    for (const entry of sharing) this.add(entry);
    return time;
  }

  /** The timers that are due at `time`, by date and then by age. They stay queued. */
  dueAt(time: number): LoopTimer[] {
    const heap = this.#heap;
    const dates = this.#dates;
    const places = dates[0] <= time ? [0] : [];
    for (const index of places) {
      const first = index * CHILDREN + 1;
      const end = Math.min(first + CHILDREN, heap.length);
      for (let child = first; child < end; child++) if (dates[child] <= time) places.push(child);
    }
    const timerAt = (index: number): LoopTimer => (heap[index] as TimerEntry).timer;
    return places
      .filter((index) => heap[index] !== undefined)
      .sort((a, b) => {
        if (dates[a] === dates[b]) return timerAt(a).stamp - timerAt(b).stamp;
        return dates[a] < dates[b] ? -1 : 1;
      })
      .map(timerAt);
  }

  add(entry: TimerEntry): void {
    const { date } = entry.timer;
    let index = this.#heap.push(entry) - 1;
    this.#dates.push(date);
    this.size++;
    for (; index > 0 && date < this.#dates[parentOf(index)]; index = parentOf(index)) {
      this.#move(parentOf(index), index);
    }
    this.#put(entry, date, index);
  }

  remove(entry: TimerEntry): void {
    if (entry.index < 0) return;
    this.#heap[entry.index] = undefined;
    entry.index = -1;
    if (--this.size * 2 < this.#heap.length) this.#sweep();
  }

  #earliest(): TimerEntry | undefined {
    if (this.size === 0) return undefined;
    while (this.#heap[0] === undefined) {
      this.#sink(this.#heap.pop(), this.#dates.pop() as number, 0);
    }
    return this.#heap[0];
  }

  #sweep(): void {
    const heap = this.#heap;
    const dates = this.#dates;
    for (let from = 0, to = 0; to < this.size; from++) {
      if (heap[from] !== undefined) this.#move(from, to++);
    }
    while (heap.length > this.size) {
      heap.pop();
      dates.pop();
    }
    for (let index = parentOf(heap.length - 1); index >= 0; index--) {
      this.#sink(heap[index], dates[index], index);
    }
  }

  /** Puts `entry` at `index`, or as far below it as its date belongs. */
  #sink(entry: TimerEntry | undefined, date: number, index: number): void {
    while (index * CHILDREN + 1 < this.#heap.length) {
      const child = this.#earliestChild(index);
      if (date <= this.#dates[child]) break;
      this.#move(child, index);
      index = child;
    }
    this.#put(entry, date, index);
  }

  #earliestChild(index: number): number {
    const dates = this.#dates;
    let earliest = index * CHILDREN + 1;
    const end = Math.min(earliest + CHILDREN, dates.length);
    for (let child = earliest + 1; child < end; child++) {
      if (dates[child] < dates[earliest]) earliest = child;
    }
    return earliest;
  }

  #move(from: number, to: number): void {
    this.#put(this.#heap[from], this.#dates[from], to);
  }

  #put(entry: TimerEntry | undefined, date: number, index: number): void {
    this.#heap[index] = entry;
    this.#dates[index] = date;
    if (entry !== undefined) entry.index = index;
  }
}
