// Whether a call that has timed out had started, which decides whether it is safe to send again.
//
// A call with a timeout carries a *ticket*: a cell, which only one thread can be the first to
// invalidate. The receiver tries as it starts the call, and the caller as it gives up.
//
// A call that can be taken back has one too. It comes as two more values and not in a note, so that
// the call takes the same short path as a plain one.
import { ThreadLoopError } from '../base/errors.js';
import type { Message } from '../links/message.js';
import type { Note } from '../links/wire.js';
import { now } from '../node/clock.js';
import { Cell } from '../shared-memory/cells.js';
import { ownSlot } from '../threads/own-slot.js';
import { cellTable, hasEnded } from '../threads/tables.js';
import type { CallTarget } from './calls.js';

/** Stands for the ticket's cell when all are in use. The call then cannot be taken back. */
export const NO_TICKET = -1;

/** Undefined if every cell is in use. Give it to `cellTable.free` once the call has ended. */
export function issueTicket(note: Note): Cell | undefined {
  const cell = cellTable.allocate(ownSlot.key, hasEnded);
  note.ticket = cell?.index;
  note.ticketSerial = cell?.serial;
  return cell;
}

/** For the receiver. False if the caller has been told that the call will never run. */
export function takeTicket({ ticket, ticketSerial = 0, deadline = Infinity }: Note): boolean {
  if (ticket === undefined) return true;
  if (new Cell(cellTable, ticket, ticketSerial).invalidate()) return true;
  // Before a deadline, only the caller's end or abort can have taken the ticket. A stream or a call
  // that can be withdrawn has none.
  return deadline !== Infinity && now() < deadline;
}

/** For the caller, whose wait for a `reply` or an `item` has lasted `timeout` ms. */
export function timeoutError(
  what: string,
  timeout: number,
  target: CallTarget,
  ticket: Cell | undefined,
): ThreadLoopError {
  const isQueued = ticket?.invalidate() === true;
  const advice =
    target.obstacle?.() ??
    'Allow more time, or see whether that thread is busy or running another mode.';
  // A port that leads out of the process only passes its messages on.
  const progress = target.address.isPortable
    ? 'It had been passed on and may be running'
    : 'It was already running and may yet finish';
  const fate = isQueued
    ? `It was still queued and will never run, so it is safe to send again. ${advice}`
    : `${progress}, so sending it again could run it twice. Allow more time.`;
  const message = `No ${what} came within ${timeout} ms, after an attempt to ${target.action()}. ${fate}`;
  const stage = isQueued ? 'queued' : 'running';
  return Object.assign(new ThreadLoopError('ERR_TIMEOUT', message), { stage });
}

/** For a call that can start at once. False if it must be queued like any other. */
export function takeTicketAtOnce({ values }: Message): boolean {
  const index = values[values.length - 2] as number;
  const serial = values[values.length - 1] as number;
  if (index === NO_TICKET || !new Cell(cellTable, index, serial).invalidate()) return false;
  values.pop();
  values.pop();
  return true;
}

/** For a call that is to be queued: its ticket is taken when its turn comes. */
export function moveTicketToNote(message: Message): void {
  if (message.note?.failure !== undefined) return;
  const ticketSerial = message.values.pop() as number;
  const ticket = message.values.pop() as number;
  if (ticket === NO_TICKET) return;
  message.note = { context: message.note?.context, deadline: Infinity, ticket, ticketSerial };
}
