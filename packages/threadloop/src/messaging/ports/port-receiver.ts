// The receiving side of a port.
import { callEach } from '../../base/callbacks.js';
import { Mailbox, type MailboxOwner, type Queue } from '../../links/mailbox.js';
import type { Handler, Message } from '../../links/message.js';
import { self } from '../../links/peer.js';
import type { Loop } from '../../loop/loop.js';
import { COMMON_ONLY, type LoopMode } from '../../loop/mode.js';
import { LoopPort } from '../../loop/port.js';
import { ownSlot } from '../../threads/own-slot.js';
import { wake } from '../../threads/tables.js';
import { accept, answer, dropAll, turnAway } from '../answers.js';
import { cellOf, targetItem } from '../handles/refs.js';
import { tellWatchersOf } from '../handles/watches.js';
import { describePort, portInvalid } from './port-errors.js';
import { claimName, freeName } from './port-names.js';
import { type PortTraits, packTraits } from './port-traits.js';
import { showStranded } from './stranded-ports.js';

interface Delivery {
  id: number;
  data?: unknown;
  replyTo?: unknown;
}

export class PortReceiver extends LoopPort implements MailboxOwner, Handler {
  readonly kind = 'port';
  readonly isQueue = false;
  readonly mailbox = new Mailbox(this);
  readonly invalidationCallbacks: (() => void)[] = [];
  readonly #receive: (message: Delivery) => unknown;
  readonly #traits: PortTraits;
  #registration: { name: string; entry: number } | undefined;

  constructor(loop: Loop, receive: (message: never) => unknown, traits: PortTraits) {
    super(loop);
    this.#receive = receive as (message: Delivery) => unknown;
    this.#traits = traits;
  }

  get name(): string {
    return this.registeredName ?? (this.#receive.name || 'port');
  }

  get registeredName(): string | undefined {
    return this.#registration?.name;
  }

  /** If the new name is taken, it keeps the old one. */
  rename(name: string | undefined): void {
    const old = this.#registration;
    if (name === old?.name) return;
    if (name === undefined) {
      this.#registration = undefined;
      if (this.isValid) cellOf(this).note = 0;
    } else if (this.isValid) {
      this.#registration = { name, entry: claimName(name, cellOf(this), packTraits(this.#traits)) };
    } else throw portInvalid('name', this.describe(), self);
    if (old !== undefined) freeName(old.entry);
  }

  describe(): string {
    return describePort(self, this.registeredName, this.#traits.label);
  }

  /** Call it when a message has come or gone. */
  didChange(): void {
    this.setReady(this.mailbox.size > 0);
    if (this.modes.length === 0) showStranded(this, this.mailbox.size);
  }

  isOpen(_queue: Queue, mode: LoopMode): boolean {
    return this.isIn(mode);
  }

  deliver(mode: LoopMode): boolean {
    const message = this.mailbox.next(mode, Infinity);
    if (message === undefined) return false;
    this.yieldTurn(mode);
    answer(message, mode);
    return true;
  }

  handle({ values, note }: Message): unknown {
    const id = values[1] as number;
    const delivery: Delivery = values[0] === undefined ? { id } : { id, data: values[0] };
    if (note?.replyTo !== undefined) delivery.replyTo = note.replyTo;
    const receive = this.#receive;
    return receive(delivery);
  }

  didRemove(): void {
    this.didChange();
    if (this.#traits.capacity > 0) cellOf(this).releasePlace();
    ownSlot.roomWaiters.take(wake);
  }

  override invalidate(): void {
    super.invalidate();
    callEach(this.invalidationCallbacks.splice(0));
  }

  override didShare(): void {
    this.#showModes();
  }

  protected override didEnter(mode: LoopMode): void {
    super.didEnter(mode);
    this.#showModes();
  }

  protected override didLeave(mode: LoopMode): void {
    super.didLeave(mode);
    this.#showModes();
  }

  #showModes(): void {
    const isInNoMode = this.modes.length === 0;
    this.mirror?.showIsInNoMode(isInNoMode);
    showStranded(this, isInNoMode ? this.mailbox.size : 0);
  }

  protected override didInvalidate(): void {
    const port = this.describe();
    this.rename(undefined);
    dropAll(this.mailbox, () => portInvalid('get an answer from', port, self));
    if (this.mirror === undefined) return;
    tellWatchersOf(ownSlot, cellOf(this));
    ownSlot.roomWaiters.take(wake);
  }
}

export function receivePortMessage(message: Message): void {
  const port = targetItem<PortReceiver>(message);
  if (port === undefined) {
    turnAway(message, () => portInvalid('get an answer from', describePort(self, undefined), self));
  } else if (accept(message, port.mailbox, COMMON_ONLY, port)) port.didChange();
  else port.didRemove();
}
