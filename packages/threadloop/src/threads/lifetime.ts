// When the process may exit.
//
// No Worker that the runtime starts keeps the process alive by itself. Instead their *keeper*, the
// main thread or a Worker that something else made, holds its own event loop open until the table
// shows that they are quiet. So a message costs nothing extra to count.
import { now } from '../base/platform.js';
import { Field, Phase, type Slot } from '../shared-memory/slot.js';
import { bury, keepersOf } from './burial.js';
import { birth, isMain, ownSlot } from './own-slot.js';
import { threadTable } from './tables.js';
import { isTaskGone } from './tasks.js';

/** The values of `Field.awaitsQuiet`: what the keeper wants to be woken for. */
const NOTHING = 0;
const ANY_CHANGE = 1;
const CHANGE_OF_LIFE = 2;

/** A keeper is woken when others go quiet. It also looks this often, in case one was killed first. */
export const KEEPER_CHECK_MS = 1000;

const keepers = keepersOf(ownSlot);
let nextInspection = 0;
let isBusy = false;
let mayHaveWork = false;
/** A thread that was last seen to keep the process alive for as long as it lives. */
let anchor: Slot | undefined;

export function showBusy(busy: boolean): void {
  if (busy === isBusy) return;
  isBusy = busy;
  ownSlot.set(Field.isBusy, Number(busy));
  if (busy) return;
  for (const keeper of keepers) {
    if (keeper.get(Field.awaitsQuiet) === ANY_CHANGE) keeper.bell.wakeWord.wake();
  }
}

/** Changes `ref` or `hasLifeWork`, and has the thread's keepers look again. */
export function showLife(slot: Slot, field: Field, value: number): void {
  if (slot.phase === Phase.ended) return;
  slot.set(field, value);
  for (const keeper of keepersOf(slot)) keeper.bell.wakeWord.wake();
}

/** Notes that other threads may have been given work whose end this one will not hear of. */
export function suspectWork(): void {
  mayHaveWork = birth === undefined;
}

/** Whether this thread must stay for the sake of others. If so, its bell will ring when that may change. */
export function isKeeping(): boolean {
  if (!mayHaveWork) return false;
  inspectWards();
  if (anchor !== undefined && isAnchor(anchor)) return true;
  ownSlot.set(Field.awaitsQuiet, ANY_CHANGE);
  const wards = findWards();
  anchor = wards.find(isAnchor);
  if (anchor !== undefined) ownSlot.set(Field.awaitsQuiet, CHANGE_OF_LIFE);
  else if (areQuiet(wards)) {
    ownSlot.set(Field.awaitsQuiet, NOTHING);
    mayHaveWork = false;
  }
  return mayHaveWork;
}

function findWards(): Slot[] {
  const isWard = (slot: Slot): boolean =>
    slot.key !== ownSlot.key &&
    slot.get(Field.ref) >= 0 &&
    (isMain || keepersOf(slot).some(({ key }) => key === ownSlot.key));
  return threadTable.living().filter(isWard);
}

function isAnchor(slot: Slot): boolean {
  const ref = slot.get(Field.ref);
  const holds = ref > 0 || (ref === 0 && slot.get(Field.hasLifeWork) === 1);
  return holds && slot.phase !== Phase.ended;
}

/** Work can pass from a thread not yet looked at to one already passed, so all are looked at twice. */
function areQuiet(wards: Slot[]): boolean {
  const counts = wards.map(({ bell }) => bell.wakeWord.count);
  if (wards.some(hasWork)) return false;
  const again = findWards();
  const isUnchanged = (slot: Slot, index: number): boolean =>
    slot.key === wards[index]?.key && slot.bell.wakeWord.count === counts[index];
  if (again.length === wards.length && again.every(isUnchanged)) return true;
  ownSlot.bell.wakeWord.wake();
  return false;
}

/**
 * Looks for what would hold the process for ever: a thread that died unnoticed, and one that sleeps
 * with mail because the sender was killed as it rang.
 */
function inspectWards(): void {
  if (now() < nextInspection) return;
  nextInspection = now() + KEEPER_CHECK_MS;
  for (const ward of findWards()) {
    if (ward.get(Field.parent) !== ownSlot.key && isTaskGone(ward)) bury(ward, { code: 1 });
    else if (ward.bell.hasMail) ward.bell.wakeWord.wake();
  }
}

function hasWork(slot: Slot): boolean {
  if (slot.get(Field.isSpawned) === 0 && slot.get(Field.isRunning) === 0) return false;
  // In this order: a thread shows that it is busy before it takes its mail.
  return slot.bell.hasMail || slot.get(Field.isBusy) === 1;
}
