// Letting a thread finish the writes that it has begun.
//
// A stream with buffered chunks always has one operation under way, and begins the next as that ends.
// So all is written once Node has had no operation for a few turns of its event loop.
import { createHook } from 'node:async_hooks';
import type { Socket } from 'node:net';
import { self } from '../links/peer.js';
import { now, pause, setImmediate } from '../node/clock.js';
import { activeHandles, activeRequests, streamsBehind } from '../node/internals.js';
import { warn } from '../threads/output.js';
import { PATIENCE_MS, showProgress } from './closing.js';
import { workingCompressors } from './compressors.js';
import { fileJobs } from './file-jobs.js';

/** The limit for writes that do get on, since some never end. */
const LIMIT_MS = 20_000;
/** Libraries put a write off by a turn or two, to gather more. */
const QUIET_TURNS = 4;
/** Quicker operations are checked at every turn. A timer would miss the gaps between another timer's writes. */
const BRISK_MS = 2;
/** The types of Node's async resources for file and socket operations. */
const OPERATION_TYPE = /^(FSREQ|FILEHANDLE|WRITEWRAP)/;

/** A request for a write to a socket has its `handle`, as a socket has `_handle`. */
type Operation = object & { handle?: Handle; _handle?: Handle | null; bytesWritten?: number };
type Handle = { bytesWritten?: number; writeQueueSize?: number; _parent?: Handle };
type Progress = Map<Operation, { taken: number; changedAt: number }>;

/** For a thread that then exits. */
export async function finishWrites(): Promise<void> {
  const deadline = now() + LIMIT_MS;
  let progress: Progress = new Map();
  let stillFor = Infinity;
  let hasBegunOne = false;
  // A quick operation can begin and end between two looks.
  createHook({
    init(_id, type) {
      hasBegunOne ||= OPERATION_TYPE.test(type);
    },
  }).enable();
  for (let quietTurns = 0; quietTurns < QUIET_TURNS; ) {
    hasBegunOne = false;
    const isSlow = progress.size > 0 && stillFor > BRISK_MS;
    await (isSlow ? pause() : new Promise((resume) => setImmediate(resume)));
    showProgress();
    progress = measure(progress);
    stillFor = now() - lastChangeOf(progress);
    const isMoving = hasBegunOne || stillFor < PATIENCE_MS;
    quietTurns = isMoving ? 0 : quietTurns + 1;
    if (isMoving && now() > deadline) return giveUp(`were not done after ${LIMIT_MS / 1000} s`);
  }
  if (progress.size > 0) giveUp(`made no progress for ${PATIENCE_MS / 1000} s`);
}

function lastChangeOf(progress: Progress): number {
  return [...progress.values()].reduce((last, each) => Math.max(last, each.changedAt), -Infinity);
}

function measure(earlier: Progress): Progress {
  const sockets = activeHandles().filter((each) =>
    [each, ...streamsBehind(each)].some(hasUnsentBytes),
  );
  const progress: Progress = new Map();
  for (const operation of [...activeRequests(), ...fileJobs, ...sockets, ...workingCompressors()]) {
    const taken = bytesTaken(operation);
    const last = earlier.get(operation);
    progress.set(operation, last?.taken === taken ? last : { taken, changedAt: now() });
  }
  return progress;
}

/** Bytes can wait with no request under way: for a TLS handshake, a free socket or HTTP/2's window. */
function hasUnsentBytes(stream: object): boolean {
  const { writableLength, writableCorked, destroyed } = stream as Socket;
  return writableLength > 0 && writableCorked === 0 && !destroyed;
}

/** How many bytes the system has taken from a socket, or a zlib stream from its writer. */
function bytesTaken(operation: Operation): number {
  const handle = operation.handle ?? operation._handle;
  const { bytesWritten, writeQueueSize = 0 } = handle?._parent ?? handle ?? {};
  return (bytesWritten ?? operation.bytesWritten ?? 0) - writeQueueSize;
}

function giveUp(reason: string): void {
  warn(
    `${self.label} gave up its last file or socket operations, which ${reason}. What it had yet to write is lost. To allow more time, await the writes in onClose.`,
  );
}
