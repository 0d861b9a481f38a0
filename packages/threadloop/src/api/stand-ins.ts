// Where threadloop/testing comes between a module and its thread, when it runs the module inline.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { CleanUps } from '../lifecycle/clean-ups.js';
import type { SelectorTable } from '../messaging/selectors.js';
import { platform } from '../node/platform.js';

export interface StandIn {
  readonly data: unknown;
  readonly closing: AbortSignal;
  readonly selectors: SelectorTable;
  readonly cleanUps: CleanUps;
}

/** Its store is the stand-in whose module is loading or handling a call. It is set once there has been one. */
export const standIns: { storage?: AsyncLocalStorage<StandIn>; loading?: StandIn } = {};

export function currentStandIn(): StandIn | undefined {
  // Where a module's top level has no context, it is taken for that of the one load under way.
  return standIns.storage?.getStore() ?? (platform.importsInContext ? undefined : standIns.loading);
}

/** Throws where two modules that load at once could not be told apart. */
export function beginLoading(standIn: StandIn): void {
  if (!platform.importsInContext && standIns.loading !== undefined) {
    throw new Error(
      'This platform cannot load two modules inline at once. Await one loadInline before the next.',
    );
  }
  standIns.loading = standIn;
}
