// Where threadloop/testing comes between a module and its thread, when it runs the module inline.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { CleanUps } from '../lifecycle/clean-ups.js';
import type { SelectorTable } from '../messaging/selectors.js';

export interface StandIn {
  readonly data: unknown;
  readonly closing: AbortSignal;
  readonly selectors: SelectorTable;
  readonly cleanUps: CleanUps;
}

/** Its store is the stand-in whose module is loading or handling a call. It is set once there has been one. */
export const standIns: { storage?: AsyncLocalStorage<StandIn> } = {};
