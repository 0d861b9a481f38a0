// The carrier where a blocked thread can read only a MessagePort. Each thread has a port to a relay
// thread (node/relay-thread.ts). A sender's first item goes through the relay, and brings a new port
// for the rest. Between threads that have different relays, every item goes through both.
import { isMainThread, MessageChannel, type MessagePort } from 'node:worker_threads';
import { type Letter, type Member, Receipt, startRelay } from '../node/relay-thread.js';
import { subscribe } from '../node/sandbox.js';
import { Field, type Slot } from '../shared-memory/slot.js';
import { nap } from '../shared-memory/wake-word.js';
import { isTaskGone } from '../threads/os-thread.js';
import { ownSlot, spawnData } from '../threads/own-slot.js';
import { threadTable } from '../threads/tables.js';
import { type Carrier, channelName, type Filer, type Item, type Line, readAll } from './carrier.js';
import { type Identity, Peer, self } from './peer.js';

const FIRST_NAP_MS = 0.05;
const LONGEST_NAP_MS = 2;

type Handshake = Letter<[sender: Identity, item: Item]>;

export class Relay implements Carrier {
  readonly #file: Filer;
  readonly #port: MessagePort;
  /** The other end, until this thread has started a relay to give it to. */
  #relaysPort: MessagePort | undefined;
  /** The ports that have come with handshakes, by the sender's key. */
  readonly #incoming = new Map<number, MessagePort>();

  constructor(file: Filer) {
    this.#file = file;
    const { port1, port2 } = spawnData
      ? { port1: spawnData.carrierPort, port2: undefined }
      : new MessageChannel();
    this.#port = port1 as MessagePort;
    this.#relaysPort = port2;
    // A program that never has a second thread is spared the relay's too.
    if (isMainThread) subscribe('worker_threads', () => this.#start());
    else this.#start();
  }

  lineTo(peer: Peer): Line {
    const { key } = peer.slot;
    let direct: MessagePort | undefined;
    let isFirst = true;
    return {
      post: (item) => {
        if (direct !== undefined) direct.postMessage(item);
        else direct = this.#postHandshake(peer, item, isFirst ? new MessageChannel() : undefined);
        isFirst = false;
      },
      collect: () => {
        this.collectHandshakes();
        const port = this.#incoming.get(key);
        if (port !== undefined) readAll(port, (item: Item) => this.#file(peer, item));
      },
      close: () => {
        direct?.close();
        this.#incoming.get(key)?.close();
        this.#incoming.delete(key);
      },
    };
  }

  collectHandshakes(): void {
    // The web's `Worker` class makes threads without a word on the diagnostics channel.
    if (this.#relaysPort !== undefined && threadTable.living().length > 1) this.#start();
    readAll(this.#port, ({ content: [sender, item], port }: Handshake) => {
      if (port !== undefined) this.#incoming.set(sender[0], port);
      this.#file(Peer.of(sender), item);
    });
  }

  portFor(child: Slot): MessagePort {
    const { port1, port2 } = new MessageChannel();
    this.#port.postMessage(memberOf(child, port2), [port2]);
    return port1;
  }

  #start(): void {
    const port = this.#relaysPort;
    // Cleared first: the relay is a Worker too, and its start leads here again.
    this.#relaysPort = undefined;
    if (port !== undefined) startRelay(memberOf(ownSlot, port));
  }

  /** Returns this thread's end of `offer`, if the other end has reached the peer. */
  #postHandshake(peer: Peer, item: Item, offer?: MessageChannel): MessagePort | undefined {
    const { slot } = peer;
    this.#start();
    if (slot.get(Field.isRelayed) === 0) slot.bell.ringForNews();
    napUntil(peer, () => slot.get(Field.isRelayed) === 1);
    const receipt = new Int32Array(new SharedArrayBuffer(4));
    const letter: Handshake = {
      to: channelName(slot.key),
      content: [self.identity, item],
      receipt,
      port: offer?.port2,
    };
    this.#port.postMessage(letter, offer === undefined ? [] : [offer.port2]);
    napUntil(peer, () => receipt[0] !== Receipt.none);
    if (receipt[0] === Receipt.withPort) return offer?.port1;
    offer?.port1.close();
    return undefined;
  }
}

function memberOf(slot: Slot, port: MessagePort): Member {
  return { name: channelName(slot.key), port, isServed: slot.view(Field.isRelayed) };
}

/** Or until the peer has ended, since its relay may then have too. */
function napUntil(peer: Peer, isDone: () => boolean): void {
  for (let ms = FIRST_NAP_MS; !isDone(); ms = Math.min(ms * 2, LONGEST_NAP_MS)) {
    if (peer.hasEnded || isTaskGone(peer.slot)) return;
    nap(ms);
  }
}
