// The wait of a turn that expects something soon: a spin, and then a short blocking sleep, which
// wakes sooner and more cheaply than an async one.
import { now } from '../base/platform.js';
import { poller } from '../links/mail.js';
import { ownSlot } from '../threads/own-slot.js';
import { messageSpinner, replySpinner, type Spinner } from './spinner.js';
import { slice } from './time-slice.js';

/** After a wait of this length, the next of its kind is not expected to be brief. */
const LONG_MS = 1;

/** The kind of the wait that has left the turn to park, and when it began. */
let parked: Spinner | undefined;
let parkedAt = 0;

/** False if nothing has come, and the turn should park. */
export function waitBriefly(isForReply: boolean, wakeTime: number, mayBlock: boolean): boolean {
  const spinner = isForReply ? replySpinner : messageSpinner;
  const { wasLong } = spinner;
  if (!wasLong && spinner.spin(wakeTime)) return true;
  const time = now();
  const timeout = Math.min(slice.sleepLimit, wakeTime) - time;
  if (mayBlock && !wasLong && timeout > 0) {
    slice.stepsLeft = 0;
    if (!poller.arm() || ownSlot.bell.wakeWord.sleep(poller.seen, timeout)) return true;
  }
  spinner.wasLong = false;
  parked = spinner;
  parkedAt = time;
  return false;
}

/** Call it as a parked thread wakes. */
export function endLongWait(time: number): void {
  if (parked !== undefined) parked.wasLong = time - parkedAt > LONG_MS;
  parked = undefined;
}
