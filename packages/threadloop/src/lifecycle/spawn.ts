// Starting a thread, as its spawner sees it.
import {
  isMainThread,
  MessageChannel,
  type Transferable,
  type Worker,
  type WorkerOptions,
} from 'node:worker_threads';
import { pack } from '../codec/pack.js';
import { openPair } from '../links/mail.js';
import { Peer } from '../links/peer.js';
import { carrierPortFor } from '../links/side-channel.js';
import { createLinkBuffers } from '../links/wire.js';
import { findLoaders } from '../loading/module-loader.js';
import { nextTick } from '../node/clock.js';
import { platform } from '../node/platform.js';
import { Field, Phase } from '../shared-memory/slot.js';
import { recordExit } from '../threads/exit.js';
import { NewTask } from '../threads/os-thread.js';
import {
  claimSlot,
  DEFAULT_MAX_QUEUED_BYTES,
  ownSlot,
  type SpawnData,
} from '../threads/own-slot.js';
import { defaultOutputRoute, Forwarder, type OutputRoute, shareOutput } from '../threads/stdio.js';
import { splitData } from '../threads/worker-data.js';
import { Child } from './child.js';
import { startWorker } from './entry-file.js';

export interface SpawnOptions
  extends Pick<WorkerOptions, 'name' | 'env' | 'argv' | 'execArgv' | 'resourceLimits'> {
  /**
   * The name of an export that is the thread's whole life. It is called with `data`, runs the loop
   * itself, and ends the thread by returning. Without one, the thread serves until it is closed.
   */
  entry?: string | undefined;
  data?: unknown;
  /** Plain values for `Thread.current.meta`, from a library that leaves `data` to its user. */
  meta?: unknown;
  transfer?: readonly Transferable[] | undefined;
  /** How much of one sender's messages may wait before a send fails. Default: 256 MiB. */
  maxQueuedBytes?: number | undefined;
  /**
   * `direct` writes to the descriptors, so that output appears while other threads are blocked.
   * `parent` goes through the spawner's `process.stdout` and `stderr`, as a plain Worker's does.
   * Default: `parent` if something has replaced main's `process.stdout.write`, else `direct`.
   */
  output?: OutputRoute | undefined;
}

export function spawnPeer(module: string | undefined, options: SpawnOptions): Peer {
  const { name = '', entry, env, argv, execArgv, resourceLimits, transfer } = options;
  shareOutput();
  // A Worker that something else made closes its threads from that event.
  if (!isMainThread && ownSlot.get(Field.isSpawned) === 0) platform.ensureBeforeExit();
  const { output = defaultOutputRoute() } = options;
  const data = pack(options.data, { subject: 'Cannot spawn a thread', root: 'data', transfer });
  const { fields, dataKeys } = splitData(options.data);
  const loaders = findLoaders(module);
  const slot = claimSlot(name, ownSlot.key, options.maxQueuedBytes ?? DEFAULT_MAX_QUEUED_BYTES);
  slot.set(Field.isSpawned, 1);
  slot.set(Field.holdsProcess, 1);
  if (platform.startsWorkersAtOnce) {
    slot.set(Field.isJustSpawned, 1);
    nextTick(() => slot.isCurrent && slot.set(Field.isJustSpawned, 0));
  }
  const { port1, port2 } = new MessageChannel();
  const forwarder = new Forwarder(output);
  const ports = { port: port2, outputPort: forwarder.port, carrierPort: carrierPortFor(slot) };
  const spawnData: SpawnData = {
    key: slot.key,
    name,
    module,
    entry,
    output,
    loaders,
    data: data.packed,
    dataKeys,
    meta: options.meta,
    ...ports,
    toParent: createLinkBuffers(),
    fromParent: createLinkBuffers(),
  };
  // Too small a heap ends a Worker before it has opened any port whose closing would show that.
  const task = resourceLimits && new NewTask();
  let worker: Worker;
  try {
    worker = startWorker(spawnData, {
      name: name || module?.split('/').pop()?.slice(0, 80) || 'threadloop',
      env,
      argv,
      execArgv,
      resourceLimits,
      workerData: fields,
      transferList: [
        ...Object.values(ports).filter((port) => port !== undefined),
        ...data.transferList,
      ],
    });
  } catch (error) {
    port1.close();
    recordExit(slot, { code: 1 });
    throw error;
  }
  task?.didStart();
  if (slot.phase === Phase.claimed) slot.set(Field.id, worker.threadId);
  slot.advance(Phase.open);

  const peer = Peer.of([slot.key, worker.threadId, name]);
  const channel = openPair(peer, port1, spawnData.fromParent, spawnData.toParent);
  new Child(peer, worker, channel, forwarder, task);
  for (const didSend of data.afterSend) didSend(peer, true);
  return peer;
}
