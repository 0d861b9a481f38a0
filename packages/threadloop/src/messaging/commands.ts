// A source with a buffer of commands that any thread fills.
import { ThreadLoopError } from '../base/errors.js';
import type { Inbox } from '../links/inbox.js';
import { Mailbox, type MailboxOwner, type Queue, refuse } from '../links/mailbox.js';
import type { Handler, Message, Received } from '../links/message.js';
import { Address } from '../links/wire.js';
import type { Loop } from '../loop/loop.js';
import { COMMON_ONLY, type LoopMode } from '../loop/mode.js';
import { LoopSource, type SourceCallbacks } from '../loop/source.js';
import { latestStamp } from '../loop/stamp.js';
import { scheduler } from '../scheduler/scheduler.js';
import { accept, answer, dropAll } from './answers.js';
import { type Ref, targetItem } from './handles/refs.js';
import type { Kind } from './protocol.js';
import { byteLimitError, trySend } from './sending.js';
import { Destination } from './target.js';

export class CommandBuffer extends LoopSource implements MailboxOwner, Handler {
  override readonly isQueue = true;
  readonly kind = 'command';
  readonly name: string;
  readonly mailbox = new Mailbox(this);
  readonly #handle: (command: unknown) => unknown;
  /** Commands up to this stamp have been fired. It stays signalled until they are all handled. */
  #firedUpTo = 0;
  /** The link of the latest fire, unless several came at once, and how far that covers other links. */
  #firer: Inbox | undefined;
  #othersUpTo = 0;
  #isCatchingUp = false;

  constructor(loop: Loop, order: number, handle: (c: unknown) => unknown, rest: SourceCallbacks) {
    super(loop, order, rest);
    this.name = handle.name || 'command';
    this.#handle = handle;
  }

  override signal(): void {
    this.#firedUpTo = latestStamp;
    this.#othersUpTo = this.#firedUpTo;
    if (this.mailbox.size > 0) super.signal();
  }

  /** Links are read in no fixed order, so commands that others added before this may be yet to come. */
  signalFrom(inbox: Inbox): void {
    this.signal();
    this.#firer = this.#isCatchingUp && this.#firer !== inbox ? undefined : inbox;
    if (this.#isCatchingUp) return;
    this.#isCatchingUp = true;
    scheduler.deferred.addChange(this.#catchUp);
  }

  readonly #catchUp = (): void => {
    scheduler.checkMail(this.loop.innermost?.mode);
    // That read leaves a backlog in its ring, where it has no stamp.
    for (const { inbox } of [...this.mailbox.queues]) if (inbox !== this.#firer) inbox.read();
    this.#isCatchingUp = false;
    this.#othersUpTo = latestStamp;
    if (this.#hasFired()) super.signal();
  };

  #isFired({ first, inbox }: Queue): boolean {
    return (first as Message).stamp <= (inbox === this.#firer ? this.#firedUpTo : this.#othersUpTo);
  }

  #hasFired(): boolean {
    const { queues } = this.mailbox;
    for (let i = 0; i < queues.length; i++) if (this.#isFired(queues[i])) return true;
    return false;
  }

  override fire(mode: LoopMode, horizon: number): boolean {
    const message = this.isLiveIn(mode) ? this.mailbox.next(mode, horizon) : undefined;
    if (message === undefined) return false;
    answer(message, mode);
    return true;
  }

  isOpen(queue: Queue, mode: LoopMode): boolean {
    return this.#isFired(queue) && this.isIn(mode);
  }

  didRemove(): void {
    if (!this.#hasFired()) this.clearSignal();
  }

  handle({ values }: Message): unknown {
    const handle = this.#handle;
    return handle(values[0]);
  }

  protected override didInvalidate(): void {
    dropAll(this.mailbox);
  }
}

export class CommandSender extends Destination {
  readonly name = 'command';
  readonly #ref: Ref;

  constructor(ref: Ref, kind: Kind.command | Kind.commandAndFire) {
    super(ref.owner, new Address(kind, ref.cell.index, ref.cell.serial, 'command'));
    this.#ref = ref;
    this.address.name = this.name;
  }

  action(): string {
    return `send a command to ${this.peer.label}`;
  }

  send(id: number, values: readonly unknown[]): void {
    if (!this.#ref.cell.seemsValid && !this.peer.hasEnded) {
      throw new ThreadLoopError(
        'ERR_PORT_INVALID',
        `Cannot ${this.action()}: the command source has been invalidated. Check isValid first, or use a new source.`,
      );
    }
    if (!trySend(this, id, values, undefined, undefined)) throw byteLimitError(this);
  }
}

export function receiveCommand(message: Message): CommandBuffer | undefined {
  const source = targetItem<CommandBuffer>(message);
  if (source === undefined) refuse(message);
  else accept(message, source.mailbox, COMMON_ONLY, source);
  return source;
}

export function receiveCommandAndFire(message: Message): void {
  fire(receiveCommand(message), message.inbox);
}

export function receiveFire(record: Received): void {
  fire(targetItem(record), record.inbox);
}

export function receiveSignal(record: Received): void {
  record.inbox.acknowledge();
  const source = targetItem<LoopSource>(record);
  if (source instanceof CommandBuffer) source.signalFrom(record.inbox);
  else source?.signal();
}

function fire(source: CommandBuffer | undefined, inbox: Inbox): void {
  source?.signalFrom(inbox);
  source?.loop.wakeUp();
}
