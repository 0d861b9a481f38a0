// Fitting `process.stdout` and `process.stderr`, and so `console`, to output.ts.
import { fstatSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { isMainThread, type Worker } from 'node:worker_threads';
import { nextTick, setImmediate, setTimeout } from '../node/clock.js';
import { isSandboxed } from '../node/sandbox.js';
import {
  imitateTerminal,
  isCaptured,
  isPipe,
  replaceMainWriter,
  replaceWorkerWriter,
  type Writer,
} from '../node/streams.js';
import { type Outlet, Trait } from '../shared-memory/outlet.js';
import {
  type Descriptor,
  outletOf,
  STDERR,
  STDOUT,
  Write,
  writeFully,
  writeOrDrop,
} from './output.js';
import { mainKey } from './own-slot.js';
import { threadTable } from './tables.js';

export type OutputRoute = 'direct' | 'parent';

const STREAMS = [
  ['stdout', STDOUT],
  ['stderr', STDERR],
] as const;

/** A pipe that is being read has room again within a few turns of the event loop. */
const QUICK_RETRIES = 8;
const LONGEST_RETRY_MS = 20;

let hasDescribedStreams = false;

// ── On the main thread ──

/** Tells the other threads what main's streams are like, and changes nothing. Call it whenever a Worker starts. */
export function describeMainOutput(): void {
  if (!isMainThread) return;
  outletOf(STDOUT).set(Trait.isCaptured, Number(isCaptured(process.stdout)));
  // The streams outlive a sandbox, and would keep it in memory.
  if (hasDescribedStreams || isSandboxed) return;
  hasDescribedStreams = true;
  outletOf(STDERR).set(Trait.isSameAsStdout, Number(areSameFile(STDOUT, STDERR)));
  for (const [name, descriptor] of STREAMS) {
    if (process[name].isTTY) showTerminal(process[name], outletOf(descriptor));
  }
}

/** Has main take turns at its pipes, once any thread has spawned another. Until then they stay Node's. */
export function joinSharedOutput(): void {
  if (!isMainThread || isSandboxed || outletOf(STDOUT).get(Trait.isShared) === 0) return;
  const isSame = outletOf(STDERR).get(Trait.isSameAsStdout) === 1;
  for (const [name, descriptor] of STREAMS) {
    const stream = process[name];
    // Node writes to a terminal or a file in one piece, and to any pipe on Windows.
    if (!isPipe(stream) || process.platform === 'win32') continue;
    replaceMainWriter(stream, (writeAsNodeDoes) => {
      showEarlierWrite(stream, outletOf(isSame ? STDOUT : descriptor));
      return writerInTurns(descriptor, writeAsNodeDoes);
    });
  }
}

function areSameFile(...descriptors: Descriptor[]): boolean {
  try {
    const [a, b] = descriptors.map((each) => fstatSync(each, { bigint: true }));
    return a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
  } catch {
    return false;
  }
}

function showTerminal(stream: NodeJS.WriteStream, outlet: Outlet): void {
  const showSize = (): void => {
    outlet.set(Trait.columns, stream.columns);
    outlet.set(Trait.rows, stream.rows);
  };
  showSize();
  stream.on('resize', showSize);
  outlet.set(Trait.isTTY, 1);
}

function showEarlierWrite(stream: Writable, outlet: Outlet): void {
  if (stream.writableLength === 0 || !stream.writable) return;
  outlet.set(Trait.hasEarlierWrite, 1);
  // Not `stream.write`, which may have been replaced.
  const { write } = Object.getPrototypeOf(stream);
  write.call(stream, '', () => outlet.set(Trait.hasEarlierWrite, 0));
}

/** Like Node's own writer, it does not block on a full pipe, and finishes later. */
function writerInTurns(descriptor: Descriptor, writeAsNodeDoes: Writer): Writer {
  return (bytes, done) => {
    const write = new Write(descriptor, bytes);
    const attempt = (failures: number): void => {
      let isWritten: boolean;
      try {
        isWritten = write.advance();
      } catch {
        // Node reports a closed pipe in its own way, and is not misled by a mock of `fs`.
        writeAsNodeDoes(write.unwritten, done);
        return;
      }
      if (isWritten) done();
      else retry(attempt, write.hasMoved ? 0 : failures + 1);
    };
    attempt(0);
  };
}

function retry(attempt: (failures: number) => void, failures: number): void {
  if (failures < QUICK_RETRIES) setImmediate(attempt, failures);
  else setTimeout(attempt, Math.min((failures - QUICK_RETRIES) / 8, LONGEST_RETRY_MS), failures);
}

// ── On a spawner ──

/** Call it before each spawn. */
export function shareOutput(): void {
  const outlet = outletOf(STDOUT);
  const isFirst = outlet.get(Trait.isShared) === 0;
  outlet.set(Trait.isShared, 1);
  describeMainOutput();
  joinSharedOutput();
  if (isFirst && !isMainThread) threadTable.slot(mainKey).bell.ringForNews();
}

export function defaultOutputRoute(): OutputRoute {
  return outletOf(STDOUT).get(Trait.isCaptured) === 1 ? 'parent' : 'direct';
}

/**
 * On the direct route, only what a Worker writes before it has loaded the runtime comes this way.
 * Node would pipe it, but while a stream is piped to, a closed pipe makes `console.log` here throw.
 */
export function forwardOutput(worker: Worker, route: OutputRoute): void {
  for (const [name, descriptor] of STREAMS) {
    const forward = (chunk: Buffer): void => {
      if (route === 'direct') writeOrDrop(descriptor, chunk);
      else process[name].write(chunk);
    };
    worker[name].unpipe().on('data', forward).resume();
  }
}

// ── On a spawned thread ──

/** `betweenCallouts` has a function called soon, even under a blocking run, where Node's ticks wait. */
export function routeOwnOutput(
  route: OutputRoute,
  betweenCallouts: (run: () => void) => void,
): void {
  for (const [name, descriptor] of STREAMS) {
    const stream = process[name];
    const writeDirectly: Writer = (bytes, done) => {
      try {
        writeFully(descriptor, bytes);
      } catch (error) {
        const raise = raiserOf(error, stream);
        nextTick(raise);
        betweenCallouts(raise);
        done(error as Error);
        return;
      }
      done();
    };
    replaceWorkerWriter(stream, descriptor, (toParent) =>
      route === 'parent' ? toParent : writeDirectly,
    );
    const outlet = outletOf(descriptor);
    if (outlet.get(Trait.isTTY) === 1) imitateTerminal(stream, (side) => outlet.get(Trait[side]));
  }
}

/** Returns what throws `error`, once, if nobody listens for it. `console` would otherwise swallow it. */
function raiserOf(error: unknown, stream: Writable): () => void {
  let isDue = true;
  return () => {
    const isUnheard = isDue && stream.listenerCount('error') === 0;
    isDue = false;
    if (!isUnheard) return;
    // The stream has yet to emit it, which must not throw it a second time.
    stream.once('error', () => {});
    throw error;
  };
}
