// The sending side of a port.
import type { SendExtras } from '../../links/outbox.js';
import { self } from '../../links/peer.js';
import { Address, type Terms } from '../../links/wire.js';
import { Field } from '../../shared-memory/slot.js';
import { warn } from '../../threads/output.js';
import { ownSlot } from '../../threads/own-slot.js';
import { wake } from '../../threads/tables.js';
import type { Ref } from '../handles/refs.js';
import { Kind } from '../protocol.js';
import { byteLimitError, queueFull, trySend, WAIT_FOR_ROOM } from '../sending.js';
import { Destination } from '../target.js';
import { describePort, IN_NO_MODE, portInvalid } from './port-errors.js';
import { nameIn } from './port-names.js';
import type { PortTraits } from './port-traits.js';

/** Thrown in place of ERR_QUEUE_FULL at a sender that will try again, which is far cheaper. */
export const NO_ROOM = Symbol('no room');

export class PortSender extends Destination {
  /** The sends that wait for room, oldest first: each tries once, and says whether it is done. */
  readonly backlog = new Set<() => boolean>();
  readonly #ref: Ref;
  readonly #capacity: number;
  readonly #label: string | undefined;
  #hasWarned = false;
  #isFlushing = false;
  /** Whether the next `send` is a try of the oldest in the backlog. */
  #isRetrying = false;

  constructor(ref: Ref, traits: PortTraits) {
    super(ref.owner, new Address(Kind.portMessage, ref.cell.index, ref.cell.serial, 'port'));
    this.#label = traits.label;
    this.#ref = ref;
    this.#capacity = traits.capacity;
    this.address.isPortable = traits.isPortable;
    this.address.name = this.name;
  }

  get name(): string {
    return nameIn(this.#ref.cell) ?? 'port';
  }

  get isFull(): boolean {
    return this.#hasNoPlace || (this.peer.outbox?.isFull ?? false);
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
    return `send to ${this.#describe()}`;
  }

  override obstacle(): string | undefined {
    const { cell } = this.#ref;
    return cell.isInNoMode && cell.isValid ? IN_NO_MODE : undefined;
  }

  override hangs(): void {
    if (this.#hasWarned || this.obstacle() === undefined) return;
    this.#hasWarned = true;
    warn(`${self.label} has waited a second for a reply from ${this.#describe()}. ${IN_NO_MODE}`);
  }

  #describe(): string {
    return describePort(this.peer, nameIn(this.#ref.cell), this.#label);
  }

  #invalidError(): Error {
    return portInvalid('send to', this.#describe(), this.peer);
  }

  send(id: number, values: readonly unknown[], extras?: SendExtras, terms?: Terms): void {
    const isRetry = this.#isRetrying;
    this.#isRetrying = false;
    if (isRetry ? this.#isInvalid() : this.#seemsInvalid()) throw this.#invalidError();
    const isNext = isRetry || this.backlog.size === 0 || this.#isFlushing || this.flush();
    const options = this.address.isPortable ? { ...extras, isPortable: true } : extras;
    if (isNext && this.#trySend(id, values, options, terms)) return;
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
    if (this.#capacity === 0 || this.peer.outbox?.isFull) return byteLimitError(this);
    const reason = `it is full, at its capacity of ${this.#capacity} messages`;
    return queueFull(this, reason, WAIT_FOR_ROOM);
  }

  #trySend(
    id: number,
    values: readonly unknown[],
    extras: SendExtras | undefined,
    terms: Terms | undefined,
  ): boolean {
    if (this.#capacity === 0) return trySend(this, id, values, extras, terms);
    const { cell } = this.#ref;
    // Shown before the place is taken: if this thread is killed, its burial gives the place back.
    ownSlot.set(Field.reservedSerial, cell.serial);
    ownSlot.set(Field.reservedCell, cell.index + 1);
    const hasPlace = cell.reservePlace(extras?.force ? Infinity : this.#capacity);
    let isSent = false;
    let hasFailed = false;
    try {
      isSent = hasPlace && trySend(this, id, values, extras, terms);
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
