import type { MessagePort, Transferable } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import { Thread, transfer } from 'threadloop';
import { Inbox, type Listener } from './inbox.js';
import { failure, isProxy, isReply, isRequest, valuesIn } from './protocol.js';
import { takeExposer } from './proxies.js';
import { discardPort } from './spare-ports.js';
import { openMailbox, send } from './transport.js';

/** The number of the channel that `endpoint(thread)` returns. */
const ROOT = 0;

/** For each thread, the channels on which messages from it can arrive. */
const listening = new Map<Thread, Map<number, Channel>>();
let lastNumber = ROOT;

/**
 * One end of a conversation with a thread. Besides the root, each `proxy(object)` has a channel.
 * Its number is positive on the thread that has the object, and the negative of that on the other.
 */
class Channel implements Endpoint {
  readonly #thread: Thread;
  readonly #number: number;
  readonly #inbox: Inbox;
  readonly #adapters = new WeakMap<object, Listener>();
  /** The listener that was added since the last `start`, and the one which that `start` was for. */
  #added: Listener | undefined;
  #started: Listener | undefined;

  constructor(thread: Thread, number: number) {
    this.#thread = thread;
    this.#number = number;
    this.#inbox = new Inbox({ isLoopback: thread === Thread.current });
  }

  addEventListener(type: string, handler: Listener | { handleEvent: Listener }): void {
    if (type !== 'message') return;
    const listener: Listener =
      typeof handler === 'function'
        ? handler
        : (this.#adapters.get(handler) ?? ((event) => handler.handleEvent(event)));
    this.#adapters.set(handler, listener);
    this.#inbox.add(listener);
    this.#added = listener;
  }

  removeEventListener(type: string, handler: object): void {
    const listener = this.#adapters.get(handler);
    if (type !== 'message' || !listener) return;
    this.#inbox.remove(listener);
    if (this.#number > ROOT) listening.get(this.#thread)?.delete(this.#number);
  }

  /**
   * This is how an exposed object is told from a wrapper. `expose` calls it after adding its
   * listener. A wrapper calls it just before each request, which then takes that back.
   */
  start(): void {
    this.#started = this.#added;
    this.#added = undefined;
    if (this.#started && this.#number >= ROOT) this.#inbox.serveWith(this.#started);
  }

  postMessage(message: unknown, transferables: readonly Transferable[] = []): void {
    const moved = transferables.length > 0 ? this.#exportProxies(message, transferables) : [];
    if (isReply(message) && this.#inbox.awaits(message.id)) {
      this.#inbox.answer(moved.length > 0 ? transfer(message, moved) : message);
    } else if (isRequest(message)) {
      if (this.#started) this.#inbox.stopServing(this.#started);
      this.#awaitReply(message.id, send(this.#thread, 0 - this.#number, message, moved));
    } else {
      send(this.#thread, 0 - this.#number, message, moved).catch((error) => {
        // As with a MessagePort, a message to a thread that has ended is dropped.
        if (error?.code !== 'ERR_THREAD_EXITED') throw error;
      });
    }
  }

  receive(message: unknown): unknown {
    return this.#inbox.receive(this.#importProxies(message));
  }

  close(): void {
    this.#inbox.close();
  }

  /** Under a blocking run these callbacks pile up, so they hold the id and not the arguments. */
  #awaitReply(id: string, reply: Promise<unknown>): void {
    reply.then(
      (message) => message && this.#inbox.dispatch(this.#importProxies(message)),
      (error) => this.#inbox.dispatch(failure(id, error)),
    );
  }

  /** Puts a channel's number in place of each proxy's port. Returns what is left to transfer. */
  #exportProxies(message: unknown, transferables: readonly Transferable[]): Transferable[] {
    const left = new Set(transferables);
    for (const wire of valuesIn(message)) {
      const expose = isProxy(wire) && takeExposer(wire.value);
      if (!expose) continue;
      const port = wire.value as MessagePort;
      left.delete(port);
      discardPort(port);
      wire.value = ++lastNumber;
      expose(open(this.#thread, lastNumber));
    }
    return [...left];
  }

  /** Puts a channel in place of each proxy's number. comlink wraps it as it would a port. */
  #importProxies(message: unknown): unknown {
    for (const wire of valuesIn(message)) {
      if (isProxy(wire) && typeof wire.value === 'number') {
        wire.value = new Channel(this.#thread, -wire.value);
      }
    }
    return message;
  }
}

function open(thread: Thread, number: number): Channel {
  const channel = new Channel(thread, number);
  channelsOf(thread).set(number, channel);
  return channel;
}

function channelsOf(thread: Thread): Map<number, Channel> {
  const known = listening.get(thread);
  if (known) return known;
  const channels = new Map<number, Channel>();
  listening.set(thread, channels);
  thread.onExit(() => {
    listening.delete(thread);
    for (const channel of channels.values()) channel.close();
  });
  return channels;
}

export function rootChannel(thread: Thread): Channel {
  return listening.get(thread)?.get(ROOT) ?? open(thread, ROOT);
}

openMailbox((from, number, message) => {
  const channel = number === ROOT ? rootChannel(from) : listening.get(from)?.get(number);
  if (channel) return channel.receive(message);
  if (!isRequest(message)) return undefined;
  return failure(message.id, new Error('The object behind this comlink proxy has been released'));
});
