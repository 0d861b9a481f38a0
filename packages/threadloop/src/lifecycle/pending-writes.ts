// Letting a thread finish the writes that it has begun.
//
// A stream with buffered chunks always has one operation under way, and begins the next as that ends.
// So all is written once Node has had no operation for a few turns of its event loop.
import type { Socket } from 'node:net';
import { activeHandles, activeRequests } from '../base/node-internals.js';
import { now, pause, setImmediate } from '../base/platform.js';
import { warn } from '../threads/output.js';
import { self } from '../threads/peer.js';
import { PATIENCE_MS, showProgress } from './closing.js';
import { workingCompressors } from './compressors.js';

/** The limit for writes that do get on, since some never end. */
const LIMIT_MS = 20_000;
/** Libraries put a write off by a turn or two, to gather more. */
const QUIET_TURNS = 4;

/** A request for a write to a socket has its `handle`, as a socket has `_handle`. */
type Operation = object & { handle?: Queued; _handle?: Queued | null; bytesWritten?: number };
type Queued = { writeQueueSize?: number; _parent?: Queued };
type Progress = Map<Operation, { mark: number; changedAt: number }>;

export async function finishWrites(): Promise<void> {
  const deadline = now() + LIMIT_MS;
  let progress: Progress = new Map();
  for (let quietTurns = 0; quietTurns < QUIET_TURNS; ) {
    await (progress.size === 0 ? new Promise((resume) => setImmediate(resume)) : pause());
    showProgress();
    progress = measure(progress);
    const isMoving = [...progress.values()].some((each) => now() - each.changedAt < PATIENCE_MS);
    quietTurns = isMoving ? 0 : quietTurns + 1;
    if (isMoving && now() > deadline) return giveUp(`were not done after ${LIMIT_MS / 1000} s`);
  }
  if (progress.size > 0) giveUp(`made no progress for ${PATIENCE_MS / 1000} s`);
}

function measure(earlier: Progress): Progress {
  const sockets = activeHandles().filter(hasUnsentBytes);
  const progress: Progress = new Map();
  for (const operation of [...activeRequests(), ...sockets, ...workingCompressors()]) {
    const mark = markOf(operation);
    const last = earlier.get(operation);
    progress.set(operation, last?.mark === mark ? last : { mark, changedAt: now() });
  }
  return progress;
}

/** A TLS socket keeps them, with no request under way, until its handshake is done. */
function hasUnsentBytes(handle: object): boolean {
  const { writableLength, writableCorked, destroyed } = handle as Socket;
  return writableLength > 0 && writableCorked === 0 && !destroyed;
}

/** A number that changes as it gets on: what a socket has left, or what a zlib stream has taken. */
function markOf(operation: Operation): number {
  const handle = operation.handle ?? operation._handle;
  return (handle?._parent ?? handle)?.writeQueueSize ?? operation.bytesWritten ?? 0;
}

function giveUp(reason: string): void {
  warn(
    `${self.label} gave up its last file or socket operations, which ${reason}. What it had yet to write is lost. To allow more time, await the writes in onClose.`,
  );
}
