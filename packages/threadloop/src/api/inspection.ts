import { livingPeers } from '../lifecycle/liveness.js';
import { Field, Phase } from '../shared-memory/slot.js';
import { Peer } from '../threads/peer.js';
import { threadTable, traffic } from '../threads/tables.js';
import { type Thread, threadOf } from './thread.js';

export interface ThreadStatus {
  thread: Thread;
  /**
   * `blocked` in a wait for another thread, `sleeping` or `running` in a run of its loop, or else
   * `outside` any run: loading, or in code of its own.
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
}

/** What every living thread is doing. It reads shared memory, so it works however stuck they are. */
export function inspectThreads(): ThreadStatus[] {
  const senders = threadTable.occupants();
  return livingPeers().map((peer) => {
    const { slot } = peer;
    const blocker = slot.get(Field.shownWaitsFor);
    // A cooperative run can sleep while other code holds its thread, and then mail piles up.
    const isIdle = slot.bell.wakeWord.isSleeping && !slot.bell.hasMail;
    const inRun = isIdle && slot.get(Field.isWaiting) === 1 ? 'sleeping' : 'running';
    const unblocked = slot.get(Field.isRunning) === 1 ? inRun : 'outside';
    return {
      thread: threadOf(peer),
      state: blocker === 0 ? unblocked : 'blocked',
      isClosing: slot.phase > Phase.open,
      hasLoop: slot.get(Field.hasLoop) === 1,
      mode: slot.mode,
      queued: senders.reduce((sum, { key }) => sum + traffic.queued(key, slot.key), 0),
      stranded: slot.get(Field.strandedMessages),
      waitsFor: blocker === 0 ? undefined : threadOf(Peer.withKey(blocker)),
    };
  });
}
