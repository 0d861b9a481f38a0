import { livingPeers } from '../lifecycle/liveness.js';
import { Peer, self } from '../links/peer.js';
import { now } from '../node/clock.js';
import { Field, Phase, type Slot } from '../shared-memory/slot.js';
import { nap } from '../shared-memory/wake-word.js';
import { threadTable, traffic } from '../threads/tables.js';
import { type Ping, ping } from './ping.js';
import { type Thread, threadOf } from './thread.js';

export interface ThreadStatus {
  thread: Thread;
  /**
   * `blocked` in a wait for another thread, `sleeping` or `running` in a run of its loop, or else
   * `outside` any run: loading, or in code of its own. A run whose thread is held by a callback of
   * Node's event loop counts as `running`.
   */
  state: 'blocked' | 'sleeping' | 'running' | 'outside';
  isClosing: boolean;
  /** Whether it has made its loop. */
  hasLoop: boolean;
  /** The mode of its innermost run. */
  mode: string | undefined;
  /** How many messages from other threads it has yet to take up. */
  queued: number;
  /** How many messages wait in its ports that are in no mode, and so need a `RunLoop.add`. */
  stranded: number;
  /** The thread that it is blocked on. */
  waitsFor: Thread | undefined;
  /**
   * Each inspection wakes every thread. This is for how many ms the thread has been too busy to
   * respond to one made from here, or 0.
   */
  unresponsiveFor: number;
}

const NAP_MS = 0.1;
/** How long to wait for threads that are ready to respond, but get no core. */
const PATIENCE_MS = 500;

/**
 * What every living thread is doing. It reads shared memory, so it works however stuck they are.
 * It blocks for about 20 ms the first time that it finds one stuck that seemed to sleep.
 */
export function inspectThreads(): ThreadStatus[] {
  const senders = threadTable.occupants();
  const peers = livingPeers();
  const pings = peers.map((peer) => (peer === self ? undefined : ping(peer)));
  const deadline = now() + PATIENCE_MS;
  return peers.map((peer, index) => {
    const { slot } = peer;
    const sent = pings[index];
    const inRun = sent !== undefined && isAsleep(slot, sent, deadline) ? 'sleeping' : 'running';
    const unblocked = slot.get(Field.isRunning) === 1 ? inRun : 'outside';
    const blocker = slot.get(Field.shownWaitsFor);
    return {
      thread: threadOf(peer),
      state: blocker === 0 ? unblocked : 'blocked',
      isClosing: slot.phase > Phase.open,
      hasLoop: slot.get(Field.hasLoop) === 1,
      mode: slot.mode,
      queued: senders.reduce((sum, { key }) => sum + traffic.queued(key, slot.key), 0),
      stranded: slot.get(Field.strandedMessages),
      waitsFor: blocker === 0 ? undefined : threadOf(Peer.withKey(blocker)),
      unresponsiveFor: sent?.ignoredFor() ?? 0,
    };
  });
}

/**
 * A cooperative run sleeps on while other code holds its thread, and nothing in shared memory shows
 * that. So a thread counts as asleep only once it has woken for the ping and gone back to sleep.
 */
function isAsleep(slot: Slot, sent: Ping, deadline: number): boolean {
  const seemsAsleep = (): boolean =>
    slot.get(Field.isWaiting) === 1 && slot.get(Field.shownWaitsFor) === 0 && !slot.bell.hasMail;
  while (seemsAsleep()) {
    // In this order: a thread that has answered and sleeps again is not runnable either.
    const isLate = sent.isOverdue();
    if (sent.isAnswered && slot.bell.wakeWord.isSleeping) return true;
    if (isLate) return false;
    if (now() > deadline || slot.phase === Phase.ended) return true;
    nap(NAP_MS);
  }
  return false;
}
