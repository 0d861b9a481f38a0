// Carries what a ring cannot: shared memory, host objects, and whatever is large. Both ends work
// while their threads are blocked, since `receiveMessageOnPort` needs no event loop.
//
// A thread and its spawner share a MessageChannel, which can move things. Any other pair has only the
// platform's carrier, which copies.
import { types } from 'node:util';
import type { MessagePort, Transferable } from 'node:worker_threads';
import { summarize } from '../base/errors.js';
import type { Leaves } from '../codec/leaves.js';
import { Uncloneable } from '../codec/uncloneable.js';
import { structuredClone } from '../node/clock.js';
import { platform } from '../node/platform.js';
import type { LinkBuffers } from '../shared-memory/link-counters.js';
import { Field, type Slot } from '../shared-memory/slot.js';
import { ownSlot } from '../threads/own-slot.js';
import { Broadcasts } from './broadcasts.js';
import { type Carrier, type Filer, type Item, type Line, readAll } from './carrier.js';
import type { Peer } from './peer.js';
import { Relay } from './relay.js';
import type { Attachment } from './wire.js';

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

  /** Whether Node has closed the other end, or undefined where that cannot be seen. */
  isCut(): boolean | undefined {
    this.collect();
    return platform.isPortClosed(this.#out);
  }

  /** The port stays open, since it is how a spawner sees that an ended thread is also gone. */
  close(): void {}

  release(): void {
    this.#out.close();
  }
}

class CarriedChannel extends SideChannel {
  readonly #line: Line;

  constructor(peer: Peer) {
    super(peer);
    this.#line = carrier.lineTo(peer);
  }

  post(item: Item, leaves?: Leaves): void {
    const given = leaves?.given ?? [];
    if (given.some((each) => !types.isArrayBuffer(each))) {
      throw new Uncloneable(
        'moving something other than an ArrayBuffer, which works only between a thread and its spawner',
      );
    }
    asUncloneable(() => this.#line.post(item));
    detach(given);
  }

  collect(): void {
    this.#line.collect();
  }

  close(): void {
    this.#line.close();
  }
}

export function sideChannelOf(peer: Peer): SideChannel {
  peer.sideChannel ??= new CarriedChannel(peer);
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

const file: Filer = (sender, item) => sideChannelOf(sender).file(item);
const carrier: Carrier = platform.readsBroadcasts ? new Broadcasts(file) : new Relay(file);
ownSlot.set(Field.isReachable, 1);

export function collectHandshakes(): void {
  carrier.collectHandshakes();
}

/** For the `carrierPort` of a thread that is about to be spawned. */
export function carrierPortFor(child: Slot): MessagePort | undefined {
  return carrier.portFor(child);
}
