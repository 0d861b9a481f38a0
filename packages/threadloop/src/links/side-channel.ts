// Carries what a ring cannot: shared memory, host objects, and whatever is large. Both ends work
// while their threads are blocked, since `receiveMessageOnPort` needs no event loop.
//
// A thread and its spawner share a MessageChannel, which can move things. Any other pair has only
// BroadcastChannels, which copy. Each thread listens on one for handshakes: what a peer sends
// before the pair's own channel is known to work.
import { types } from 'node:util';
import {
  BroadcastChannel,
  type MessagePort,
  receiveMessageOnPort,
  type Transferable,
} from 'node:worker_threads';
import { summarize } from '../base/errors.js';
import type { Leaves } from '../codec/leaves.js';
import { Uncloneable } from '../codec/uncloneable.js';
import { now, structuredClone } from '../node/clock.js';
import { closeAtOnce, isPortClosed } from '../node/internals.js';
import { onSandboxEnd } from '../node/sandbox.js';
import type { LinkBuffers } from '../shared-memory/link-counters.js';
import { Field } from '../shared-memory/slot.js';
import { nap } from '../shared-memory/wake-word.js';
import { ownSlot } from '../threads/own-slot.js';
import { familyName } from '../threads/tables.js';
import { type Identity, Peer, self } from './peer.js';
import type { Attachment } from './wire.js';

type Item = { attachment: Attachment } | { segment: SharedArrayBuffer } | { link: LinkBuffers };
type Port = MessagePort | BroadcastChannel;

const TERMINATION_PATIENCE_MS = 10_000;
/** How long a handshake waits for other senders to leave the channel. */
const CROWD_PATIENCE_MS = 5000;

/** Links that other threads have opened to this one, and that it has yet to read from. */
export const newLinks: [Peer, LinkBuffers][] = [];

export abstract class SideChannel {
  readonly #peer: Peer;
  readonly #attachments = new Map<number, Attachment>();
  readonly #segments: SharedArrayBuffer[] = [];

  constructor(peer: Peer) {
    this.#peer = peer;
  }

  abstract post(item: Item, leaves?: Leaves): void;
  /** Files all that has arrived. */
  abstract collect(): void;
  abstract close(): void;

  /** An item is posted before its record is committed, so it is there when the record is read. */
  takeAttachment(number: number): Attachment | undefined {
    if (!this.#attachments.has(number)) this.collect();
    const attachment = this.#attachments.get(number);
    this.#attachments.delete(number);
    return attachment;
  }

  takeSegment(): SharedArrayBuffer {
    if (this.#segments.length === 0) this.collect();
    return this.#segments.shift() as SharedArrayBuffer;
  }

  readonly file = (item: Item): void => {
    if ('attachment' in item) this.#attachments.set(item.attachment.number, item.attachment);
    else if ('segment' in item) this.#segments.push(item.segment);
    else newLinks.push([this.#peer, item.link]);
  };
}

/** Over a MessageChannel: between a thread and its spawner, or from a thread to itself. */
export class PortChannel extends SideChannel {
  readonly #out: MessagePort;
  readonly #in: MessagePort;

  constructor(peer: Peer, out: MessagePort, into: MessagePort = out) {
    super(peer);
    this.#out = out;
    this.#in = into;
  }

  post(item: Item, leaves?: Leaves): void {
    asUncloneable(() => this.#out.postMessage(item, leaves?.prepareToMove()));
  }

  collect(): void {
    readAll(this.#in, this.file);
  }

  /** Whether Node has closed the other end. */
  isCut(): boolean {
    this.collect();
    return isPortClosed(this.#out);
  }

  /** The port stays open, since it is how a spawner sees that an ended thread is also gone. */
  close(): void {}

  release(): void {
    this.#out.close();
  }
}

/** Over BroadcastChannels: as handshakes, until the peer confirms that it hears the pair's own. */
class PairChannel extends SideChannel {
  readonly #peer: Peer;
  readonly #channel: BroadcastChannel;

  constructor(peer: Peer) {
    super(peer);
    this.#peer = peer;
    const keys = [ownSlot.key, peer.slot.key].sort();
    this.#channel = listen(keys.join('-'), (item: Item) => {
      // The peer's earlier items were handshakes, and must be filed first.
      collectHandshakes();
      this.file(item);
    });
  }

  post(item: Item, leaves?: Leaves): void {
    const given = leaves?.given ?? [];
    if (given.some((each) => !types.isArrayBuffer(each))) {
      throw new Uncloneable(
        'moving something other than an ArrayBuffer, which works only between a thread and its spawner',
      );
    }
    asUncloneable(() => {
      if (this.#peer.outbox?.counters.hasChannel) this.#channel.postMessage(item);
      else this.#postAsHandshake(item);
    });
    detach(given);
  }

  /** Node refuses a Blob or a key while a third thread is on the channel, which is only for a moment. */
  #postAsHandshake(item: Item): void {
    const deadline = now() + CROWD_PATIENCE_MS;
    for (;;) {
      const handshakes = new BroadcastChannel(channelName(this.#peer.slot.key));
      try {
        handshakes.postMessage([self.identity, item]);
        return;
      } catch (error) {
        if (Object(error).message !== 'Message could not be posted.' || now() > deadline)
          throw error;
      } finally {
        closeAtOnce(handshakes);
      }
      // Two senders that were refused together must not try again together.
      nap(Math.random() * 2);
    }
  }

  collect(): void {
    const items: Item[] = [];
    readAll(this.#channel, (item: Item) => items.push(item));
    collectHandshakes();
    items.forEach(this.file);
  }

  close(): void {
    closeAtOnce(this.#channel);
  }
}

export function sideChannelOf(peer: Peer): SideChannel {
  peer.sideChannel ??= new PairChannel(peer);
  return peer.sideChannel;
}

export function detach(transfer: Transferable[]): void {
  if (transfer.length > 0) asUncloneable(() => structuredClone(undefined, { transfer }));
}

function asUncloneable(post: () => void): void {
  try {
    post();
  } catch (cause) {
    throw new Uncloneable(`not fit to clone or transfer (${summarize(cause)})`, cause);
  }
}

function channelName(suffix: number | string): string {
  return `threadloop:${familyName}:${suffix}`;
}

function listen<T>(suffix: number | string, file: (item: T) => void): BroadcastChannel {
  const channel = new BroadcastChannel(channelName(suffix));
  channel.onmessage = (event) => file((event as { data: T }).data);
  onSandboxEnd(() => channel.close());
  return channel.unref();
}

/**
 * A thread that is being terminated runs on until V8 interrupts it, and meanwhile Node hands it each
 * message as undefined. It waits for its end here, or it would answer with errors that are not true.
 */
function readAll<T>(port: Port, file: (item: T) => void): void {
  for (;;) {
    const received = receiveMessageOnPort(port as MessagePort);
    if (received === undefined) return;
    if (received.message === undefined) nap(TERMINATION_PATIENCE_MS);
    else file(received.message);
  }
}

function fileHandshake([identity, item]: [Identity, Item]): void {
  sideChannelOf(Peer.of(identity)).file(item);
}

const handshakes = listen(ownSlot.key, fileHandshake);
ownSlot.set(Field.isReachable, 1);

export function collectHandshakes(): void {
  readAll(handshakes, fileHandshake);
}
