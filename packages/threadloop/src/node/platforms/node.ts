// What differs between platforms, and how it is on Node for Linux. The others override parts of it.
import type { AsyncResource } from 'node:async_hooks';

export type AsyncContext = Pick<AsyncResource, 'runInAsyncScope'>;

export interface Platform {
  /** A blocking wait can last this much longer than it was asked to, in milliseconds. */
  readonly timerTick: number;
  /** Whether `receiveMessageOnPort` reads a BroadcastChannel, so that a blocked thread can. */
  readonly readsBroadcasts: boolean;
  /** How the description starts of a symbol on the prototype of a class that clones itself. */
  readonly cloneHook: string;
  /** A context with no AsyncLocalStorage stores. `capture` gives the present one. */
  emptyContext(capture: () => AsyncContext): AsyncContext;
}

export const node: Platform = {
  timerTick: 0,
  readsBroadcasts: true,
  cloneHook: 'messaging_',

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
};
