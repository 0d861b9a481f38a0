import type { Endpoint } from 'comlink';
import { Thread } from 'threadloop';
import { rootChannel } from './channel.js';

/**
 * A comlink endpoint that talks to `thread`: `wrap(endpoint(worker))` on one side, and
 * `expose(api, endpoint(Thread.main))` on the other. The same thread gives the same endpoint.
 */
export function endpoint<S>(thread: Thread<S>): Endpoint {
  if (!(thread instanceof Thread)) {
    throw new TypeError('endpoint() takes a Thread, such as Thread.main or what spawn() returns');
  }
  return rootChannel(thread as Thread);
}
