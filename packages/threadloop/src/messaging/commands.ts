// A source with a buffer of commands that any thread fills.
import { ThreadLoopError } from '../base/errors.js';
import type { Loop } from '../loop/loop.js';
import { COMMON_ONLY, type LoopMode } from '../loop/mode.js';
import { LoopSource, type SourceCallbacks } from '../loop/source.js';
import { latestStamp } from '../loop/stamp.js';
import { type Inbox, recordHandlers } from '../threads/inbox.js';
import { type Lane, Mailbox, type MailboxOwner, type Message, refuse } from '../threads/mailbox.js';
import type { Peer } from '../threads/peer.js';
import { Address } from '../threads/wire.js';
import { accept, answer, dropAll, type Handler } from './answers.js';
import { Kind } from './protocol.js';
import { type Ref, targetItem } from './refs.js';
import { byteLimitError, type Destination, trySend } from './sending.js';

export class CommandBuffer extends LoopSource implements MailboxOwner, Handler {
  override readonly isQueue = true;
  readonly kind = 'command';
  readonly name: string;
  readonly mailbox = new Mailbox(this);
  readonly #handle: (command: unknown) => unknown;
  /** Commands up to this stamp have been fired. It stays signalled until they are all handled. */
  #firedUpTo = 0;

  constructor(loop: Loop, order: number, handle: (c: unknown) => unknown, rest: SourceCallbacks) {
    super(loop, order, rest);
    this.name = handle.name || 'command';
    this.#handle = handle;
  }

  override signal(): void {
    this.#firedUpTo = latestStamp();
    if (this.mailbox.size > 0) super.signal();
  }

  override fire(mode: LoopMode, horizon: number): boolean {
    const message = this.isLiveIn(mode) ? this.mailbox.next(mode, horizon) : undefined;
    if (message === undefined) return false;
    answer(message, mode);
    return true;
  }

  isOpen(lane: Lane, mode: LoopMode): boolean {
    return lane.head.stamp <= this.#firedUpTo && this.isIn(mode);
  }

  didRemove(): void {
    const { lanes } = this.mailbox;
    for (let i = 0; i < lanes.length; i++) if (lanes[i].head.stamp <= this.#firedUpTo) return;
    this.clearSignal();
  }

  handle({ values }: Message): unknown {
    const handle = this.#handle;
    return handle(values[0]);
  }

  protected override didInvalidate(): void {
    dropAll(this.mailbox);
  }
}

export class CommandSender implements Destination {
  readonly peer: Peer;
  readonly name = 'command';
  readonly #ref: Ref;
  readonly #address: Address;

  constructor(ref: Ref, kind: typeof Kind.command | typeof Kind.commandAndFire) {
    this.peer = ref.owner;
    this.#ref = ref;
    this.#address = new Address(kind, ref.cell.index, ref.cell.serial, 'command');
    this.#address.name = this.name;
  }

  action(): string {
    return 'send a command to';
  }

  send(id: number, values: readonly unknown[]): void {
    if (!this.#ref.cell.isValid && !this.peer.hasEnded) {
      throw new ThreadLoopError(
        'ERR_PORT_INVALID',
        `Cannot send a command to ${this.peer.label}: the command source has been invalidated. Check isValid first, or use a new source.`,
      );
    }
    if (!trySend(this, this.#address, id, values, undefined)) throw byteLimitError(this);
  }
}

function buffer(inbox: Inbox): CommandBuffer | undefined {
  const source = targetItem<CommandBuffer>();
  if (source === undefined) refuse(inbox);
  else accept(inbox, source.mailbox, COMMON_ONLY, source);
  return source;
}

function fire(source: CommandBuffer | undefined): void {
  source?.signal();
  source?.loop.wakeUp();
}

recordHandlers[Kind.command] = buffer;
recordHandlers[Kind.commandAndFire] = (inbox) => fire(buffer(inbox));
recordHandlers[Kind.fire] = () => fire(targetItem());
