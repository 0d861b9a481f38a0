// threadloop/group: several threads of one module, which are called by key and restarted.
import { type Selectors, Thread } from 'threadloop';
import { type Group, GroupHandle } from './group.js';
import { type GroupOptions, settingsOf } from './options.js';
import { type Membership, Supervisor } from './supervisor.js';

export type { AllCalls, AllSyncCalls } from './all.js';
export type { Group } from './group.js';
export type { GroupOptions, RestartEvent } from './options.js';
export type { Membership } from './supervisor.js';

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
  const { roster, threads, reportRestarts } = new Supervisor(settingsOf(module, options));
  const state = { owner: Thread.current, memory: roster.memory, threads };
  return new GroupHandle(state, { code: GROUP_CODE, reportRestarts }) as unknown as Group<S>;
}

/** This thread's place in its group, from before its module loads. Undefined if it is no member. */
export function membership(): Membership | undefined {
  const { membership: place } = Object(Thread.current.meta);
  return place && { ...place };
}
