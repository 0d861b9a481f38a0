// Fitting `process.stdout` and `process.stderr`, and so `console`, to output.ts.
import { fstatSync } from 'node:fs';
import type { Writable } from 'node:stream';
import {
  isMainThread,
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type Worker,
} from 'node:worker_threads';
import { nextTick, setImmediate, setTimeout } from '../node/clock.js';
import { platform } from '../node/platform.js';
import { isSandboxed } from '../node/sandbox.js';
import {
  imitateTerminal,
  replaceMainWriter,
  replaceWorkerWriter,
  type Writer,
  wrapConsole,
} from '../node/streams.js';
import { type Outlet, Trait } from '../shared-memory/outlet.js';
import {
  type Descriptor,
  outletOf,
  printInTurn,
  STDERR,
  STDOUT,
  Write,
  writeFully,
  writeOrDrop,
} from './output.js';
import { mainKey, type SpawnData } from './own-slot.js';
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
  outletOf(STDOUT).set(Trait.isCaptured, Number(platform.isCaptured(process.stdout)));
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
    // Node writes to a terminal or a file in one piece.
    if (!platform.isPipe(stream, descriptor)) continue;
    if (platform.hasOwnConsole) wrapConsole(name, (print) => printInTurn(descriptor, print));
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
  const isUnfinished = platform.finishEarlierWrites(stream, () =>
    outlet.set(Trait.hasEarlierWrite, 0),
  );
  if (isUnfinished) outlet.set(Trait.hasEarlierWrite, 1);
}

/** Like Node's own writer, it does not block on a full pipe, and finishes later. */
function writerInTurns(descriptor: Descriptor, writeAsNodeDoes: Writer): Writer {
  return (bytes, done) => {
    const write = new Write(descriptor, bytes);
    const attempt = (failures: number): void => {
      let isWritten: boolean;
      try {
        isWritten = write.advance();
      } catch (error) {
        // Node reports a closed pipe in its own way, and is not misled by a mock of `fs`.
        if (write.unwritten.length > 0) writeAsNodeDoes(write.unwritten, done);
        else done(error as Error);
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

/** Passes on what one spawned thread writes through its spawner. */
export class Forwarder {
  readonly #route: OutputRoute;
  /** Stands in for the Worker's streams, where a spawner that is blocked could not read those. */
  readonly #channel: MessageChannel | undefined;

  constructor(route: OutputRoute) {
    this.#route = route;
    if (route === 'parent' && !platform.readsWorkerOutput) this.#channel = new MessageChannel();
  }

  /** For the thread's `outputPort`. */
  get port(): MessagePort | undefined {
    return this.#channel?.port2;
  }

  /**
   * On the direct route, only what a Worker writes before it has loaded the runtime comes this way.
   * Node would pipe it, but while a stream is piped to, a closed pipe makes `console.log` here throw.
   */
  start(worker: Worker): void {
    for (const [name, descriptor] of STREAMS) {
      const forward = (chunk: Buffer): void => {
        if (this.#route === 'direct') writeOrDrop(descriptor, chunk);
        else process[name].write(chunk);
      };
      platform.stopForwarding(worker[name]);
      worker[name].on('data', forward).resume();
    }
    this.#channel?.port1.on('message', writePosted).unref();
  }

  /** Passes on what waits in the port, with no turn of the event loop. */
  flush(): void {
    const port = this.#channel?.port1;
    for (
      let next = port && receiveMessageOnPort(port);
      next;
      next = port && receiveMessageOnPort(port)
    ) {
      writePosted(next.message);
    }
  }

  /**
   * Ends the Worker's streams before Node does. Node's ticks for that come whenever the thread has
   * gone, which can be just when jest looks for open handles.
   */
  stop(worker: Worker): void {
    for (const [name] of STREAMS) worker[name].push(null);
  }

  close(): void {
    this.flush();
    this.#channel?.port1.close();
  }
}

type Posted = [stream: 'stdout' | 'stderr', bytes: Uint8Array];

function writePosted([name, bytes]: Posted): void {
  process[name].write(Buffer.from(bytes));
}

// ── On a spawned thread ──

/** `betweenCallouts` has a function called soon, even under a blocking run, where Node's ticks wait. */
export function routeOwnOutput(
  { output: route, outputPort }: SpawnData,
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
      route === 'direct' ? writeDirectly : outputPort ? writerTo(outputPort, name) : toParent,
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

function writerTo(port: MessagePort, name: Posted[0]): Writer {
  return (bytes, done) => {
    // A copy, or the message would carry the whole of the pool that a small Buffer lies in.
    port.postMessage([name, new Uint8Array(bytes)] satisfies Posted);
    done();
  };
}
