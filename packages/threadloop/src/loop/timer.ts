import { callOut, Item } from './item.js';
import type { Loop } from './loop.js';
import type { LoopMode } from './mode.js';
import { nextStamp } from './stamp.js';
import type { TimerEntry } from './timer-queue.js';

/** A program may have very many, nearly all in one mode. So a timer is its own entry in its first. */
export class LoopTimer<A = unknown> extends Item implements TimerEntry {
  index = -1;
  /** Change it with `moveTo`. */
  date: number;
  readonly interval: number;
  tolerance = 0;
  /** Timers with equal dates fire in the order that they were made. */
  readonly stamp = nextStamp();
  #callback: ((argument: A) => void) | undefined;
  readonly #argument: A;
  #otherEntries: Map<LoopMode, TimerEntry> | undefined = undefined;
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

  get timer(): LoopTimer {
    return this as LoopTimer;
  }

  moveTo(date: number): void {
    this.#dequeue();
    this.date = date;
    this.mirror?.showDate(date);
    if (!this.#isFiring)
      for (const mode of this.modes) mode.timers.add(this.#entryIn(mode), this.date);
    this.loop.noteChange();
  }

  fireIfDue(mode: LoopMode, time: number): void {
    if (!this.isLiveIn(mode) || this.#isFiring || this.date > time) return;
    const due = this.date;
    this.#isFiring = true;
    this.#dequeue();
    try {
      callOut('timer', this.context, this.#callback as (argument: A) => void, this.#argument);
    } finally {
      this.#isFiring = false;
      if (this.interval === 0) this.invalidate();
      else if (this.isValid) this.moveTo(this.date > due ? this.date : this.#nextOnGrid(due));
    }
  }

  override didShare(): void {
    this.mirror?.showDate(this.date);
  }

  protected didEnter(mode: LoopMode): void {
    if (this.modes.length > 1) {
      this.#otherEntries ??= new Map();
      this.#otherEntries.set(mode, { timer: this.timer, index: -1 });
    }
    mode.inputs++;
    if (!this.#isFiring) mode.timers.add(this.#entryIn(mode), this.date);
  }

  protected didLeave(mode: LoopMode): void {
    mode.inputs--;
    mode.timers.remove(this.#entryIn(mode));
    this.#otherEntries?.delete(mode);
  }

  protected override didInvalidate(): void {
    this.#callback = undefined;
  }

  #entryIn(mode: LoopMode): TimerEntry {
    return this.#otherEntries?.get(mode) ?? this;
  }

  #dequeue(): void {
    for (const mode of this.modes) mode.timers.remove(this.#entryIn(mode));
  }

  #nextOnGrid(due: number): number {
    const periods = Math.floor((this.loop.host.now() - due) / this.interval) + 1;
    return due + periods * this.interval;
  }
}

export function fireDueTimers(mode: LoopMode, time: number): void {
  const due = mode.timers.dueAt(time, (a, b) => a.timer.stamp - b.timer.stamp);
  for (const { timer } of due) timer.fireIfDue(mode, time);
}
