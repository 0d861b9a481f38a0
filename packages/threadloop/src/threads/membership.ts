// What every thread does on loading the runtime, so that its links exist and its end is noticed.
import { subscribe } from 'node:diagnostics_channel';
import { isMainThread, type Worker } from 'node:worker_threads';
import { Field } from '../shared-memory/slot.js';
import { bury, type ThreadExit } from './burial.js';
import { Outbox } from './outbox.js';
import { writeOutputDirectly } from './output.js';
import { birth, ownSlot } from './own-slot.js';
import { self, spawner } from './peer.js';
import { connect, takeMail } from './post-office.js';
import { PortChannel } from './side-channel.js';
import { reportDeath } from './spawn.js';
import { threadTable } from './tables.js';
import { work } from './work.js';

let fatal: { error: unknown } | undefined;

/** Ends a spawned thread with `error` as the cause. */
export function die(error: unknown): never {
  fatal = { error };
  process.exit(1);
}

export function joinFamily(): void {
  if (birth !== undefined && spawner !== undefined) {
    spawner.sideChannel = new PortChannel(spawner, birth.port);
    spawner.outbox = new Outbox(spawner, birth.toParent);
    connect(spawner, birth.fromParent);
    writeOutputDirectly();
  }
  if (!isMainThread) buryOnExit();
  subscribe('worker_threads', (message) => buryWhenDone((message as { worker: Worker }).worker));
}

function buryOnExit(): void {
  process.on('uncaughtExceptionMonitor', (error) => {
    const isHandled =
      process.listenerCount('uncaughtException') > 0 ||
      process.hasUncaughtExceptionCaptureCallback();
    if (!isHandled) fatal = { error };
  });
  // Not a listener: the user's own exit listeners may still call other threads, so this comes last.
  const emit = process.emit as (...args: unknown[]) => boolean;
  Reflect.set(process, 'emit', function (this: unknown, ...args: unknown[]): boolean {
    try {
      return emit.apply(this, args);
    } finally {
      if (args[0] === 'exit')
        buryOwnThread({ code: Number(process.exitCode ?? args[1]), ...fatal });
    }
  });
}

function buryOwnThread(exit: ThreadExit): void {
  if (self.hasEnded) return;
  if (birth !== undefined && 'error' in exit) {
    takeMail();
    const isHeard = work.owedReplies > 0 || ownSlot.get(Field.listeners) > 0;
    if (!isHeard) reportDeath(self, exit.error);
  }
  bury(ownSlot, exit);
}

/** A Worker that a pool or the user made may join the table, and then be terminated. */
function buryWhenDone(worker: Worker): void {
  const id = worker.threadId;
  worker.once('exit', (code) => {
    const slot = threadTable.living().find((each) => each.get(Field.id) === id);
    if (slot?.get(Field.isSpawned) === 0) bury(slot, { code });
  });
}
