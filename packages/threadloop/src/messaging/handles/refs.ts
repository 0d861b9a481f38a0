// What a handle refers to: an item on some thread, perhaps this one.
import { ThreadLoopError } from '../../base/errors.js';
import { isAlive } from '../../lifecycle/liveness.js';
import type { Received } from '../../links/message.js';
import { type Peer, self } from '../../links/peer.js';
import { Address } from '../../links/wire.js';
import type { Item, Mirror } from '../../loop/item.js';
import { Cell, MAX_CELLS } from '../../shared-memory/cells.js';
import { ownSlot } from '../../threads/own-slot.js';
import { cellTable, hasEnded } from '../../threads/tables.js';
import type { Kind } from '../protocol.js';
import { sendControl } from '../sending.js';

/** This thread's items that have crossed threads and are still valid, by cell. */
const shared = new Map<number, CellMirror>();

class CellMirror implements Mirror {
  readonly cell: Cell;
  readonly item: Item;

  constructor(cell: Cell, item: Item) {
    this.cell = cell;
    this.item = item;
  }

  get isValid(): boolean {
    return this.cell.isValid;
  }

  showDate(date: number): void {
    if (shared.get(this.cell.index) === this) this.cell.date = date;
  }

  showIsInNoMode(isSo: boolean): void {
    if (shared.get(this.cell.index) === this) this.cell.isInNoMode = isSo;
  }

  release(): void {
    shared.delete(this.cell.index);
    if (this.cell.note === 0) cellTable.free(this.cell);
    else cellTable.freeLater(this.cell);
  }
}

/** Gives an item of this thread its cell, the first time that it needs one. */
export function cellOf(item: Item): Cell {
  if (item.mirror !== undefined) return (item.mirror as CellMirror).cell;
  const cell = cellTable.allocate(ownSlot.key, hasEnded);
  if (cell === undefined) {
    throw new ThreadLoopError(
      'ERR_LIMIT',
      `Cannot share another handle: the limit is ${MAX_CELLS} valid ones. Invalidate those that have done their work.`,
    );
  }
  const mirror = new CellMirror(cell, item);
  const { isValid } = item;
  item.mirror = mirror;
  shared.set(cell.index, mirror);
  item.didShare();
  if (!isValid) mirror.release();
  return cell;
}

/** The item that a record is for, unless this thread has already let go of it. */
export function targetItem<I extends Item>(
  record: Pick<Received, 'target' | 'serial'>,
): I | undefined {
  const mirror = shared.get(record.target);
  return mirror?.cell.serial === record.serial ? (mirror.item as I) : undefined;
}

export class Ref<I extends Item = Item> {
  readonly owner: Peer;
  /** Set on the thread that made it. */
  readonly item: I | undefined;
  #cell: Cell | undefined;

  constructor(owner: Peer, target: I | Cell) {
    this.owner = owner;
    this.item = target instanceof Cell ? undefined : target;
    this.#cell = target instanceof Cell ? target : undefined;
  }

  static local<I extends Item>(item: I): Ref<I> {
    return new Ref(self, item);
  }

  get cell(): Cell {
    this.#cell ??= cellOf(this.item as I);
    return this.#cell;
  }

  get isValid(): boolean {
    return this.item?.isValid ?? (this.cell.isValid && isAlive(this.owner));
  }

  /** The item, for a member that works only on its own thread. */
  own(member: string): I {
    if (this.item !== undefined) return this.item;
    throw wrongThread(member, this.owner);
  }

  /** Has the item's thread do something to it. */
  control(kind: Kind, ...values: unknown[]): void {
    sendControl(this.owner, new Address(kind, this.cell.index, this.cell.serial), 0, values);
  }
}

export function wrongThread(member: string, owner: Peer): ThreadLoopError {
  return new ThreadLoopError(
    'ERR_WRONG_THREAD',
    `${member} works only on ${owner.label}, and this is ${self.label}. Use performOnThread to do it there.`,
  );
}
