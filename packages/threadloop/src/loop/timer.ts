import { beginSpan, endSpan } from '../base/diagnostics.js';
import { appended, removeFrom } from '../base/list.js';
import { Item } from './item.js';
import type { Loop } from './loop.js';
import type { LoopMode } from './mode.js';
import { nextStamp } from './stamp.js';
import type { TimerEntry } from './timer-queue.js';

const NO_ENTRIES: TimerEntry[] = [];

export class LoopTimer<A = unknown> extends Item {
  /** Change it with `moveTo`. */
  date: number;
  readonly interval: number;
  tolerance = 0;
  /** Timers with equal dates fire in the order that they were made. */
  readonly stamp = nextStamp();
  readonly #callback: (argument: A) => void;
  readonly #argument: A;
  #entries = NO_ENTRIES;
  /** A firing timer is in no queue, so that a nested run neither fires it nor wakes for it. */
  #isFiring = false;

  constructor(
    loop: Loop,
    callback: (argument: A) => void,
    argument: A,
    date: number,
    interval: number,
  ) {
    super(loop);
    this.#callback = callback;
    this.#argument = argument;
    this.date = date;
    this.interval = interval;
  }

  moveTo(date: number): void {
    this.#dequeue();
    this.date = date;
    this.mirror?.showDate(date);
    if (!this.#isFiring) for (const entry of this.#entries) entry.queue.add(entry);
    this.loop.noteChange();
  }

  fireIfDue(mode: LoopMode, time: number): void {
    if (!this.isLiveIn(mode) || this.#isFiring || this.date > time) return;
    const due = this.date;
    this.#isFiring = true;
    this.#dequeue();
    try {
      callOutToTimer(this.#callback, this.#argument);
    } finally {
      this.#isFiring = false;
      if (this.interval === 0) this.invalidate();
      else if (this.isValid) this.moveTo(this.date > due ? this.date : this.#nextOnGrid(due));
    }
  }

  #nextOnGrid(due: number): number {
    const periods = Math.floor((this.loop.host.now() - due) / this.interval) + 1;
    return due + periods * this.interval;
  }

  #dequeue(): void {
    for (const entry of this.#entries) entry.queue.remove(entry);
  }

  protected didEnter(mode: LoopMode): void {
    const entry: TimerEntry = { timer: this as LoopTimer, queue: mode.timers, index: -1 };
    this.#entries = appended(this.#entries, entry);
    mode.inputs++;
    if (!this.#isFiring) mode.timers.add(entry);
  }

  protected didLeave(mode: LoopMode): void {
    const entry = this.#entries.find(({ queue }) => queue === mode.timers) as TimerEntry;
    removeFrom(this.#entries, entry);
    mode.inputs--;
    mode.timers.remove(entry);
  }
}

export function fireDueTimers(mode: LoopMode, time: number): void {
  for (const timer of mode.timers.dueAt(time)) timer.fireIfDue(mode, time);
}

function callOutToTimer<A>(callback: (argument: A) => void, argument: A): void {
  const span = beginSpan('timer', callback);
  try {
    callback(argument);
  } finally {
    endSpan(span);
  }
}
