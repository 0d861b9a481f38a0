// The options that a group and a pool both pass on to `spawn`.
import {
  checkObject,
  checkSpawnOptions,
  DEFAULT_MAX_QUEUED_BYTES,
  SPAWN_OPTIONS,
  urlOf,
  warnOfUnknownOptions,
} from '../core.js';
import type { SpawnOptions } from '../index.js';

/** About as many threads as the runtime can have. */
export const MAX_THREADS = 1024;

const REFUSED = {
  entry: 'its threads serve calls until it is closed',
  transfer: 'each thread, and each replacement, needs its own copy of data',
};

export interface ThreadSettings {
  /** A URL, since the working directory may have changed by the time of a restart. */
  readonly module: URL;
  readonly spawnOptions: SpawnOptions;
  readonly maxQueuedBytes: number;
}

/** Checks them. `own` has the names of the other options. */
export function threadSettingsOf(
  kind: 'group' | 'pool',
  module: string | URL,
  options: SpawnOptions,
  own: string[],
): ThreadSettings {
  checkObject(options, 'options');
  for (const [name, reason] of Object.entries(REFUSED)) {
    if (Reflect.get(options, name) === undefined) continue;
    throw new TypeError(`A ${kind} cannot have the option ${name}: ${reason}`);
  }
  const names = SPAWN_OPTIONS.filter((name) => !(name in REFUSED) && name !== 'meta');
  warnOfUnknownOptions(options, [...own, ...names], kind === 'group' ? 'spawnGroup' : 'spawnPool');
  const spawnOptions = Object.fromEntries(names.map((name) => [name, options[name]]));
  checkSpawnOptions(spawnOptions);
  const maxQueuedBytes = options.maxQueuedBytes ?? DEFAULT_MAX_QUEUED_BYTES;
  return { module: new URL(urlOf(module)), spawnOptions, maxQueuedBytes };
}
