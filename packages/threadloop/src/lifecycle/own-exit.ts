// Recording the ends that Node announces: this thread's own, and those of Workers that it did not spawn.
import type { Worker } from 'node:worker_threads';
import { self, watchedPeers } from '../links/peer.js';
import { now } from '../node/clock.js';
import { afterExitListeners, coverAbruptExits, isUncaughtHandled } from '../node/exit-event.js';
import { Field } from '../shared-memory/slot.js';
import { nap } from '../shared-memory/wake-word.js';
import { recordExit, type ThreadExit } from '../threads/exit.js';
import { ownSlot, spawnData } from '../threads/own-slot.js';
import { threadTable } from '../threads/tables.js';
import { prepareForOwnTeardown, reportDeath } from './child.js';

/** How long a thread that dies at once gives its spawner to call or join it, and so to hear why. */
const SPAWNER_PATIENCE_MS = 1000;

let fatal: { error: unknown } | undefined;
const workers = new Set<Worker>();

/** Makes `error` the cause of this thread's exit, whenever that comes. */
export function failWith(error: unknown): void {
  fatal = { error };
  process.exitCode = 1;
}

/** `hasCallers` says whether a caller waits for this thread, and so will hear of its error. */
export function recordOwnExit(hasCallers: () => boolean): void {
  process.on('uncaughtExceptionMonitor', (error) => {
    if (!isUncaughtHandled()) fatal ??= { error };
  });
  // Of a Worker that has only imported the runtime, its parent can record the exit.
  coverAbruptExits(
    () => spawnData !== undefined || watchedPeers.size > 0 || ownSlot.get(Field.hasLoop) === 1,
  );
  // The user's own exit listeners may still call other threads, so this comes last.
  afterExitListeners((code) =>
    didExit({ code: Number(process.exitCode ?? code), ...fatal }, hasCallers),
  );
  afterExitListeners(prepareForOwnTeardown);
}

function didExit(exit: ThreadExit, hasCallers: () => boolean): void {
  if (self.hasEnded) return;
  if (spawnData !== undefined && 'error' in exit) {
    const isHeard = (): boolean => hasCallers() || ownSlot.get(Field.listeners) > 0;
    const deadline = now() + SPAWNER_PATIENCE_MS;
    while (!isHeard() && ownSlot.get(Field.isJustSpawned) === 1 && now() < deadline) nap(1);
    if (!isHeard()) reportDeath(self, exit.error);
  }
  recordExit(ownSlot, exit);
}

/** A Worker that a pool or the user made may join the table, and then be terminated. */
export function recordExitOfWorker(worker: Worker): void {
  const id = worker.threadId;
  workers.add(worker);
  worker.once('exit', (code) => {
    workers.delete(worker);
    const slot = threadTable.living().find((each) => each.get(Field.id) === id);
    if (slot?.get(Field.isSpawned) === 0) recordExit(slot, { code });
  });
}

/** Every Worker that this thread has started, by `spawn` or not, and that has yet to exit. */
export function livingWorkers(): Iterable<Worker> {
  return workers;
}
