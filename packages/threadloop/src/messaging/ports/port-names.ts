// Ports by name.
import { quote, ThreadLoopError } from '../../base/errors.js';
import { probe } from '../../lifecycle/liveness.js';
import { Peer } from '../../links/peer.js';
import { Cell } from '../../shared-memory/cells.js';
import { MAX_NAME_LENGTH, NameTable, type PortAddress } from '../../shared-memory/name-table.js';
import { ownSlot } from '../../threads/own-slot.js';
import { buffers, cellTable, hasEnded } from '../../threads/tables.js';

const names = new NameTable(buffers.names, {
  hasEnded,
  isValid: ({ owner, cell, serial }) =>
    new Cell(cellTable, cell, serial).isValid && !hasEnded(owner) && !probe(Peer.withKey(owner)),
});

export function lookUpPort(name: string): PortAddress | undefined {
  return names.lookup(name);
}

/** Names a port of this thread. Returns the entry to give to `freeName`. */
export function claimName(name: string, cell: Cell, traits: number): number {
  if (name.length > MAX_NAME_LENGTH) {
    throw new ThreadLoopError(
      'ERR_LIMIT',
      `A port's name is limited to ${MAX_NAME_LENGTH} characters, but this one has ${name.length}.`,
    );
  }
  const address = { owner: ownSlot.key, cell: cell.index, serial: cell.serial, traits };
  const entry = names.register(name, address);
  if (entry === 'taken') {
    throw new ThreadLoopError(
      'ERR_NAME_TAKEN',
      `Another port already has the name ${quote(name)}. Invalidate that port, or choose another name.`,
    );
  }
  if (entry === 'full') {
    throw new ThreadLoopError(
      'ERR_LIMIT',
      `Cannot name a port ${quote(name)}: the limit is about 8,000 named ports. Invalidate some first.`,
    );
  }
  cell.note = entry + 1;
  return entry;
}

export function freeName(entry: number): void {
  names.unregister(entry);
}

/** The name of any thread's port. */
export function nameIn(cell: Cell): string | undefined {
  for (;;) {
    const { note } = cell;
    if (note === 0 || !cell.isValid) return undefined;
    const name = names.nameOf(note - 1);
    if (cell.note === note && cell.isValid) return name;
  }
}
