// threadloop/group: several threads of one module, which are called by key and restarted.
import { type Peer, Thread, threadOf } from '../core.js';
import type { Selectors } from '../index.js';
import { GroupHandle } from './group.js';
import { settingsOf } from './options.js';
import { Owner } from './owner.js';
import type { Group, GroupOptions, Membership } from './types.js';

export type * from './types.js';

/** The build puts group.ts here, with all that it imports, as the text of a CommonJS module. */
declare const GROUP_CODE: string;

/**
 * Starts `size` threads whose selectors are the functions that `module` exports. It returns at once.
 * This thread is the group's owner: it restarts the members, and they end when it does.
 */
export function spawnGroup<S = Selectors>(
  module: string | URL,
  options: GroupOptions = {},
): Group<S> {
  const settings = settingsOf(module, options);
  const supervisor = new Owner(settings);
  const state = {
    owner: Thread.current,
    memory: supervisor.roster.memory,
    threads: supervisor.places.map(({ peer }) => threadOf(peer as Peer)),
    maxQueuedBytes: settings.maxQueuedBytes,
  };
  return new GroupHandle(state, { code: GROUP_CODE, supervisor }) as unknown as Group<S>;
}

/** This thread's place in its group, from before its module loads. Undefined if it is no member. */
export function membership(): Membership | undefined {
  const { membership: place } = Object(Thread.current.meta);
  return place && { ...place };
}
