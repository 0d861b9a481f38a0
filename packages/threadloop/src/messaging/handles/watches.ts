// Callbacks for the end of a thread, for its news, or for one of its handles turning invalid.
import type { Received } from '../../links/message.js';
import { type Dependent, Peer } from '../../links/peer.js';
import { Address } from '../../links/wire.js';
import type { Item } from '../../loop/item.js';
import { inPresentContext } from '../../node/async-context.js';
import { scheduler } from '../../scheduler/scheduler.js';
import { Cell } from '../../shared-memory/cells.js';
import { Field, Phase, type Slot } from '../../shared-memory/slot.js';
import type { ThreadExit } from '../../threads/exit.js';
import { ownSlot } from '../../threads/own-slot.js';
import { cellTable, threadTable } from '../../threads/tables.js';
import { Kind } from '../protocol.js';
import { sendControl } from '../sending.js';
import type { Ref } from './refs.js';

const watches = new Set<Watch>();
/** By the id of the cell, so that an invalidation costs the same however many are watched. */
const byCell = new Map<number, Set<Watch>>();
const newsListeners = new Set<NewsListener>();
const forgetListeners = new Set<() => void>();

class Watch implements Dependent {
  readonly #peer: Peer;
  readonly #cell: Cell | undefined;
  readonly #callback: () => void;

  constructor(peer: Peer, cell: Cell | undefined, callback: () => void) {
    this.#peer = peer;
    this.#cell = cell;
    this.#callback = callback;
    watches.add(this);
    peer.watchers.add(this);
    if (cell !== undefined) byCell.set(cell.id, (byCell.get(cell.id) ?? new Set()).add(this));
    scheduler.countWatcher(peer, 1);
  }

  cancel(): void {
    if (!watches.delete(this)) return;
    this.#peer.watchers.delete(this);
    const id = this.#cell?.id ?? -1;
    if (byCell.get(id)?.delete(this) && byCell.get(id)?.size === 0) byCell.delete(id);
    scheduler.countWatcher(this.#peer, -1);
  }

  fire(): void {
    this.cancel();
    scheduler.deferred.addCallback(() => {
      scheduler.loop?.wakeUp();
      this.#callback();
    });
  }

  peerDidEnd(): void {
    this.fire();
  }
}

/**
 * Calls `callback` once `peer` ends or its `cell` turns invalid: at once if that is so already.
 * Returns what calls it off.
 */
export function watch(peer: Peer, cell: Cell | undefined, callback: () => void): () => void {
  peer.watch();
  if (cell !== undefined) peer.slot.portWatchers.add(ownSlot.index);
  if (peer.hasEnded || cell?.isValid === false) {
    callback();
    return () => {};
  }
  const added = new Watch(peer, cell, callback);
  return () => added.cancel();
}

/** For a port or a remote handle of any thread. It calls `callback` at once if that is invalid already. */
export function whenInvalid(
  ref: Ref<Item & { readonly invalidationCallbacks: (() => void)[] }>,
  callback: () => void,
): void {
  if (ref.item?.isValid) ref.item.invalidationCallbacks.push(inPresentContext(callback));
  else if (ref.item !== undefined) callback();
  else watch(ref.owner, ref.cell, inPresentContext(callback));
}

/** Call it once `cell`, of the thread in `owner`, has turned invalid. */
export function tellWatchersOf(owner: Slot, cell: Cell): void {
  owner.portWatchers.forEach((index) => {
    // The watcher's row may have passed to a thread that is still starting, and watches nothing.
    const slot = threadTable.slotAt(index);
    if (slot.get(Field.isReachable) === 0 || slot.phase === Phase.ended) return;
    const address = new Address(Kind.didInvalidate, cell.index, cell.serial);
    sendControl(Peer.withKey(slot.key), address, 0, []);
  });
}

export function receiveDidInvalidate({ target, serial }: Received): void {
  for (const each of byCell.get(new Cell(cellTable, target, serial).id) ?? []) each.fire();
}

interface NewsListener {
  hear(): void;
  cancel(): void;
}

/** Unlike a watch's callback, `listener` is called as the mail is read. Returns what calls it off. */
export function listenForNews(
  peer: Peer,
  listener: (exit: ThreadExit | undefined) => void,
  keepsAlive: boolean,
): () => void {
  const cancel = (): void => {
    if (newsListeners.delete(added)) scheduler.countWatcher(peer, -1, keepsAlive);
  };
  const hear = (): void => {
    // Its calls fail first, and that is when it is no longer watched.
    const exit = peer.hasEnded && !peer.isWatched ? peer.exit : undefined;
    if (exit !== undefined) cancel();
    listener(exit);
  };
  const added = { hear, cancel };
  peer.watch();
  newsListeners.add(added);
  scheduler.countWatcher(peer, 1, keepsAlive);
  // The news may have come already.
  ownSlot.bell.ringForNews();
  return cancel;
}

export function tellNewsListeners(): void {
  for (const each of [...newsListeners]) if (newsListeners.has(each)) each.hear();
}

/** Has `listener` called as this thread ends, before it closes the threads that it spawned. */
export function onForgetWatches(listener: () => void): () => void {
  forgetListeners.add(listener);
  return () => forgetListeners.delete(listener);
}

/** For a thread that is ending. The threads that it then closes are no news for it to act on. */
export function forgetWatches(): void {
  for (const listener of forgetListeners) listener();
  for (const each of [...watches, ...newsListeners]) each.cancel();
}
