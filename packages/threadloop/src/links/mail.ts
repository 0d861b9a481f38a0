// All the links that lead to this thread: opening them, hearing its bell, and closing them.
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { LinkBuffers } from '../shared-memory/link-counters.js';
import { ownSlot } from '../threads/own-slot.js';
import { Inbox, poller, type RecordHandlers } from './inbox.js';
import { Outbox } from './outbox.js';
import { type Peer, self, watchedPeers } from './peer.js';
import { collectHandshakes, newLinks, PortChannel, sideChannelOf } from './side-channel.js';
import { createLinkBuffers } from './wire.js';

/** What the layers above do with what arrives. None of it may run code of the user's. */
export interface MailHandlers {
  readonly records: RecordHandlers;
  /** Called when a thread that this one watches may have changed, or this one is to close. */
  news(): void;
}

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
  const channel = new PortChannel(peer, port);
  peer.sideChannel = channel;
  peer.outbox = new Outbox(peer, to);
  newLinks.push([peer, from]);
  ownSlot.bell.ringForNews();
  return channel;
}

/** Opens the link to a peer that can be reached, and tells it so. */
export function openOutbox(peer: Peer): Outbox {
  const buffers = createLinkBuffers();
  if (peer === self) {
    const { port1, port2 } = new MessageChannel();
    peer.sideChannel = new PortChannel(peer, port1, port2);
    newLinks.push([peer, buffers]);
  } else sideChannelOf(peer).post({ link: buffers });
  peer.slot.bell.ringForNews();
  peer.outbox = new Outbox(peer, buffers);
  return peer.outbox;
}

export function readNews(): void {
  // In this order: a thread that has ended has posted all that it ever will.
  const ended = [...watchedPeers].filter((peer) => peer.hasEnded);
  collectHandshakes();
  for (const [peer, buffers] of newLinks.splice(0)) openInbox(peer, buffers);
  for (const peer of ended) peer.end();
  handlers.news();
}

function openInbox(peer: Peer, buffers: LinkBuffers): void {
  peer.inbox = new Inbox(peer, buffers, handlers.records);
  poller.connect(peer.inbox);
  peer.watch();
}
