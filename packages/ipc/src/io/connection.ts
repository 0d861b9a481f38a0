import type { Socket } from 'node:net';
import { currentCall, type Port, type PortMessage, ThreadLoopError } from 'threadloop';
import { type PlainThrown, restoreThrown } from '../wire/errors.js';
import {
  costOf,
  type Frame,
  Kind,
  machineTime,
  ProtocolError,
  PUBLISHED_PORT,
} from '../wire/frames.js';
import { decodeValue, encodeValue } from '../wire/values.js';
import { ask } from './ask.js';
import { FrameSocket } from './frame-socket.js';
import { keepAlive } from './keep-alive.js';
import type { Outbox } from './outbox.js';
import { OutgoingCalls } from './outgoing-calls.js';
import { PortTable } from './port-table.js';

/** One that a finished request did not use up. A new one is a good part of a request's cost. */
let spareController: AbortController | undefined;

/**
 * The link to one other process. It begins with a published port, is from then on the same at both
 * ends, and closes when no port and no request is left.
 */
export class Connection {
  static readonly all = new Set<Connection>();

  /** The published name, quoted, for messages. */
  readonly #label: string;
  readonly #socket: FrameSocket;
  readonly #ports: PortTable;
  readonly #incomingCalls = new Map<number, AbortController>();
  readonly #outgoingCalls = new OutgoingCalls((call, { reject }) => {
    reject(new ThreadLoopError('ERR_TIMEOUT', `A request through ${this.#label} timed out.`));
    this.#socket.write({ kind: Kind.cancel, call });
    this.#closeIfUnused();
  });

  constructor(socket: Socket, name: string) {
    this.#label = JSON.stringify(name);
    this.#socket = new FrameSocket(socket, {
      onFrame: (frame) => this.#onFrame(frame),
      onFlushed: () => this.#payCredit(),
      onClose: (cause) => this.#onClose(cause),
    });
    this.#ports = new PortTable(this.#socket, {
      forward: (number, outbox, message) => this.#forward(number, outbox, message),
      onPortRemoved: () => this.#closeIfUnused(),
    });
    Connection.all.add(this);
  }

  /** On the side that listens. As the first port, it gets the number PUBLISHED_PORT. */
  offer(published: Port): void {
    this.#ports.encode(published);
  }

  /** On the side that dialled. */
  publishedPort(): Port {
    return this.#ports.decode(PUBLISHED_PORT);
  }

  get hasUnsent(): boolean {
    return this.#socket.unsentBytes > 0 || this.#ports.busyOutboxes().length > 0;
  }

  #onFrame(frame: Frame): void {
    switch (frame.kind) {
      case Kind.send:
      case Kind.request:
        this.#receive(frame);
        break;
      case Kind.result:
      case Kind.error:
        this.#settle(frame);
        break;
      case Kind.cancel:
        this.#incomingCalls.get(frame.call)?.abort();
        break;
      case Kind.credit:
        if (!(frame.value > 0)) throw new ProtocolError('an amount of credit is not above 0');
        this.#ports.outboxes.get(frame.port)?.credit(frame.value);
        break;
      case Kind.full:
        this.#ports.outboxes.get(frame.port)?.peerIsFull();
        break;
      case Kind.invalid:
        this.#ports.removeOutbox(frame.port);
        break;
      case Kind.release:
        this.#ports.removeInbox(frame.port);
        break;
    }
  }

  // Messages for the other process

  #forward(port: number, outbox: Outbox, message: PortMessage): Promise<unknown> | undefined {
    const caller = currentCall();
    let payload: Uint8Array;
    try {
      payload = encodeValue(message.data);
    } catch (error) {
      if (caller?.expectsReply) throw error;
      this.#giveUp(error as Error);
      return undefined;
    }
    outbox.spend(costOf(payload));
    const replyTo = message.replyTo ? this.#ports.encode(message.replyTo) : 0;
    const value = message.id;
    if (!caller?.expectsReply) {
      this.#socket.write({ kind: Kind.send, port, replyTo, value, payload });
      return undefined;
    }
    return new Promise((resolve, reject) => {
      const call = this.#outgoingCalls.add({ caller, resolve, reject });
      const deadline = caller.deadline - performance.now() + machineTime();
      const frame = { kind: Kind.request, port, call, replyTo, value, deadline, payload };
      this.#socket.write(frame, this.#outgoingCalls.size === 1);
    });
  }

  #settle({ kind, call, payload }: Frame): void {
    // Decoded first: if that throws, the call is still listed, and fails with the connection.
    const value = decodeValue(payload);
    const outcome = kind === Kind.result ? value : restoreThrown(value as PlainThrown);
    const pending = this.#outgoingCalls.take(call);
    if (kind === Kind.result) pending?.resolve(outcome);
    else pending?.reject(outcome);
    this.#closeIfUnused();
  }

  // Messages from the other process

  #receive(frame: Frame): void {
    const message: PortMessage = { id: frame.value };
    if (frame.payload.length > 0) message.data = decodeValue(frame.payload);
    if (frame.replyTo !== 0) message.replyTo = this.#ports.decode(frame.replyTo);

    // There is none if the message crossed the news that its port is invalid.
    const inbox = this.#ports.inboxes.get(frame.port);
    const deliver =
      frame.kind === Kind.send
        ? () => this.#deliverSend(inbox?.port, message)
        : this.#acceptRequest(inbox?.port, message, frame);
    if (inbox) inbox.add({ cost: costOf(frame.payload), deliver });
    else deliver();
  }

  #deliverSend(port: Port | undefined, message: PortMessage): void {
    try {
      port?.send(message, { force: true });
    } catch (error) {
      // As between threads, a port that ends takes its undelivered messages with it.
      const isEnding = !port?.isValid || (error as ThreadLoopError).code === 'ERR_THREAD_EXITED';
      if (!isEnding) this.#giveUp(error as Error);
    }
  }

  /** Returns the function that delivers the request, which can be cancelled from now on. */
  #acceptRequest(port: Port | undefined, message: PortMessage, frame: Frame): () => void {
    const { call, deadline, port: number } = frame;
    if (this.#incomingCalls.has(call)) throw new ProtocolError(`call ${call} is already in use`);
    const controller = spareController ?? new AbortController();
    spareController = undefined;
    const { signal } = controller;
    this.#incomingCalls.set(call, controller);
    keepAlive(this, true);

    return async () => {
      const { kind, payload } = await ask(port, message, { deadline, signal });
      this.#ports.afterQueuedMessages(() => {
        // A caller that learns of the port's end from this reply must find its own port invalid.
        if (!port?.isValid) this.#ports.removeInbox(number);
        if (!signal.aborted) {
          this.#socket.write({ kind, payload, call }, this.#incomingCalls.size === 1);
          spareController = controller;
        }
        this.#incomingCalls.delete(call);
        keepAlive(this, this.#incomingCalls.size > 0);
        this.#closeIfUnused();
      });
    };
  }

  #payCredit(): void {
    for (const inbox of this.#ports.inboxes.values()) inbox.payCredit();
  }

  // The end

  /** For a plain message that cannot go on: its sender cannot be told, and no gap may be left. */
  #giveUp(error: Error): void {
    console.error(
      `@threadloop/ipc: closing the connection through ${this.#label}. ${error.message}`,
    );
    this.#socket.drop(new ProtocolError('a message could not be passed on', { cause: error }));
  }

  #closeIfUnused(): void {
    if (this.#ports.size + this.#incomingCalls.size + this.#outgoingCalls.size === 0) {
      this.#socket.end();
    }
  }

  #onClose(cause: Error | undefined): void {
    Connection.all.delete(this);
    this.#ports.clear();
    for (const call of this.#incomingCalls.values()) call.abort();
    keepAlive(this, false);
    const reason = cause instanceof ProtocolError ? cause.message : 'the other process has ended';
    const message = `The connection through ${this.#label} closed: ${reason}. Look the name up again.`;
    this.#outgoingCalls.failAll(new ThreadLoopError('ERR_PORT_INVALID', message, { cause }));
  }
}
