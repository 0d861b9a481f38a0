// Waiting until the receiver has taken up all that has been sent on a link.
import { ownSlot } from '../threads/own-slot.js';
import type { Outbox } from './outbox.js';

/** For each link, the positions that are waited for, in order. The receiver is told of the first. */
const wantedPositions = new WeakMap<Outbox, number[]>();

/** Returns a test of whether all sent so far has been taken up. The bell rings when it may have been. */
export function watchDrain(outbox: Outbox): () => boolean {
  outbox.ringIfOwed();
  const { counters, position } = outbox;
  const wanted = wantedPositions.get(outbox) ?? [];
  wantedPositions.set(outbox, wanted);
  if (wanted.at(-1) !== position) wanted.push(position);
  return () => {
    while (wanted.length > 0) {
      counters.want(wanted[0]);
      if (counters.cleared < wanted[0] && counters.queued(outbox.position) > 0) break;
      // The drain that waited for it may have looked just too early.
      if (wanted.shift() !== position) ownSlot.bell.wakeWord.wake();
    }
    if (wanted.length === 0) counters.wantNothing();
    return wanted.length === 0 || position < wanted[0];
  };
}
