import type { Socket } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { currentCall, type Port, type PortMessage, ThreadLoopError } from 'threadloop';
import { countOf, printable, warn } from '../text.js';
import { type PlainThrown, restoreThrown } from '../wire/errors.js';
import {
  costOf,
  type Frame,
  HAS_MACHINE_TIME,
  Kind,
  machineTime,
  ProtocolError,
  PUBLISHED_PORT,
} from '../wire/frames.js';
import { decodeValue, encodeValue } from '../wire/values.js';
import { ask, timedOut } from './ask.js';
import { FrameSocket } from './frame-socket.js';
import { keepAlive } from './keep-alive.js';
import type { Labels } from './labels.js';
import type { Outbox } from './outbox.js';
import { OutgoingCalls } from './outgoing-calls.js';
import { PortTable } from './port-table.js';
import { finishes, LINGER } from './progress.js';

/** One that a finished request did not use up. A new one is a good part of a request's cost. */
let spareController: AbortController | undefined;

/**
 * The link to one other process. It begins with a published port, is from then on the same at both
 * ends, and closes when no port and no request is left.
 */
export class Connection {
  static readonly all = new Set<Connection>();

  readonly #labels: Labels;
  readonly #socket: FrameSocket;
  readonly #ports: PortTable;
  readonly #incomingCalls = new Map<number, AbortController>();
  readonly #outgoingCalls = new OutgoingCalls((call, { port, reject }) => {
    reject(timedOut(this.#labels.theirPort(port)));
    this.#socket.write({ kind: Kind.cancel, call });
    this.#closeIfUnused();
  });
  /** For each port that was released here, what to call when the other process confirms it. */
  readonly #releases = new Map<number, () => void>();
  #isClosing = false;
  /** Why this side closed the connection while it was in use. */
  #failure: ProtocolError | undefined;

