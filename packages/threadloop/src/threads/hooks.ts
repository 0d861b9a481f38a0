// Where messaging/ plugs into this layer, besides `recordHandlers` in inbox.ts.
import type { PerformSource } from '../loop/source.js';
import type { Peer } from './peer.js';

interface Hooks {
  /** The source of this thread's performs. It is set at load, before there is a loop. */
  performs: PerformSource | undefined;
  /** Called in each turn of the pump while set. True if it did something. */
  afterPasses: (() => boolean) | undefined;
  /** Called once all that an ended peer sent has been read. Code of the user's goes through chores.ts. */
  readonly peerEnded: ((peer: Peer) => void)[];
  /** Called when a watched port may have turned invalid. The same holds. */
  readonly news: (() => void)[];
}

export const hooks: Hooks = {
  performs: undefined,
  afterPasses: undefined,
  peerEnded: [],
  news: [],
};
