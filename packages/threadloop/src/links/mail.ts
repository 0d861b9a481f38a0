// All the links that lead to this thread: opening them, hearing its bell, and closing them.
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { LinkBuffers } from '../shared-memory/link-counters.js';
import { Poller } from '../shared-memory/poller.js';
import { ownSlot } from '../threads/own-slot.js';
import { type Peer, self, watchedPeers } from '../threads/peer.js';
import { Inbox, type RecordHandlers } from './inbox.js';
import { linkWith } from './link.js';
import { Outbox } from './outbox.js';
import { collectHandshakes, newLinks, PortChannel, sideChannelOf } from './side-channel.js';
import { createLinkBuffers } from './wire.js';

/** What the layers above do with what arrives. None of it may run code of the user's. */
export interface MailHandlers {
  readonly records: RecordHandlers;
  /** Called once all that an ended peer sent has been read. */
  peerEnded(peer: Peer): void;
  /** Called when a thread or a port that this thread watches may have changed, or it is to close. */
  news(): void;
}

export const poller = new Poller<Inbox>(ownSlot.bell);

let handlers: MailHandlers;

export function setMailHandlers(given: MailHandlers): void {
  handlers = given;
}

/** Links a thread and its spawner, whose memory is made with the thread. Each end calls it. */
export function openPair(
  peer: Peer,
  port: MessagePort,
  to: LinkBuffers,
  from: LinkBuffers,
): PortChannel {
  const link = linkWith(peer);
  const channel = new PortChannel(peer, port);
  link.sideChannel = channel;
  link.outbox = new Outbox(peer, to);
  newLinks.push([peer, from]);
  ownSlot.bell.ringForNews();
  return channel;
}

/** Opens the link to a peer that can be reached, and tells it so. */
export function openOutbox(peer: Peer): Outbox {
  const link = linkWith(peer);
  const buffers = createLinkBuffers();
  if (peer === self) {
    const { port1, port2 } = new MessageChannel();
    link.sideChannel = new PortChannel(peer, port1, port2);
    newLinks.push([peer, buffers]);
  } else sideChannelOf(peer).post({ link: buffers });
  peer.slot.bell.ringForNews();
  link.outbox = new Outbox(peer, buffers);
  return link.outbox;
}

export function readNews(): void {
  // In this order: a thread that has ended has posted all that it ever will.
  const ended = [...watchedPeers].filter((peer) => peer.hasEnded);
  collectHandshakes();
  for (const [peer, buffers] of newLinks.splice(0)) openInbox(peer, buffers);
  for (const peer of ended) closeLink(peer);
  handlers.news();
}

function openInbox(peer: Peer, buffers: LinkBuffers): void {
  const link = linkWith(peer);
  link.inbox = new Inbox(link, buffers, handlers.records);
  poller.connect(link.inbox);
  peer.watch();
}

function closeLink(peer: Peer): void {
  const link = linkWith(peer);
  if (link.inbox !== undefined) {
    while (link.inbox.read());
    poller.disconnect(link.inbox);
  }
  link.sideChannel?.close();
  link.outbox = link.inbox = link.sideChannel = undefined;
  peer.unwatch();
  handlers.peerEnded(peer);
}
