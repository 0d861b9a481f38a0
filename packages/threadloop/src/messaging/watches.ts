// Hearing that another thread's port has turned invalid, or that another thread has ended.
import { throwUncaught } from '../base/platform.js';
import type { Cell } from '../shared-memory/cells.js';
import { deferCallback } from '../threads/chores.js';
import type { Peer } from '../threads/peer.js';
import { listeners } from '../threads/post-office.js';
import { requestTurn } from '../threads/pump.js';
import { ownSlot } from '../threads/self.js';
import { depend } from '../threads/vigil.js';

interface Watch {
  readonly peer: Peer;
  readonly port: Cell | undefined;
  readonly callback: () => void;
}

const watches = new Set<Watch>();

const isOver = ({ peer, port }: Watch): boolean => peer.hasEnded || port?.isValid === false;

/** Calls `callback` once `peer` ends or its `port` turns invalid: at once if that is so already. */
export function watch(peer: Peer, port: Cell | undefined, callback: () => void): void {
  const added = { peer, port, callback };
  peer.watch();
  if (port !== undefined) peer.slot.portWatchers.add(ownSlot.index);
  if (isOver(added)) {
    callback();
    return;
  }
  watches.add(added);
  depend(peer, 1);
  requestTurn();
}

/** One that throws is uncaught, and does not keep the rest from being called. */
export function callEach(callbacks: (() => void)[]): void {
  for (const callback of callbacks) {
    try {
      callback();
    } catch (error) {
      throwUncaught(error);
    }
  }
}

listeners.news.push(() => {
  for (const each of watches) {
    if (!isOver(each)) continue;
    watches.delete(each);
    depend(each.peer, -1);
    deferCallback(() => {
      listeners.loop?.wakeUp();
      each.callback();
    });
  }
});
