// What carries a side channel between two threads of which neither spawned the other.
import { type BroadcastChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { LinkBuffers } from '../shared-memory/link-counters.js';
import type { Slot } from '../shared-memory/slot.js';
import { nap } from '../shared-memory/wake-word.js';
import { familyName } from '../threads/tables.js';
import type { Peer } from './peer.js';
import type { Attachment } from './wire.js';

const TERMINATION_PATIENCE_MS = 10_000;

export type Item =
  { attachment: Attachment } | { segment: SharedArrayBuffer } | { link: LinkBuffers };

/** Takes what has come from `sender`, in the order in which that sent it. */
export type Filer = (sender: Peer, item: Item) => void;

/** Every method works while the threads at both ends are blocked. */
export interface Carrier {
  lineTo(peer: Peer): Line;
  /** Files what has come from threads whose lines nobody reads yet. */
  collectHandshakes(): void;
  /** What a thread that is about to be spawned needs to use the carrier. */
  portFor(child: Slot): MessagePort | undefined;
}

export interface Line {
  /** Once it returns, the peer can collect a copy of the item, even if this thread then dies. */
  post(item: Item): void;
  /** Files all that the peer has posted. */
  collect(): void;
  close(): void;
}

export function channelName(suffix: number | string): string {
  return `threadloop:${familyName}:${suffix}`;
}

/**
 * A thread that is being terminated runs on until V8 interrupts it, and meanwhile Node hands it each
 * message as undefined. It waits for its end here, or it would answer with errors that are not true.
 */
export function readAll<T>(port: MessagePort | BroadcastChannel, file: (item: T) => void): void {
  for (;;) {
    const received = receiveMessageOnPort(port as MessagePort);
    if (received === undefined) return;
    if (received.message === undefined) nap(TERMINATION_PATIENCE_MS);
    else file(received.message);
  }
}
