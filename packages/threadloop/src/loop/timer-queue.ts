import type { LoopTimer } from './timer.js';

/** A timer's place in the queue of one mode. */
export interface TimerEntry {
  readonly timer: LoopTimer;
  readonly queue: TimerQueue;
  /** Its index in the heap, or -1 while it is not queued. */
  index: number;
}

/** How many timers are considered for one shared wake-up. */
const MAX_SHARING = 32;

const compare = (a: LoopTimer, b: LoopTimer): number => a.date - b.date || a.stamp - b.stamp;

/** One mode's timers, in a binary heap by date. */
export class TimerQueue {
  readonly #heap: TimerEntry[] = [];

  get isEmpty(): boolean {
    return this.#heap.length === 0;
  }

  get nextDate(): number {
    return this.isEmpty ? Infinity : this.#heap[0].timer.date;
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
    const due: LoopTimer[] = [];
    const indexes = [0];
    for (const index of indexes) {
      if (index >= heap.length || heap[index].timer.date > time) continue;
      due.push(heap[index].timer);
      indexes.push(index * 2 + 1, index * 2 + 2);
    }
    return due.sort(compare);
  }

  add(entry: TimerEntry): void {
    this.#heap.push(entry);
    this.#settle(entry, this.#heap.length - 1);
  }

  remove(entry: TimerEntry): void {
    if (entry.index < 0) return;
    const last = this.#heap.pop() as TimerEntry;
    if (last !== entry) this.#settle(last, entry.index);
    entry.index = -1;
  }

  /** Puts `entry` where it belongs, starting from the hole at `index`. */
  #settle(entry: TimerEntry, index: number): void {
    const heap = this.#heap;
    while (index > 0 && compare(entry.timer, heap[(index - 1) >> 1].timer) < 0) {
      index = this.#fill(index, (index - 1) >> 1);
    }
    for (let child = index * 2 + 1; child < heap.length; child = index * 2 + 1) {
      if (child + 1 < heap.length && compare(heap[child + 1].timer, heap[child].timer) < 0) child++;
      if (compare(heap[child].timer, entry.timer) >= 0) break;
      index = this.#fill(index, child);
    }
    heap[index] = entry;
    entry.index = index;
  }

  /** Moves the entry at `from` into the hole, and returns the new hole. */
  #fill(hole: number, from: number): number {
    this.#heap[hole] = this.#heap[from];
    this.#heap[hole].index = hole;
    return from;
  }
}
