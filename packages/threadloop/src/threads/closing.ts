// Closing a thread: it refuses new messages, finishes the accepted ones, and then stops its runs.
import type { Run } from '../loop/run.js';
import { Phase } from '../shared-memory/slot.js';
import { ownSlot } from './own-slot.js';
import type { Peer } from './peer.js';
import { checkMail } from './pump.js';
import { work } from './work.js';

export function beginClosing({ slot }: Peer): void {
  if (slot.advance(Phase.closing)) slot.bell.ringForNews();
}

/** On a closing thread: whether `run` has done all the accepted work that it can do. */
export function hasFinishedWork(run: Run): boolean {
  const { loop, mode } = run;
  for (;;) {
    checkMail();
    if (loop.hasMessage(mode)) return false;
    // An accepted call may be waiting for this nested run to end.
    if (run !== loop.runs[0]) return true;
    if (work.unsettled > 0 && !run.isBlocking) return false;
    work.isSealed ||= ownSlot.finishClosing();
    if (work.isSealed) return true;
  }
}
