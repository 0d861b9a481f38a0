// Closing a thread: it refuses new messages, finishes the accepted ones, and then stops its runs.
import { isSealed, seal } from '../links/inbox.js';
import { type Peer, self } from '../links/peer.js';
import { now, setTimerFor } from '../node/clock.js';
import { Field, Phase, type Slot } from '../shared-memory/slot.js';
import { warn } from '../threads/output.js';
import { ownSlot } from '../threads/own-slot.js';

/** How long an ending waits for something that makes no progress, and a close waits before it warns. */
export const PATIENCE_MS = 5000;
/** A thread that has something to say after PATIENCE_MS must have the time to say it. */
export const MARGIN_MS = 500;

/** The values of `Field.closingStage`: what a closing thread is waiting for. */
export const Stage = { work: 0, cleanUps: 1, children: 2, operations: 3, listeners: 4 } as const;
export type Stage = (typeof Stage)[keyof typeof Stage];

/** Whether this thread has seen that it is to close. */
export let isClosing = false;

export function beginClosing(peer: Peer): void {
  const { slot } = peer;
  if (slot.phase === Phase.open && peer.isLoaded) slot.set(Field.isClosedAsPlanned, 1);
  if (!slot.advance(Phase.closing)) return;
  slot.bell.ringForNews();
  if (peer !== self && slot.get(Field.isSpawned) === 1) watchForSlowClose(slot, peer.label);
}

/** The thread knows more of what holds it and warns first, unless it is too busy to. */
function watchForSlowClose(slot: Slot, label: string): void {
  setTimerFor(now() + PATIENCE_MS + MARGIN_MS, () => warnOfSlowClose(slot, label)).unref();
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

/** Warns once for each thread. `names` are those of the things that hold it, where known. */
export function warnOfSlowClose(slot: Slot, label: string, names: string[] = []): void {
  if (slot.phase === Phase.ended || slot.get(Field.isSlowCloseReported) === 1) return;
  // A spawner that is ending is about to stop the thread, and says so itself.
  const isHurried = slot.get(Field.isSpawnerEnding) === 1;
  if (isHurried && slot.get(Field.closingStage) < Stage.operations) return;
  slot.set(Field.isSlowCloseReported, 1);
  warn(
    `${label} has been closing for ${PATIENCE_MS / 1000} s, and still waits for ${describeHold(slot, names)}. Work that would go on for ever can end itself when Thread.current.closing aborts.`,
  );
}

/** What a closing thread waits for, to follow the words "waits for". */
export function describeHold(slot: Slot, names: string[] = []): string {
  return describeStage(slot) + (names.length > 0 ? ` (${names.join(', ')})` : '');
}

function describeStage(slot: Slot): string {
  switch (slot.get(Field.closingStage)) {
    case Stage.cleanUps:
      return 'an onClose callback';
    case Stage.children:
      return 'the threads that it spawned';
    case Stage.operations:
      return 'file, socket, zlib or crypto operations';
    case Stage.listeners:
      return 'what a beforeExit listener started';
    default:
      if (slot.get(Field.isLoaded) === 0) return 'its module to load';
      return slot.get(Field.holdsProcess) === 1 ? 'its entry to return' : 'a handler to finish';
  }
}
