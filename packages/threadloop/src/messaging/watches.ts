import type { Cell } from '../shared-memory/cells.js';
import { deferCallback } from '../threads/chores.js';
import { hooks } from '../threads/hooks.js';
import { ownLoop } from '../threads/own-loop.js';
import { ownSlot } from '../threads/own-slot.js';
import type { Peer } from '../threads/peer.js';
import { requestTurn } from '../threads/pump.js';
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

hooks.news.push(() => {
  for (const each of watches) {
    if (!isOver(each)) continue;
    watches.delete(each);
    depend(each.peer, -1);
    deferCallback(() => {
      ownLoop?.wakeUp();
      each.callback();
    });
  }
});
