// Whether a call that has timed out had started, which decides whether it is safe to send again.
//
// A call with a timeout carries a *ticket*: a cell, which only one thread can be the first to
// invalidate. The receiver tries as it starts the call, and the caller as it gives up.
import { now } from '../base/platform.js';
import type { Note } from '../links/wire.js';
import { Cell } from '../shared-memory/cells.js';
import { ownSlot } from '../threads/own-slot.js';
import { cellTable, hasEnded } from '../threads/tables.js';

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
  // Before the deadline, only the caller's end or abort can have taken the ticket.
  return new Cell(cellTable, ticket, ticketSerial).invalidate() || now() < deadline;
}
