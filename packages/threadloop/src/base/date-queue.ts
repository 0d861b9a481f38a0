export interface Queued {
  /** Its place in the heap, or -1 while it is not queued. */
  index: number;
}

/** A queue that keeps emptying would otherwise be swept at every removal. */
const SPARE_GAPS = 32;
/** Each level that a move passes visits an entry, which among many is a cache miss. So levels are few. */
const CHILDREN = 8;

const parentOf = (index: number): number => Math.floor((index - 1) / CHILDREN);

/**
 * Entries in a heap by date: the timers of a mode, or the deadlines of a thread.
 *
 * An entry that leaves moves no other: its date stays behind as a *gap*. A gap goes when it is asked
 * for as the earliest, and all go in one sweep once they outnumber the entries.
 */
export class DateQueue<E extends Queued> {
  readonly #heap: (E | undefined)[] = [];
  /** The date of each place, side by side, so that ordering them does not visit the entries. */
  readonly #dates: number[] = [];
  size = 0;

  get nextDate(): number {
    return this.earliest() === undefined ? Infinity : this.#dates[0];
  }

  /** The entries that are due at `time`, by date and then by `breakTie`. They stay queued. */
  dueAt(time: number, breakTie: (a: E, b: E) => number): E[] {
    const heap = this.#heap;
    const dates = this.#dates;
    const places = dates[0] <= time ? [0] : [];
    for (const index of places) {
      const first = index * CHILDREN + 1;
      const end = Math.min(first + CHILDREN, heap.length);
      for (let child = first; child < end; child++) if (dates[child] <= time) places.push(child);
    }
    const entryAt = (index: number): E => heap[index] as E;
    return places
      .filter((index) => heap[index] !== undefined)
      .sort((a, b) => {
        if (dates[a] === dates[b]) return breakTie(entryAt(a), entryAt(b));
        return dates[a] < dates[b] ? -1 : 1;
      })
      .map(entryAt);
  }

  add(entry: E, date: number): void {
    let index = this.#heap.push(entry) - 1;
    this.#dates.push(date);
    this.size++;
    for (; index > 0 && date < this.#dates[parentOf(index)]; index = parentOf(index)) {
      this.#move(parentOf(index), index);
    }
    this.#put(entry, date, index);
  }

  remove(entry: E): void {
    if (entry.index < 0) return;
    this.#heap[entry.index] = undefined;
    entry.index = -1;
    if (--this.size * 2 + SPARE_GAPS < this.#heap.length) this.#sweep();
  }

  earliest(): E | undefined {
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
  #sink(entry: E | undefined, date: number, index: number): void {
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

  #put(entry: E | undefined, date: number, index: number): void {
    this.#heap[index] = entry;
    this.#dates[index] = date;
    if (entry !== undefined) entry.index = index;
  }
}
