// Sleeping until a given time, more exactly than the kernel does. It wakes a thread some tens of
// microseconds late, so the sleep is cut short by what that has lately been, and the rest is spun.

import { poller } from '../links/mail.js';
import { now } from '../node/clock.js';
import { ownSlot } from '../threads/own-slot.js';

const SPIN_MS = 0.05;
const SHORTEST_SLEEP_MS = 0.001;
const MAX_LEAD_MS = 0.5;
const LEAD_STEP_MS = 0.005;

/** It follows the median lateness, plus half a spin. */
let lead = 0.1;

/** Call it with the rings armed. It returns early if the bell rings, and now and then for no reason. */
export function sleepExactly(time: number): void {
  const start = now();
  if (time - start > SPIN_MS) {
    const timeout = Math.max(time - start - lead, SHORTEST_SLEEP_MS);
    if (ownSlot.bell.wakeWord.sleep(poller.seen, timeout)) return;
    const lateness = now() - start - timeout;
    const step = lateness + SPIN_MS / 2 > lead ? LEAD_STEP_MS : -LEAD_STEP_MS;
    lead = Math.min(lead + step, MAX_LEAD_MS);
  }
  if (time - now() <= SPIN_MS) while (now() < time && !poller.hasRung);
}
