// The wait of a turn that expects something soon: a spin, and then a short blocking sleep, which
// wakes sooner and more cheaply than an async one.
import { now } from '../base/platform.js';
import { poller } from '../links/mail.js';
import { ownSlot } from '../threads/own-slot.js';
import type { Spinner } from './spinner.js';
import { slice } from './time-slice.js';

/** After a wait of this length, the next is not expected to be brief. */
const LONG_MS = 1;

export class BriefWait {
  readonly #spinner: Spinner;
  /** When the latest wait began, if it ended with nothing, and so left the turn to park. */
  #failedAt: number | undefined = undefined;

  constructor(spinner: Spinner) {
    this.#spinner = spinner;
  }

  /** False if nothing has come, and the turn should park. */
  wait(wakeTime: number, mayBlock: boolean): boolean {
    // The present slice began as the thread woke, which is when that wait really ended.
    if (this.#failedAt !== undefined && slice.start - this.#failedAt > LONG_MS) {
      this.#failedAt = now();
      return false;
    }
    this.#failedAt = undefined;
    if (this.#spinner.spin(wakeTime)) return true;
    const time = now();
    if (mayBlock && time < Math.min(slice.end, wakeTime)) {
      slice.readClockNext();
      const timeout = Math.min(slice.sleepLimit, wakeTime) - time;
      if (!poller.arm() || ownSlot.bell.wakeWord.sleep(poller.seen, timeout)) return true;
    }
    this.#failedAt = time;
    return false;
  }
}