  constructor(socket: Socket, labels: Labels) {
    this.#labels = labels;
    this.#socket = new FrameSocket(socket, {
      onFrame: (frame) => this.#onFrame(frame),
      onFlushed: () => this.#payCredit(),
      onClose: (cause) => this.#onClose(cause),
    });
    this.#ports = new PortTable(this.#socket, {
      forward: (number, outbox, message) => this.#forward(number, outbox, message),
      labelOf: labels.theirPort,
      onReleased: (number) => this.#awaitRelease(number),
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

  /**
   * Waits until the kernel has what was sent before now. Resolves with false if a port or the whole
   * process took nothing for `patience` ms.
   */
  async writeOut(patience: number): Promise<boolean> {
    const socket = this.#socket;
    const written = () => finishes(socket.whenWritten(), () => socket.takenBytes, patience);
    const forwarded = (outbox: Outbox) => {
      // Traffic for other ports says nothing about this one.
      const progress = () => outbox.credited + Math.min(socket.takenBytes, outbox.lastPosition);
      return finishes(outbox.whenForwarded(), progress, patience);
    };
    const [isRead, ...ports] = await Promise.all([
      written(),
      ...this.#ports.busyOutboxes().map(forwarded),
    ]);
    // Replies that waited for those messages are written now.
    await setImmediate();
    return isRead && (await written()) && ports.every(Boolean);
  }

  /** What would be lost if the connection closed now, if anything. */
  describeUnsent(): string | undefined {
    const queued = this.#ports.busyOutboxes().reduce((sum, each) => sum + each.queuedMessages, 0);
    const count = queued + this.#socket.unsentMessages;
    return count > 0 ? `${countOf(count, 'message')} for ${this.#labels.peer}` : undefined;
  }

  dropUnsent(): void {
    if (this.#socket.unsentBytes > 0) this.#socket.drop();
  }

  #onFrame(frame: Frame): void {
    if (this.#failure) return;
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
        this.#releases.get(frame.port)?.();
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
      const { code, message: reason } = error as ThreadLoopError;
      const text = `Cannot send to ${this.#labels.theirPort(port)}. ${reason}`;
      if (caller?.expectsReply) throw new ThreadLoopError(code, text);
      this.#giveUp(text);
      return undefined;
    }
    outbox.spend(costOf(payload));
    const replyTo = message.replyTo ? this.#ports.encode(message.replyTo) : 0;
    const value = message.id;
    if (!caller?.expectsReply) {
      this.#socket.write({ kind: Kind.send, port, replyTo, value, payload });
      outbox.lastPosition = this.#socket.position;
      return undefined;
    }
    return new Promise((resolve, reject) => {
      const call = this.#outgoingCalls.add({ port, caller, resolve, reject });
      const deadline = HAS_MACHINE_TIME
        ? caller.deadline - performance.now() + machineTime()
        : Infinity;
      const frame = { kind: Kind.request, port, call, replyTo, value, deadline, payload };
      this.#socket.write(frame, this.#outgoingCalls.size === 1);
      outbox.lastPosition = this.#socket.position;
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
      if (isEnding) return;
      this.#giveUp(
        `Cannot deliver a message from ${this.#labels.peer}. ${(error as Error).message}`,
      );
    }
  }

  /** Returns the function that delivers the request, which can be cancelled from now on. */
  #acceptRequest(port: Port | undefined, message: PortMessage, frame: Frame): () => void {
    const { call, port: number } = frame;
    const deadline = HAS_MACHINE_TIME ? frame.deadline : Infinity;
    if (this.#incomingCalls.has(call)) throw new ProtocolError(`call ${call} is already in use`);
    const controller = spareController ?? new AbortController();
    spareController = undefined;
    const { signal } = controller;
    this.#incomingCalls.set(call, controller);
    keepAlive(this, true);

    return async () => {
      const label = this.#labels.ourPort(number);
      const { kind, payload } = await ask(port, message, { label, deadline, signal });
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

  /**
   * A process that is running confirms a release at once. One that does not is stopped, and what was
   * sent to the released port must not keep this process alive.
   */
  async #awaitRelease(port: number): Promise<void> {
    const confirmed = new Promise<void>((resolve) => this.#releases.set(port, resolve));
    const isConfirmed = await finishes(confirmed, () => this.#socket.takenBytes, LINGER);
    this.#releases.delete(port);
    if (isConfirmed) return;
    for (const [call, { reject }] of this.#outgoingCalls.takeAll(port)) {
      reject(
        this.#noAnswer(port, 'it has been invalidated here, and its process does not respond'),
      );
      this.#socket.write({ kind: Kind.cancel, call });
    }
    this.#socket.letProcessEnd();
    this.#closeIfUnused();
  }

  /** For a plain message that cannot go on: its sender cannot be told, and no gap may be left. */
  #giveUp(reason: string): void {
    if (this.#failure) return;
    warn(`${reason} That message and those after it are dropped, and the connection is closed.`);
    this.#failure = new ProtocolError('an earlier message could not be passed on');
    this.#close();
    this.#ports.clear();
  }

  #closeIfUnused(): void {
    if (this.#ports.size + this.#incomingCalls.size + this.#outgoingCalls.size === 0) this.#close();
  }

  /** Like close(2), this still sends what was written, if the other process takes it. */
  async #close(): Promise<void> {
    if (this.#isClosing) return;
    this.#isClosing = true;
    const socket = this.#socket;
    if (await finishes(socket.end(), () => socket.takenBytes, LINGER)) return;
    const unsent = this.describeUnsent();
    if (unsent)
      warn(`dropped ${unsent}. The port is invalid, and the reader took nothing for ${LINGER} ms.`);
    socket.drop();
  }

  #onClose(socketError: Error | undefined): void {
    Connection.all.delete(this);
    this.#ports.clear();
    for (const call of this.#incomingCalls.values()) call.abort();
    for (const confirm of this.#releases.values()) confirm();
    keepAlive(this, false);
    const cause = this.#failure ?? socketError;
    const reason =
      cause instanceof ProtocolError
        ? `the connection was closed, because ${printable(cause.message)}`
        : 'that process has ended, or has closed the connection';
    for (const [, { port, reject }] of this.#outgoingCalls.takeAll()) {
      reject(this.#noAnswer(port, reason, cause));
    }
  }

  #noAnswer(port: number, reason: string, cause?: Error): ThreadLoopError {
    const { theirPort, advice } = this.#labels;
    const text = `Cannot get an answer from ${theirPort(port)}: ${reason}. The request may have run. ${advice}`;
    return new ThreadLoopError('ERR_PORT_INVALID', text, cause && { cause });
  }
}
