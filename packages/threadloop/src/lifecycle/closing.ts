// Closing a thread: it refuses new messages, finishes the accepted ones, and then stops its runs.
import { isSealed, seal } from '../links/inbox.js';
import type { Peer } from '../links/peer.js';
import { Field, Phase } from '../shared-memory/slot.js';
import { ownSlot } from '../threads/own-slot.js';

/** How long an ending waits for something that makes no progress. */
export const PATIENCE_MS = 5000;

/** Whether this thread has seen that it is to close. */
export let isClosing = false;

export function beginClosing({ slot }: Peer): void {
  if (slot.advance(Phase.closing)) slot.bell.ringForNews();
}

export function noticeClosing(): void {
  isClosing = ownSlot.phase > Phase.open;
}

/** For a closing thread that has read its mail and has nothing left to do. False if it must read again. */
export function finishClosing(): boolean {
  if (!isSealed && ownSlot.finishClosing()) seal();
  return isSealed;
}

/** For a thread that will handle no more messages, whether or not it was asked to close. */
export function refuseMessages(): void {
  ownSlot.advance(Phase.closed);
  noticeClosing();
  seal();
}

/** Tells a spawner that is waiting for this thread's end that it is not stuck. */
export function showProgress(): void {
  ownSlot.add(Field.closingSteps, 1);
}
