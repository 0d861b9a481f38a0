// The memory that all threads share. The first thread to load the runtime makes it, and every later
// Worker inherits it, whoever starts that Worker. It is large, but untouched pages cost nothing.

import { getEnvironmentData, setEnvironmentData, threadId } from 'node:worker_threads';
import { usableCores } from '../base/cores.js';
import { now } from '../node/clock.js';
import { platform } from '../node/platform.js';
import { isSandboxed } from '../node/sandbox.js';
import { CellTable } from '../shared-memory/cells.js';
import { NameTable } from '../shared-memory/name-table.js';
import { Phase } from '../shared-memory/slot.js';
import type { SlotSet } from '../shared-memory/slot-set.js';
import { ThreadTable } from '../shared-memory/thread-table.js';
import { Traffic } from '../shared-memory/traffic.js';
import { BUILD } from './installation.js';

interface Inheritance {
  buffers: Record<'threads' | 'cells' | 'names' | 'traffic', SharedArrayBuffer>;
  familyName: string;
  cores: number;
  maySpin: boolean;
  mainKey: number;
  parentKey: number;
  /** Node's id of the thread that left this. */
  parentId: number;
}

/** A sandbox, such as jest gives each test file, starts afresh and leaves nothing to its own thread. */
function inherit(): Inheritance | undefined {
  const found = getEnvironmentData(BUILD) as Inheritance | undefined;
  return isSandboxed || found?.parentId === threadId ? undefined : found;
}

export const inheritance = inherit();

/** glibc may clear a smaller block by writing to it, which would touch every page. */
const ALWAYS_MAPPED_BYTES = platform.isLinux ? 33 * 2 ** 20 : 0;
const reserve = (bytes: number): SharedArrayBuffer =>
  new SharedArrayBuffer(Math.max(bytes, ALWAYS_MAPPED_BYTES));

export const buffers = inheritance?.buffers ?? {
  threads: reserve(ThreadTable.bytes),
  cells: reserve(CellTable.bytes),
  names: reserve(NameTable.bytes),
  traffic: reserve(Traffic.bytes),
};

/** Tells these threads' channels from those of another family in the same process. */
export const familyName = inheritance?.familyName ?? `${threadId}.${now()}`;

export const cores: number = inheritance?.cores ?? usableCores();

/** It is inherited, since a thread may be given an environment of its own. */
export const maySpin: boolean = inheritance?.maySpin !== false && readSpinSetting() !== '0';

function readSpinSetting(): string | undefined {
  try {
    return process.env.THREADLOOP_SPIN;
  } catch {
    // A runtime may be told to refuse access to the environment.
    return undefined;
  }
}

/** Where the counters of links, calls and cells start. A test sets it to see them pass 2³¹ and 2³². */
export const counterOrigin = Number(getEnvironmentData('threadloop.counterOrigin') ?? 0);

export const threadTable = new ThreadTable(buffers.threads);
export const cellTable = new CellTable(buffers.cells, counterOrigin);
export const traffic = new Traffic(buffers.traffic);

export function passOnTables(mainKey: number, parentKey: number): void {
  const tables: Inheritance = {
    buffers,
    familyName,
    cores,
    maySpin,
    mainKey,
    parentKey,
    parentId: threadId,
  };
  setEnvironmentData(BUILD, tables);
}

export function wake(index: number): void {
  threadTable.slotAt(index).bell.wakeWord.wake();
}

export function hasEnded(key: number): boolean {
  return threadTable.slot(key).phase === Phase.ended;
}

export function tell(watchers: SlotSet): void {
  watchers.forEach((index) => {
    threadTable.slotAt(index).bell.ringForNews();
  });
}
