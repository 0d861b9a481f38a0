// Starting a thread, as its spawner sees it.
import { existsSync } from 'node:fs';
import { inspect } from 'node:util';
import { MessageChannel, type Transferable, Worker, type WorkerOptions } from 'node:worker_threads';
import { pack } from '../codec/pack.js';
import { Field, Phase } from '../shared-memory/slot.js';
import { bury, type ThreadExit } from './burial.js';
import { suspectWork } from './lifetime.js';
import { Outbox } from './outbox.js';
import { forwardEarlyOutput, warn } from './output.js';
import { type Birth, claimSlot, ownSlot } from './own-slot.js';
import { Peer } from './peer.js';
import { connect } from './post-office.js';
import { requestTurn } from './pump.js';
import { PortChannel } from './side-channel.js';
import { witness } from './vigil.js';
import { createLinkBuffers, DEFAULT_MAX_QUEUED_BYTES } from './wire.js';

export interface SpawnOptions
  extends Pick<WorkerOptions, 'name' | 'env' | 'argv' | 'execArgv' | 'resourceLimits'> {
  /**
   * The name of an export that is the thread's whole life. It is called with `data`, runs the loop
   * itself, and ends the thread by returning. Without one, the thread serves until it is closed.
   */
  entry?: string;
  data?: unknown;
  transfer?: readonly Transferable[];
  /** How much of one sender's messages may wait before a send fails. Default: 256 MiB. */
  maxQueuedBytes?: number;
}

/** The Worker behind a thread that this one spawned. */
export class Child {
  /** Resolves when Node has let go of the thread. */
  readonly exited: Promise<unknown>;
  readonly #peer: Peer;
  #worker: Worker | undefined;
  #channel: PortChannel | undefined;
  #isTerminated = false;

  constructor(peer: Peer, worker: Worker, channel: PortChannel) {
    this.#peer = peer;
    this.#worker = worker;
    this.#channel = channel;
    let failure: { error: unknown } | undefined;
    worker.on('error', (error) => {
      failure = { error };
    });
    this.exited = new Promise((resolve) => worker.once('exit', resolve));
    worker.once('exit', (code) =>
      this.#didExit({ code: this.#isTerminated ? 1 : code, ...failure }),
    );
    worker.unref();
    forwardEarlyOutput(worker);
  }

  isCut(): boolean {
    return this.#channel?.isCut() ?? true;
  }

  terminate(): void {
    const { slot } = this.#peer;
    this.#isTerminated = true;
    this.#worker?.terminate();
    if (slot.advance(Phase.closed) || slot.phase === Phase.closed) slot.set(Field.isDoomed, 1);
    if (!this.#peer.hasEnded) witness(this.#peer);
    // Not yet started, it will run nothing of the user's, and has no task to be missed by.
    if (slot.get(Field.task) === 0 && slot.get(Field.isReachable) === 0) bury(slot, { code: 1 });
  }

  #didExit(exit: ThreadExit): void {
    const peer = this.#peer;
    // A thread that could see its end coming has buried itself, and made its own report.
    const isNews = !peer.hasEnded || Object(exit.error).code === 'ERR_WORKER_OUT_OF_MEMORY';
    if (isNews && 'error' in exit && !isAwaited(peer)) reportDeath(peer, exit.error);
    bury(peer.slot, exit);
    if (isNews) peer.exit = exit;
    this.#worker = undefined;
    this.#channel = undefined;
  }
}

function isAwaited(peer: Peer): boolean {
  return peer.dependents > 0 || peer.slot.get(Field.listeners) > 0;
}

export function reportDeath(peer: Peer, error: unknown): void {
  warn(`${peer.label} died of an error that no caller or joiner has heard:\n${inspect(error)}`);
}

export function spawnPeer(module: string | undefined, options: SpawnOptions): Peer {
  const { name = '', entry, env, argv, execArgv, resourceLimits, transfer } = options;
  const start = entryFile();
  const data = pack(options.data, { subject: 'Cannot spawn a thread', root: 'data', transfer });
  const slot = claimSlot(name, ownSlot.key, options.maxQueuedBytes ?? DEFAULT_MAX_QUEUED_BYTES);
  slot.set(Field.isSpawned, 1);
  slot.set(Field.hasLifeWork, 1);
  const { port1, port2 } = new MessageChannel();
  const birth: Birth = {
    key: slot.key,
    name,
    module,
    entry,
    data: data.packed,
    port: port2,
    toParent: createLinkBuffers(),
    fromParent: createLinkBuffers(),
  };
  let worker: Worker;
  try {
    worker = new Worker(start, {
      name: name || module?.split('/').pop()?.slice(0, 80) || 'threadloop',
      env,
      argv,
      execArgv,
      resourceLimits,
      workerData: { threadloopBirth: birth },
      transferList: [port2, ...data.transferList],
    });
  } catch (error) {
    port1.close();
    bury(slot, { code: 1 });
    throw error;
  }
  if (slot.phase === Phase.claimed) slot.set(Field.id, worker.threadId);
  slot.advance(Phase.open);

  const peer = Peer.of([slot.key, worker.threadId, name]);
  const channel = new PortChannel(peer, port1);
  peer.child = new Child(peer, worker, channel);
  peer.sideChannel = channel;
  peer.outbox = new Outbox(peer, birth.fromParent);
  connect(peer, birth.toParent);
  witness(peer);
  suspectWork();
  requestTurn();
  return peer;
}

let knownEntryFile: URL | undefined;

function entryFile(): URL {
  if (knownEntryFile !== undefined) return knownEntryFile;
  const here: string | undefined = import.meta.url;
  const file = here?.endsWith('/index.js') ? new URL('thread-entry.js', here) : undefined;
  if (file === undefined || !existsSync(file)) {
    throw new Error(
      'Cannot spawn a thread: threadloop has been inlined in a bundle, but each thread must load it from its own files. Mark the package as external (esbuild: --external:threadloop).',
    );
  }
  // A Worker inherits --input-type, and then refuses to start from a file.
  const hasInputType = /--input-type/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  const source = `import ${JSON.stringify(file.href)}`;
  knownEntryFile = hasInputType
    ? new URL(`data:text/javascript,${encodeURIComponent(source)}`)
    : file;
  return knownEntryFile;
}
