import { AsyncResource } from 'node:async_hooks';
import type { Writable } from 'node:stream';
import { nextTick, setTimeout, throwUncaught } from '../clock.js';
import { hidden } from '../internals.js';
import { finishEarlierWrites, isCaptured } from '../streams.js';
import { BunEventLoop } from './bun-event-loop.js';
import type { AsyncContext, Platform } from './node.js';
import { SweepingDrain } from './sweeping-drain.js';
import { unlikeNode } from './unlike-node.js';

export function bun(): Partial<Platform> {
  const empty = contextOfNoRequest();
  const eventLoop = new BunEventLoop();
  return {
    ...unlikeNode,
    hoistsReads: true,
    countsSharedMemory: true,
    importsInContext: false,
    emptyContext: () => empty,
    optionWarnings: {
      execArgv: 'Bun applies no flags to a thread, so nothing is preloaded.',
      resourceLimits: 'Bun sets no limits on a thread.',
    },
    prepareThread() {
      eventLoop.startTracking();
      raiseUnhandledRejections();
    },
    startDrain: (host) => new SweepingDrain(host, eventLoop),
    // An immediate would have `beforeExit` fire for ever, though it is unref'd.
    ifLoopGoesOn(callback) {
      setTimeout(callback, 0).unref();
      nextTick(() => eventLoop.immediates().some((each) => each.hasRef()) && callback());
    },
    isCaptured: (stream) => isCaptured(stream) && !hasFastWrite(stream),
    finishEarlierWrites: leaveFastWrite,
  };
}

/**
 * Bun keeps a context's stores out of reach. But a promise with no callback passes its value on in no
 * context, and looks for a `then` on it as it does. Until that microtask, the import's context has to serve.
 */
function contextOfNoRequest(): AsyncContext {
  let context = new AsyncResource('threadloop');
  const value = {};
  Promise.resolve(value).then();
  Object.defineProperty(value, 'then', {
    get() {
      context = new AsyncResource('threadloop');
      return undefined;
    },
  });
  return { runInAsyncScope: (...args) => context.runInAsyncScope(...args) };
}

/** Bun would end the thread without telling it why, and so its callers would not hear the cause. */
function raiseUnhandledRejections(): void {
  process.on('unhandledRejection', (reason) => {
    if (process.listenerCount('unhandledRejection') === 1) throwUncaught(reason);
  });
}

/** Main's streams start with a `write` of their own, which goes past `_write` and keeps its own backlog. */
const hasFastWrite = (stream: Writable): boolean => stream.write.name === 'writeFast';

function leaveFastWrite(stream: Writable, callback: () => void): boolean {
  if (!hasFastWrite(stream)) return finishEarlierWrites(stream, callback);
  Reflect.deleteProperty(stream, 'write');
  const backlog: unknown = Object(hidden(stream, 'kWriteStreamFastPath')).flush?.();
  if (!(backlog instanceof Promise)) return false;
  stream.cork();
  const goOn = (): void => {
    callback();
    stream.uncork();
  };
  backlog.then(goOn, goOn);
  return true;
}
