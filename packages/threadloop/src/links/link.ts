import type { Peer } from '../threads/peer.js';
import type { Inbox } from './inbox.js';
import type { Outbox } from './outbox.js';
import type { SideChannel } from './side-channel.js';

/** What joins this thread to one peer. Each part is made on first use, and goes when the peer ends. */
export interface Link {
  readonly peer: Peer;
  outbox: Outbox | undefined;
  inbox: Inbox | undefined;
  sideChannel: SideChannel | undefined;
}

const links = new WeakMap<Peer, Link>();

export function linkWith(peer: Peer): Link {
  let link = links.get(peer);
  if (link === undefined) {
    link = { peer, outbox: undefined, inbox: undefined, sideChannel: undefined };
    links.set(peer, link);
  }
  return link;
}
