// When the process may exit.
//
// No Worker that the runtime starts keeps the process alive by itself. Instead their *owner*, the
// main thread or a Worker that something else made, holds its own event loop open until the table
// shows that they are quiet. So a message costs nothing extra to count.
import { now } from '../node/clock.js';
import { Awaits, Field, Phase, type Slot } from '../shared-memory/slot.js';
import { ownersOf, recordExit } from '../threads/exit.js';
import { isTaskGone } from '../threads/os-thread.js';
import { isMain, ownSlot, spawnData } from '../threads/own-slot.js';
import { threadTable } from '../threads/tables.js';

/** An owner is woken when others go quiet. It also looks this often, in case one was killed first. */
export const KEEP_ALIVE_CHECK_MS = 1000;

const owners = ownersOf(ownSlot);
let nextInspection = 0;
/** Nobody looks at the main thread's, so there it counts as shown for good. */
export let isBusyShown = isMain;
/** Whether owned threads may have work that this one has not seen the end of. */
export let mayHaveWork = false;
/** A thread that was last seen to keep the process alive for as long as it lives. */
let holder: Slot | undefined;

export function showBusy(busy: boolean): void {
  if (busy === isBusyShown || isMain) return;
  isBusyShown = busy;
  if (busy) ownSlot.set(Field.isBusy, 1);
  else ownSlot.showQuiet(owners);
}

/** Changes `ref` or `holdsProcess`, and has the thread's owners look again. */
export function showHold(slot: Slot, field: Field, value: number): void {
  if (slot.phase === Phase.ended) return;
  slot.set(field, value);
  for (const owner of ownersOf(slot)) owner.bell.wakeWord.wake();
}

/** Notes that other threads may have been given work whose end this one will not hear of. */
export function suspectWork(): void {
  mayHaveWork = spawnData === undefined;
}

/** Whether this thread must stay for the sake of others. If so, its bell will ring when that may change. */
export function isKeepingAlive(): boolean {
  if (!mayHaveWork) return false;
  inspectOwned();
  if (holder !== undefined && holdsProcess(holder)) return true;
  ownSlot.set(Field.awaitsQuiet, Awaits.anyChange);
  const owned = findOwned();
  holder = owned.find(holdsProcess);
  if (holder !== undefined) ownSlot.set(Field.awaitsQuiet, Awaits.changeOfLife);
  else if (areQuiet(owned)) {
    ownSlot.set(Field.awaitsQuiet, Awaits.nothing);
    mayHaveWork = false;
  }
  return mayHaveWork;
}

function findOwned(): Slot[] {
  const isOwned = (slot: Slot): boolean =>
    slot.key !== ownSlot.key &&
    slot.get(Field.ref) >= 0 &&
    (isMain || ownersOf(slot).some(({ key }) => key === ownSlot.key));
  return threadTable.living().filter(isOwned);
}

function holdsProcess(slot: Slot): boolean {
  const ref = slot.get(Field.ref);
  const holds = ref > 0 || (ref === 0 && slot.get(Field.holdsProcess) === 1);
  return holds && slot.phase !== Phase.ended;
}

/** Work can pass from a thread not yet looked at to one already passed, so all are looked at twice. */
function areQuiet(owned: Slot[]): boolean {
  const counts = owned.map(({ bell }) => bell.wakeWord.count);
  if (owned.some(hasWork)) return false;
  const again = findOwned();
  const isUnchanged = (slot: Slot, index: number): boolean =>
    slot.key === owned[index]?.key && slot.bell.wakeWord.count === counts[index];
  if (again.length === owned.length && again.every(isUnchanged)) return true;
  ownSlot.bell.wakeWord.wake();
  return false;
}

/**
 * Looks for what would hold the process for ever: a thread that died unnoticed, and one that sleeps
 * with mail because the sender was killed as it rang.
 */
function inspectOwned(): void {
  if (now() < nextInspection) return;
  nextInspection = now() + KEEP_ALIVE_CHECK_MS;
  for (const slot of findOwned()) {
    if (slot.get(Field.parent) !== ownSlot.key && isTaskGone(slot)) recordExit(slot, { code: 1 });
    else if (slot.bell.hasMail) slot.bell.wakeWord.wake();
  }
}

export function hasWork(slot: Slot): boolean {
  if (slot.get(Field.isSpawned) === 0 && slot.get(Field.isRunning) === 0) return false;
  // In this order: a thread shows that it is busy before it takes its mail.
  return slot.bell.hasMail || slot.get(Field.isBusy) === 1;
}
