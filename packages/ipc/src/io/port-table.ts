import { Port, type PortMessage } from 'threadloop';
import { Kind } from '../wire/frames.js';
import type { FrameSocket } from './frame-socket.js';
import { Inbox } from './inbox.js';
import { Outbox } from './outbox.js';
import { nextSerial } from './serials.js';
import { watch } from './watch.js';

interface PortTableHandler {
  /** Somebody in this process sent `message` to the other process's port `number`. */
  forward(number: number, outbox: Outbox, message: PortMessage): unknown;
  /** What errors call the other process's port `number`. */
  labelOf(number: number): string;
  /** Somebody in this process invalidated the other process's port `number`. */
  onReleased(number: number): void;
  onPortRemoved(): void;
}

/**
 * The ports that both ends of a connection know, by the numbers that their owners gave them: an
 * Inbox for each of ours, an Outbox for each of theirs.
 */
export class PortTable {
  readonly inboxes = new Map<number, Inbox>();
  readonly outboxes = new Map<number, Outbox>();
  /** For the ports of both: what stands for each in the `replyTo` field of a frame from here. */
  readonly #entries = new Map<Port, { replyTo: number; unwatch(): void }>();
  readonly #socket: FrameSocket;
  readonly #handler: PortTableHandler;
  #lastNumber = 0;

  constructor(socket: FrameSocket, handler: PortTableHandler) {
    this.#socket = socket;
    this.#handler = handler;
  }

  get size(): number {
    return this.#entries.size;
  }

  /** The `replyTo` field for `port`, which the other process may use from now on. */
  encode(port: Port): number {
    return this.#entries.get(port)?.replyTo ?? this.#addInbox(port);
  }

  /** The port that a `replyTo` field from the other process stands for. */
  decode(replyTo: number): Port {
    if (replyTo < 0) return this.inboxes.get(-replyTo)?.port ?? invalidPort();
    return (this.outboxes.get(replyTo) ?? this.#addOutbox(replyTo)).port;
  }

  busyOutboxes(): Outbox[] {
    return [...this.outboxes.values()].filter((outbox) => outbox.queuedMessages > 0);
  }

  /** Calls back once the messages that were sent before now are on the wire, so as not to overtake them. */
  afterQueuedMessages(callback: () => void): void {
    const busy = this.busyOutboxes();
    if (busy.length === 0) callback();
    else Promise.all(busy.map((outbox) => outbox.whenForwardedOrStuck())).then(callback);
  }

  removeInbox(number: number): void {
    const inbox = this.inboxes.get(number);
    if (!inbox) return;
    this.inboxes.delete(number);
    this.#socket.write({ kind: Kind.invalid, port: number });
    this.#forget(inbox.port);
  }

  removeOutbox(number: number): void {
    const outbox = this.outboxes.get(number);
    if (!outbox) return;
    this.outboxes.delete(number);
    this.#forget(outbox.port);
    outbox.close();
  }

  clear(): void {
    for (const number of this.outboxes.keys()) this.removeOutbox(number);
    for (const number of this.inboxes.keys()) this.removeInbox(number);
  }

  #addInbox(port: Port): number {
    const number = nextSerial(this.#lastNumber, this.inboxes);
    this.#lastNumber = number;
    this.inboxes.set(number, new Inbox(port, number, this.#socket));
    const unwatch = watch(port, () => this.afterQueuedMessages(() => this.removeInbox(number)));
    this.#entries.set(port, { replyTo: number, unwatch });
    return number;
  }

  #addOutbox(number: number): Outbox {
    const outbox: Outbox = new Outbox(this.#handler.labelOf(number), (message) =>
      this.#handler.forward(number, outbox, message),
    );
    this.outboxes.set(number, outbox);
    const unwatch = watch(outbox.port, () => {
      this.#socket.write({ kind: Kind.release, port: number });
      this.#handler.onReleased(number);
      this.removeOutbox(number);
    });
    this.#entries.set(outbox.port, { replyTo: -number, unwatch });
    return outbox;
  }

  #forget(port: Port): void {
    this.#entries.get(port)?.unwatch();
    this.#entries.delete(port);
    this.#handler.onPortRemoved();
  }
}

function invalidPort(): Port {
  const port = new Port(() => {});
  port.invalidate();
  return port;
}
