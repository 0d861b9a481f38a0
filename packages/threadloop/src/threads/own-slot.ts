// The current thread's place in the table. Loading this file is what joins a thread to the others.
import threads, { type MessagePort, threadId, workerData } from 'node:worker_threads';
import { ThreadLoopError } from '../base/errors.js';
import type { Packed } from '../codec/pack.js';
import type { Loaders } from '../loading/module-loader.js';
import type { LinkBuffers } from '../shared-memory/link-counters.js';
import { Field, Phase, type Slot } from '../shared-memory/slot.js';
import { MAX_THREADS } from '../shared-memory/slot-set.js';
import { recordExit } from './exit.js';
import { BUILD } from './installation.js';
import { currentTask, isTaskGone } from './os-thread.js';
import { hasEnded, inheritance, passOnTables, threadTable } from './tables.js';

export const DEFAULT_MAX_QUEUED_BYTES = 256 * 1024 * 1024;
/** 4 GiB, so that what is queued always fits the 32 bits of a link's counters. */
const MAX_WEIGHT = 2 ** 30 - 2;

/** A message's *weight* is its size as counted against `maxQueuedBytes`, in 32-bit words. */
export function weightOf(bytes: number): number {
  return Math.min(Math.ceil(bytes / 8) * 2, MAX_WEIGHT);
}

/** What `spawn` hands to its thread. */
export interface SpawnData {
  key: number;
  name: string;
  module: string | undefined;
  entry: string | undefined;
  output: 'direct' | 'parent';
  loaders: Loaders;
  data: Packed;
  /** The fields of `data` that the thread has to add to `workerData`. */
  dataKeys: string[];
  meta: unknown;
  port: MessagePort;
  outputPort: MessagePort | undefined;
  carrierPort: MessagePort | undefined;
  toParent: LinkBuffers;
  fromParent: LinkBuffers;
}

/** The slot stays unseen until it is moved on to the phase `open`. */
export function claimSlot(name: string, parentKey: number, maxQueuedBytes: number): Slot {
  const slot = threadTable.claim(name, isVacant) ?? threadTable.claim(name, isVacantOrDead);
  if (slot === undefined) {
    throw new ThreadLoopError(
      'ERR_LIMIT',
      `Cannot add a thread: the limit is ${MAX_THREADS} living threads. Close some first.`,
    );
  }
  slot.set(Field.parent, parentKey);
  slot.set(Field.maxQueuedWeight, weightOf(maxQueuedBytes));
  return slot;
}

/** A thread that has been declared dead can run for a moment more, and write to its slot. */
function isVacant(slot: Slot): boolean {
  if (slot.phase === Phase.unused) return true;
  return slot.phase === Phase.ended && (slot.get(Field.task) === 0 || isTaskGone(slot));
}

function isVacantOrDead(slot: Slot): boolean {
  // A row stays `claimed` if its claimer was killed in the middle of a spawn.
  const parent = slot.get(Field.parent);
  const isDead = slot.phase === Phase.claimed ? parent !== 0 && hasEnded(parent) : isTaskGone(slot);
  if (isDead) recordExit(slot, { code: 1 });
  return slot.phase === Phase.ended;
}

export const spawnData: SpawnData | undefined = inheritance && workerData?.[BUILD];
if (spawnData !== undefined) Reflect.deleteProperty(workerData, BUILD);
export const isMain = inheritance === undefined;

function join(): Slot {
  const name = isMain ? 'main' : ((threads as { threadName?: string }).threadName ?? '');
  const slot = spawnData
    ? threadTable.slot(spawnData.key)
    : claimSlot(name, inheritance?.parentKey ?? 0, DEFAULT_MAX_QUEUED_BYTES);
  // It was terminated before it could start.
  if (slot.phase >= Phase.closed) process.exit(1);
  slot.set(Field.id, threadId);
  slot.set(Field.isHidden, Number(!spawnData && workerData?.threadloopOnlooker === true));
  slot.set(Field.task, currentTask());
  if (spawnData === undefined) slot.set(Field.isLoaded, 1);
  slot.advance(Phase.open);
  return slot;
}

export const ownSlot: Slot = join();
export const mainKey: number = inheritance?.mainKey ?? ownSlot.key;
passOnTables(mainKey, ownSlot.key);
