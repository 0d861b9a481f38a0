import { AsyncResource } from 'node:async_hooks';
import { setTimeout, throwUncaught } from '../clock.js';
import type { Handle } from '../drain.js';
import { isCaptured } from '../streams.js';
import type { AsyncContext, Platform } from './node.js';
import { type EventLoop, SweepingDrain } from './sweeping-drain.js';
import { unlikeNode } from './unlike-node.js';

export function bun(): Partial<Platform> {
  const empty = contextOfNoRequest();
  return {
    ...unlikeNode,
    emptyContext: () => empty,
    ignoredOptions: ['resourceLimits'],
    prepareThread: raiseUnhandledRejections,
    startDrain: (host) => new SweepingDrain(host, eventLoop),
    // An immediate would have `beforeExit` fire for ever, though it is unref'd.
    ifLoopGoesOn: (callback) => setTimeout(callback, 0).unref(),
    // Main's streams have a `write` of their own from the start.
    isCaptured: (stream) => isCaptured(stream) && stream.write.name !== 'writeFast',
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

/** Whatever holds Bun's event loop is kept from the collector, and those objects can be listed. */
function protectedHandles(): Handle[] {
  const jsc = process.getBuiltinModule('bun:jsc') as { getProtectedObjects(): Handle[] };
  return jsc.getProtectedObjects().filter((each) => typeof each?.unref === 'function');
}

const isImmediate = (handle: Handle): handle is NodeJS.Immediate =>
  Reflect.get(handle, Symbol.toStringTag) === 'Immediate';

const eventLoop: EventLoop = {
  handles: () => protectedHandles().filter((each) => !isImmediate(each)),
  immediates: () => protectedHandles().filter(isImmediate),
  streamOf: (handle) => Object(Reflect.get(handle, 'data') ?? handle),
};
