import type { LoopMode } from '../loop/mode.js';
import { Phase } from '../shared-memory/slot.js';
import { Switchboard } from '../shared-memory/switchboard.js';
import { hooks } from './hooks.js';
import { Inbox } from './inbox.js';
import { showBusy } from './lifetime.js';
import { ownLoop } from './own-loop.js';
import { ownSlot } from './own-slot.js';
import { type Peer, watchedPeers } from './peer.js';
import { collectLobby, newLinks } from './side-channel.js';
import { stopWitnessing } from './vigil.js';
import type { LinkBuffers } from './wire.js';
import { work } from './work.js';

export const switchboard = new Switchboard<Inbox>(ownSlot.bell);

export function connect(peer: Peer, link: LinkBuffers): void {
  peer.inbox = new Inbox(peer, link);
  showBusy(true);
  switchboard.connect(peer.inbox);
  peer.watch();
}

/** Moves every waiting record into this thread's queues. False if nothing had come. See `Inbox.read` for `mode`. */
export function takeMail(mode?: LoopMode): boolean {
  let hasNews = switchboard.hasRung;
  if (hasNews) answerBell();
  const { hot } = switchboard;
  for (let i = 0; i < hot.length; i++) hasNews = hot[i].read(mode) || hasNews;
  return hasNews;
}

/** Whether `takeMail` is worth calling. */
export function seemsToHaveMail(mode?: LoopMode): boolean {
  const { hot } = switchboard;
  for (let i = 0; i < hot.length; i++) if (hot[i].seemsWorthReading(mode)) return true;
  return switchboard.seemsRung;
}

function answerBell(): void {
  const { bell } = ownSlot;
  showBusy(true);
  if (switchboard.answer()) ownLoop?.wakeUp();
  if (bell.takeNews()) readNews();
}

function readNews(): void {
  work.isClosing = ownSlot.phase > Phase.open;
  // In this order: a thread that has ended has posted all that it ever will.
  const ended = [...watchedPeers].filter((peer) => peer.hasEnded);
  collectLobby();
  for (const [peer, link] of newLinks.splice(0)) connect(peer, link);
  for (const peer of ended) retire(peer);
  for (const listener of hooks.news) listener();
}

function retire(peer: Peer): void {
  const { inbox } = peer;
  if (inbox !== undefined) {
    while (inbox.read());
    switchboard.disconnect(inbox);
  }
  peer.retire();
  stopWitnessing(peer);
  for (const listener of hooks.peerEnded) listener(peer);
}
