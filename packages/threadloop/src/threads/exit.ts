// Recording that a thread has ended. Whoever first knows does it: the thread itself as it exits, its
// parent on Node's `exit` event, or a waiter that finds its task gone.

import { diagnostics } from '../base/diagnostics.js';
import { summarize } from '../base/errors.js';
import { packError } from '../codec/pack.js';
import { Cell } from '../shared-memory/cells.js';
import { Field, Phase, type Slot } from '../shared-memory/slot.js';
import { MAX_EXIT_ERROR_BYTES } from '../shared-memory/thread-table.js';
import { cellTable, tell, threadTable } from './tables.js';

export interface ThreadExit {
  code: number;
  error?: unknown;
}

/** Safe to repeat, which mends a record whose writer was killed half-way. */
export function recordExit(slot: Slot, exit: ThreadExit): void {
  if (!slot.isCurrent) return;
  if ('error' in exit && threadTable.readExitError(slot) === undefined) {
    threadTable.writeExitError(slot, packExitError(exit.error));
  }
  if (slot.phase !== Phase.ended) slot.set(Field.exitCode, exit.code);
  const thread = slot.get(Field.id);
  if (slot.advance(Phase.ended)) {
    releaseReservation(slot);
    diagnostics.publish({ type: 'exit', thread, code: exit.code });
  }
  tell(slot.watchers);
  for (const owner of ownersOf(slot)) {
    if (owner.get(Field.awaitsQuiet) !== 0) owner.bell.wakeWord.wake();
  }
  // Node stops a thread's Workers with it, and runs nothing more on them.
  for (const child of childrenOf(slot, threadTable.living())) {
    recordExit(child, { code: 1, error: new Error('The thread that started it has ended') });
  }
}

/**
 * Call it before Node stops a thread, and with it that thread's Workers. On Node 20, a notify that
 * ends an async wait of a Worker which is being torn down can crash the process.
 */
export function prepareForTeardown(slot: Slot, living: Slot[] = threadTable.living()): void {
  if (slot.phase === Phase.ended) return;
  slot.bell.wakeWord.retire();
  for (const child of childrenOf(slot, living)) prepareForTeardown(child, living);
}

function childrenOf(slot: Slot, living: Slot[]): Slot[] {
  return living.filter((other) => other.get(Field.parent) === slot.key);
}

/** The ancestors that Node's own rules keep alive, and that so must stay for this thread's work. */
export function ownersOf(slot: Slot): Slot[] {
  const owners: Slot[] = [];
  for (let key = slot.get(Field.parent); key !== 0; ) {
    const ancestor = threadTable.slot(key);
    key = ancestor.get(Field.parent);
    if (!ancestor.isCurrent) break;
    if (ancestor.get(Field.isSpawned) === 0) owners.push(ancestor);
  }
  return owners;
}

/** Frees the place in a port of a sender that was killed in mid-send. Who waits for it sees that at its next liveness check. */
function releaseReservation(slot: Slot): void {
  const index = slot.get(Field.reservedCell) - 1;
  if (index >= 0) new Cell(cellTable, index, slot.get(Field.reservedSerial)).releasePlace();
}

const ABRIDGED_TEXT = 1500;

function packExitError(error: unknown): Uint8Array {
  // What is saved of properties that cannot be copied whole must not crowd out those that can.
  for (const salvageLimit of [undefined, 1000, 250, 60, 15, 1, 0]) {
    const packed = packError(error, salvageLimit);
    if (packed.length <= MAX_EXIT_ERROR_BYTES) return packed;
  }
  const abridged = new Error(summarize(error).slice(0, ABRIDGED_TEXT));
  for (const key of ['name', 'message', 'stack', 'code']) {
    const text: unknown = Object(error)[key];
    if (typeof text === 'string') Reflect.set(abridged, key, text.slice(0, ABRIDGED_TEXT));
  }
  return packError(abridged);
}
