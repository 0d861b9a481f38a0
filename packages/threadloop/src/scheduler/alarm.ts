import { clearTimeout, setTimerFor } from '../node/clock.js';

/** One Node timer that wakes a parked thread in time, and is also what keeps it alive. */
export class Alarm {
  readonly #onRing: () => void;
  #timer: NodeJS.Timeout | undefined;
  time = Infinity;
  isHolding = false;

  constructor(onRing: () => void) {
    this.#onRing = onRing;
  }

  /** An alarm that is set for earlier stays: one needless turn is cheaper than many new timers. */
  set(time: number, holdsEventLoop: boolean): void {
    if (time < this.time || (holdsEventLoop && this.#timer === undefined)) {
      clearTimeout(this.#timer);
      this.#timer = setTimerFor(time, this.#ring);
      this.time = time;
      this.isHolding = true;
    }
    if (holdsEventLoop === this.isHolding) return;
    this.isHolding = holdsEventLoop;
    if (holdsEventLoop) this.#timer?.ref();
    else this.#timer?.unref();
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.time = Infinity;
    this.isHolding = false;
  }

  readonly #ring = (): void => {
    this.#timer = undefined;
    this.time = Infinity;
    this.isHolding = false;
    this.#onRing();
  };
}
