// The sending side of a port.
import { Field } from '../shared-memory/slot.js';
import { outboxTo, type SendExtras } from '../threads/outbox.js';
import { ownSlot } from '../threads/own-slot.js';
import type { Peer } from '../threads/peer.js';
import { wake } from '../threads/tables.js';
import { Address } from '../threads/wire.js';
import { type Callable, STACKS_TO_CAPTURE } from './calls.js';
import { describePort, portInvalid } from './port-errors.js';
import { nameIn } from './port-names.js';
import { capacityIn, isPortableIn } from './port-traits.js';
import { Kind } from './protocol.js';
import type { Ref } from './refs.js';
import { byteLimitError, queueFull, trySend } from './sending.js';

/** Thrown in place of ERR_QUEUE_FULL at a sender that will try again, which is far cheaper. */
export const NO_ROOM = Symbol('no room');

export class PortSender implements Callable {
  readonly peer: Peer;
  stacksToCapture = STACKS_TO_CAPTURE;
  /** The sends that wait for room, oldest first: each tries once, and says whether it is done. */
  readonly backlog = new Set<() => boolean>();
  readonly #ref: Ref;
  readonly #capacity: number;
  readonly #address: Address;
  #isFlushing = false;
  /** Whether the next `send` is a try of the oldest in the backlog. */
  #isRetrying = false;

  constructor(ref: Ref, traits: number) {
    this.peer = ref.owner;
    this.#ref = ref;
    this.#capacity = capacityIn(traits);
    this.#address = new Address(Kind.portMessage, ref.cell.index, ref.cell.serial, 'port');
    this.#address.isPortable = isPortableIn(traits);
    this.#address.name = this.name;
  }

  get name(): string {
    return nameIn(this.#ref.cell) ?? 'port';
  }

  get isFull(): boolean {
    return this.#hasNoPlace || (outboxTo(this.peer)?.isFull ?? false);
  }

  get #hasNoPlace(): boolean {
    return this.#capacity > 0 && this.#ref.cell.placesTaken >= this.#capacity;
  }

  #isInvalid(): boolean {
    return !this.#ref.cell.isValid || this.peer.hasEnded;
  }

  /** Not for a send that may go on to sleep. */
  #seemsInvalid(): boolean {
    return !(this.#ref.cell.seemsValid && this.peer.slot.seemsOpen) && this.#isInvalid();
  }

  action(): string {
    return `send to ${describePort(nameIn(this.#ref.cell))} of`;
  }

  send(id: number, values: readonly unknown[], extras?: SendExtras): void {
    const isRetry = this.#isRetrying;
    this.#isRetrying = false;
    if (isRetry ? this.#isInvalid() : this.#seemsInvalid()) throw portInvalid('send to', this.peer);
    const isNext = isRetry || this.backlog.size === 0 || this.#isFlushing || this.flush();
    if (isNext && this.#trySend(id, values, extras)) return;
    throw isRetry ? NO_ROOM : this.fullError();
  }

  /** Sends as much of the backlog as there is room for. True if that was all of it. */
  flush(): boolean {
    // A getter in a waiting message can send again, and must not have that message sent twice.
    if (this.#isFlushing) return false;
    this.#isFlushing = true;
    for (const attempt of this.backlog) {
      this.#isRetrying = true;
      if (!attempt()) break;
      this.backlog.delete(attempt);
    }
    this.#isFlushing = false;
    this.#isRetrying = false;
    return this.backlog.size === 0;
  }

  fullError(): Error {
    if (this.#capacity === 0 || outboxTo(this.peer)?.isFull) return byteLimitError(this);
    const reason = `it is full, at its capacity of ${this.#capacity} messages`;
    return queueFull(this, reason, 'Give a sendTimeout to wait for room');
  }

  #trySend(id: number, values: readonly unknown[], extras: SendExtras | undefined): boolean {
    if (this.#capacity === 0) return trySend(this, this.#address, id, values, extras);
    const { cell } = this.#ref;
    // Shown before the place is taken: if this thread is killed, its burial gives the place back.
    ownSlot.set(Field.reservedSerial, cell.serial);
    ownSlot.set(Field.reservedCell, cell.index + 1);
    const hasPlace = cell.reservePlace(extras?.force ? Infinity : this.#capacity);
    let isSent = false;
    let hasFailed = false;
    try {
      isSent = hasPlace && trySend(this, this.#address, id, values, extras);
      return isSent;
    } catch (error) {
      hasFailed = true;
      throw error;
    } finally {
      if (hasPlace && !isSent) cell.releasePlace();
      ownSlot.set(Field.reservedCell, 0);
      // Another sender may have found the port full because of this place.
      if (hasFailed) this.peer.slot.roomWaiters.forEach(wake);
    }
  }
}
