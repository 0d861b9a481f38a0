// What differs between platforms, and how it is on Node for Linux. The others override parts of it.
import type { AsyncResource } from 'node:async_hooks';
import type { Readable, Writable } from 'node:stream';
import type { MessagePort } from 'node:worker_threads';
import { setImmediate } from '../clock.js';
import { Drain, type DrainHost, type Draining } from '../drain.js';
import { isPortClosed } from '../internals.js';
import { finishEarlierWrites, isCaptured, isPipe } from '../streams.js';

export type AsyncContext = Pick<AsyncResource, 'runInAsyncScope'>;

export interface Platform {
  /** Whether the system has cgroups, glibc's allocator and pipes that take 4 KiB at once. */
  readonly isLinux: boolean;
  /** A blocking wait can last this much longer than it was asked to, in milliseconds. */
  readonly timerTick: number;
  /** Whether the compiler moves a plain read of shared memory out of a loop. */
  readonly hoistsReads: boolean;
  /** Whether the size of a thread's heap includes the shared memory that it can see. */
  readonly countsSharedMemory: boolean;
  /** Whether `receiveMessageOnPort` reads a BroadcastChannel, so that a blocked thread can. */
  readonly readsBroadcasts: boolean;
  /** How the description starts of a symbol on the prototype of a class that clones itself. */
  readonly cloneHook: string;
  /** Whether a module's top level runs in the context of the `import()` that loads it. */
  readonly importsInContext: boolean;
  /** A context with no AsyncLocalStorage stores. `capture` gives the present one. */
  emptyContext(capture: () => AsyncContext): AsyncContext;

  // ── Life and death ──

  /** For each option of `spawn` that does not work as on Node, the warning that says so. */
  readonly optionWarnings: Readonly<Record<string, string>>;
  /** Whether a Worker can already be running when its constructor returns. */
  readonly startsWorkersAtOnce: boolean;
  /** Makes a spawned thread behave as one of Node's, before any code of the user's runs. */
  prepareThread(): void;
  /** For a Worker that may be about to end: sees to it that `beforeExit` fires once it is out of work. */
  ensureBeforeExit(): void;
  startDrain(host: DrainHost): Draining;
  /** For a `beforeExit` listener: has `callback` called only if the event loop goes on after all. */
  ifLoopGoesOn(callback: () => void): void;
  /** Whether a port has read its twin's close, or undefined where that cannot be seen. */
  isPortClosed(port: MessagePort): boolean | undefined;
  /** Present where `terminate()` cannot interrupt JavaScript. It ends this thread, and runs no listener. */
  readonly stopOwnThread?: () => void;

  // ── Output ──

  /** Whether a write to a full pipe blocks until it is done, and does not take just a part. */
  readonly pipesBlock: boolean;
  /** Whether a terminal reads plain bytes in a code page of its own, and not as UTF-8. */
  readonly hasCodePages: boolean;
  /** Whether `console` on the main thread writes past `process.stdout` and `stderr`. */
  readonly hasOwnConsole: boolean;
  isPipe(stream: Writable, descriptor: number): boolean;
  isCaptured(stream: Writable): boolean;
  /** For a stream of main's whose `_write` is about to be replaced. */
  readonly finishEarlierWrites: typeof finishEarlierWrites;
  /** Whether a parent that is blocked can read what a Worker has written to its streams. */
  readonly readsWorkerOutput: boolean;
  /** Keeps a Worker's `stdout` or `stderr` from flowing to its parent's. */
  stopForwarding(stream: Readable): void;
}

export const node: Platform = {
  isLinux: process.platform === 'linux',
  timerTick: 0,
  hoistsReads: false,
  countsSharedMemory: false,
  readsBroadcasts: true,
  cloneHook: 'messaging_',
  importsInContext: true,

  // Node has no way to ask for one, so the stores are taken out of the present context, from where
  // each of its versions keeps them. A test pins that.
  emptyContext(capture) {
    const context = capture();
    for (const key of Object.getOwnPropertySymbols(context)) {
      const { description } = key;
      const holdsStores = description === 'kResourceStore' || description === 'context_frame';
      if (holdsStores) Reflect.set(context, key, undefined);
    }
    return context;
  },

  optionWarnings: {},
  startsWorkersAtOnce: false,
  prepareThread() {},
  ensureBeforeExit() {},
  startDrain: (host) => new Drain(host),
  ifLoopGoesOn: (callback) => setImmediate(callback).unref(),
  isPortClosed,

  pipesBlock: false,
  hasCodePages: false,
  hasOwnConsole: false,
  isPipe,
  isCaptured,
  finishEarlierWrites,
  readsWorkerOutput: true,
  stopForwarding: (stream) => stream.unpipe(),
};
