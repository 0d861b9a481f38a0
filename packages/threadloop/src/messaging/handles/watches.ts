// Callbacks for the end of a thread, or for another thread's handle turning invalid.

import type { Peer } from '../../links/peer.js';
import type { Item } from '../../loop/item.js';
import { inPresentContext } from '../../node/async-context.js';
import { deferCallback } from '../../scheduler/deferred.js';
import { countDependent, countWait, ownLoop } from '../../scheduler/scheduler.js';
import type { Cell } from '../../shared-memory/cells.js';
import type { ThreadExit } from '../../threads/exit.js';
import { ownSlot } from '../../threads/own-slot.js';
import type { Ref } from './refs.js';

interface Watch {
  readonly peer: Peer;
  readonly port: Cell | undefined;
  readonly callback: () => void;
}

const watches = new Set<Watch>();
/** Each with what calls it off. */
const newsListeners = new Map<() => void, () => void>();

const isOver = ({ peer, port }: Watch): boolean => peer.hasEnded || port?.isValid === false;

/**
 * Calls `callback` once `peer` ends or its `port` turns invalid: at once if that is so already.
 * Returns what calls it off.
 */
export function watch(peer: Peer, port: Cell | undefined, callback: () => void): () => void {
  const added = { peer, port, callback };
  peer.watch();
  if (port !== undefined) peer.slot.portWatchers.add(ownSlot.index);
  if (isOver(added)) callback();
  else {
    watches.add(added);
    countDependent(peer, 1);
  }
  return () => {
    if (watches.delete(added)) countDependent(peer, -1);
  };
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

/** Unlike a watch's callback, `listener` is called as the mail is read. Returns what calls it off. */
export function listenForNews(
  peer: Peer,
  listener: (exit: ThreadExit | undefined) => void,
  keepsAlive: boolean,
): () => void {
  const count = keepsAlive ? countWait : countDependent;
  const cancel = (): void => {
    if (newsListeners.delete(hear)) count(peer, -1);
  };
  const hear = (): void => {
    const exit = peer.hasEnded ? peer.exit : undefined;
    if (exit !== undefined) cancel();
    listener(exit);
  };
  peer.watch();
  newsListeners.set(hear, cancel);
  count(peer, 1);
  // The news may have come already.
  ownSlot.bell.ringForNews();
  return cancel;
}

export function checkWatches(): void {
  for (const hear of [...newsListeners.keys()]) if (newsListeners.has(hear)) hear();
  for (const each of watches) {
    if (!isOver(each)) continue;
    watches.delete(each);
    countDependent(each.peer, -1);
    deferCallback(() => {
      ownLoop?.wakeUp();
      each.callback();
    });
  }
}

/** For a thread that is ending. The threads that it then closes are no news for it to act on. */
export function forgetWatches(): void {
  for (const { peer } of watches) countDependent(peer, -1);
  watches.clear();
  for (const cancel of newsListeners.values()) cancel();
}
