import { AsyncResource } from 'node:async_hooks';
import { MessageChannel } from 'node:worker_threads';
import { joinCommonClock } from './common-clock.js';
import type { AsyncContext, Platform } from './node.js';

export function bun(): Partial<Platform> {
  joinCommonClock();
  const empty = contextOfEventLoop();
  return {
    readsBroadcasts: false,
    emptyContext: () => empty,
  };
}

/**
 * Bun keeps a context's stores out of reach. But it delivers a message in no context, so one is
 * captured from the first. Until then, the context of the import has to serve.
 */
function contextOfEventLoop(): AsyncContext {
  let context = new AsyncResource('threadloop');
  const { port1, port2 } = new MessageChannel();
  port1.once('message', () => {
    context = new AsyncResource('threadloop');
    port1.close();
  });
  port2.postMessage(0);
  return { runInAsyncScope: (...args) => context.runInAsyncScope(...args) };
}
