// The carrier where a blocked thread can read a BroadcastChannel. Each pair has a channel of its own.
// Each thread also listens on one for handshakes: what a peer sends before the pair's is known to work.
import { BroadcastChannel } from 'node:worker_threads';
import { now } from '../node/clock.js';
import { closeAtOnce } from '../node/internals.js';
import { onSandboxEnd } from '../node/sandbox.js';
import { nap } from '../shared-memory/wake-word.js';
import { ownSlot } from '../threads/own-slot.js';
import { type Carrier, channelName, type Filer, type Item, type Line, readAll } from './carrier.js';
import { type Identity, Peer, self } from './peer.js';

/** How long a handshake waits for other senders to leave the channel. */
const CROWD_PATIENCE_MS = 5000;

export class Broadcasts implements Carrier {
  readonly #file: Filer;
  readonly #handshakes: BroadcastChannel;

  constructor(file: Filer) {
    this.#file = file;
    this.#handshakes = listen(ownSlot.key, this.#fileHandshake);
  }

  lineTo(peer: Peer): Line {
    const file = (items: Item[]): void => {
      // The peer's earlier items were handshakes, and must be filed first.
      this.collectHandshakes();
      for (const item of items) this.#file(peer, item);
    };
    const keys = [ownSlot.key, peer.slot.key].sort();
    const channel = listen(keys.join('-'), (item: Item) => file([item]));
    return {
      post(item) {
        if (peer.outbox?.counters.hasChannel) channel.postMessage(item);
        else postHandshake(peer, item);
      },
      collect() {
        const items: Item[] = [];
        readAll(channel, (item: Item) => items.push(item));
        file(items);
      },
      close: () => closeAtOnce(channel),
    };
  }

  collectHandshakes(): void {
    readAll(this.#handshakes, this.#fileHandshake);
  }

  portFor(): undefined {}

  readonly #fileHandshake = ([sender, item]: [Identity, Item]): void =>
    this.#file(Peer.of(sender), item);
}

/** Node refuses a Blob or a key while a third thread is on the channel, which is only for a moment. */
function postHandshake(peer: Peer, item: Item): void {
  const deadline = now() + CROWD_PATIENCE_MS;
  for (;;) {
    const handshakes = new BroadcastChannel(channelName(peer.slot.key));
    try {
      handshakes.postMessage([self.identity, item]);
      return;
    } catch (error) {
      if (Object(error).message !== 'Message could not be posted.' || now() > deadline) throw error;
    } finally {
      closeAtOnce(handshakes);
    }
    // Two senders that were refused together must not try again together.
    nap(Math.random() * 2);
  }
}

function listen<T>(suffix: number | string, file: (item: T) => void): BroadcastChannel {
  const channel = new BroadcastChannel(channelName(suffix));
  channel.onmessage = (event) => file((event as { data: T }).data);
  onSandboxEnd(() => channel.close());
  return channel.unref();
}
