// The receiving side of a port.

import { throwUncaught } from '../base/platform.js';
import type { Loop } from '../loop/loop.js';
import { COMMON_ONLY, type LoopMode } from '../loop/mode.js';
import { LoopPort } from '../loop/port.js';
import { recordHandlers } from '../threads/inbox.js';
import { type Lane, Mailbox, type MailboxOwner, type Message } from '../threads/mailbox.js';
import { ownSlot } from '../threads/own-slot.js';
import { self } from '../threads/peer.js';
import { tell, wake } from '../threads/tables.js';
import { accept, answer, dropAll, type Handler, turnAway } from './answers.js';
import { portInvalid } from './port-errors.js';
import { claimName, freeName } from './port-names.js';
import { capacityIn } from './port-traits.js';
import { Kind } from './protocol.js';
import { cellOf, targetItem } from './refs.js';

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
  readonly #traits: number;
  #registration: { name: string; entry: number } | undefined;

  constructor(loop: Loop, receive: (message: never) => unknown, traits: number) {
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
      this.#registration = { name, entry: claimName(name, cellOf(this), this.#traits) };
    } else throw portInvalid('name', self, old?.name);
    if (old !== undefined) freeName(old.entry);
  }

  didAdmit(): void {
    this.setReady(this.mailbox.size > 0);
  }

  isOpen(_lane: Lane, mode: LoopMode): boolean {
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
    this.setReady(this.mailbox.size > 0);
    if (capacityIn(this.#traits) > 0) cellOf(this).releasePlace();
    ownSlot.roomWaiters.take(wake);
  }

  override invalidate(): void {
    super.invalidate();
    callEach(this.invalidationCallbacks.splice(0));
  }

  protected override didInvalidate(): void {
    const name = this.registeredName;
    this.rename(undefined);
    dropAll(this.mailbox, () => portInvalid('get an answer from', self, name));
    if (this.mirror === undefined) return;
    tell(ownSlot.portWatchers);
    ownSlot.roomWaiters.take(wake);
  }
}

recordHandlers[Kind.portMessage] = (inbox) => {
  const port = targetItem<PortReceiver>();
  if (port === undefined) turnAway(inbox, () => portInvalid('get an answer from', self));
  else if (accept(inbox, port.mailbox, COMMON_ONLY, port)) port.didAdmit();
  else port.didRemove();
};

/** One that throws is uncaught, and does not keep the rest from being called. */
function callEach(callbacks: (() => void)[]): void {
  for (const callback of callbacks) {
    try {
      callback();
    } catch (error) {
      throwUncaught(error);
    }
  }
}
