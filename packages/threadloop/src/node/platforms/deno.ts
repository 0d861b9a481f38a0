import { joinCommonClock } from './common-clock.js';
import type { Platform } from './node.js';

/** The part of Deno's internals that is used here. */
interface Core {
  getAsyncContext(): unknown;
  setAsyncContext(context: unknown): void;
}

export function deno(): Partial<Platform> {
  joinCommonClock();
  const Deno = Reflect.get(globalThis, 'Deno');
  const core: Core = Deno[Deno.internal].core;
  return {
    readsBroadcasts: false,
    cloneHook: 'Deno.core.hostObject',

    emptyContext(capture) {
      const present = core.getAsyncContext();
      core.setAsyncContext(undefined);
      const context = capture();
      core.setAsyncContext(present);
      return context;
    },
  };
}
