// Where messages wait for their pass.
//
// A mailbox belongs to a port, to a command source, or to the thread's performs. It has one *lane*
// for each sender and set of modes. A perform keeps its place among all that its sender has sent:
// it neither overtakes nor is overtaken by a message that the running mode could handle.
import { diagnostics, type MessageId } from '../base/diagnostics.js';
import { type Linked, List, removeFrom } from '../base/list.js';
import { areSameModes, type LoopMode } from '../loop/mode.js';
import { type Inbox, record } from './inbox.js';
import { self } from './peer.js';
import type { Note } from './wire.js';

export class Message implements Linked<Message> {
  previous: Message | undefined = undefined;
  next: Message | undefined = undefined;
  readonly lane: Lane;
  readonly stamp: number;
  /** The call's id, or 0 if no reply is wanted. */
  readonly id = record.id;
  readonly values = record.values;
  readonly note: Note | undefined = record.note;
  readonly weight = record.weight;
  readonly position: number;
  readonly number: number;
  /** What the mailbox's owner needs to handle it. */
  readonly subject: unknown;
  state: 'queued' | 'taken' | 'cancelled' = 'queued';

  constructor(lane: Lane, subject: unknown) {
    this.lane = lane;
    this.stamp = lane.inbox.stampMessage();
    this.position = lane.inbox.position;
    this.number = lane.inbox.count;
    this.subject = subject;
  }

  get traceId(): MessageId {
    return { from: this.lane.inbox.peer.id, to: self.id, number: this.number };
  }
}

export class Lane extends List<Message> {
  readonly mailbox: Mailbox;
  readonly inbox: Inbox;
  readonly modes: readonly string[];
  /** The list of its inbox that it is in while it has messages, and its index there. */
  readonly siblings: Lane[];
  index = 0;
  size = 0;

  constructor(mailbox: Mailbox, inbox: Inbox, modes: readonly string[]) {
    super();
    this.mailbox = mailbox;
    this.inbox = inbox;
    this.modes = modes;
    this.siblings = mailbox.holdsPerforms ? inbox.performLanes : inbox.otherLanes;
  }

  /** A lane is listed only while it has one. */
  get head(): Message {
    return this.first as Message;
  }
}

export interface MailboxOwner {
  /** Whether a pass handles all its messages as one batch. */
  readonly isQueue: boolean;
  /** Whether a pass in `mode` would handle the lane's first message. */
  isOpen(lane: Lane, mode: LoopMode): boolean;
  didRemove(): void;
}

export class Mailbox {
  readonly lanes: Lane[] = [];
  readonly owner: MailboxOwner;
  readonly holdsPerforms: boolean;
  size = 0;

  constructor(owner: MailboxOwner, holdsPerforms = false) {
    this.owner = owner;
    this.holdsPerforms = holdsPerforms;
  }

  /** Queues the record that `inbox` is reading. */
  admit(inbox: Inbox, modes: readonly string[], subject: unknown): Message {
    let lane = inbox.lastLane;
    if (lane === undefined || lane.mailbox !== this || !areSameModes(lane.modes, modes)) {
      lane = this.#laneFor(inbox, modes);
      inbox.lastLane = lane;
    }
    if (lane.first === undefined) {
      this.lanes.push(lane);
      lane.index = lane.siblings.push(lane) - 1;
    }
    const message = new Message(lane, subject);
    lane.push(message);
    lane.size++;
    this.size++;
    inbox.position = (inbox.position + message.weight) | 0;
    return message;
  }

  /** The oldest message, from no later than `horizon`, whose turn it is in `mode`. */
  next(mode: LoopMode, horizon: number): Message | undefined {
    const { lanes } = this;
    let oldest: Message | undefined;
    for (let i = 0; i < lanes.length; i++) {
      const lane = lanes[i];
      const { head } = lane;
      if (head.stamp > horizon || (oldest !== undefined && oldest.stamp < head.stamp)) continue;
      if (this.owner.isOpen(lane, mode) && !this.#mustWait(lane, mode)) oldest = head;
    }
    return oldest;
  }

  remove(message: Message): void {
    const { lane } = message;
    message.state = 'taken';
    lane.remove(message);
    lane.size--;
    this.size--;
    if (lane.first === undefined) this.#unlist(lane);
    lane.inbox.noteTaken(message.weight, lane.size === 0);
    this.owner.didRemove();
  }

  /** Removes a message that will never be handled. */
  drop(message: Message): void {
    this.remove(message);
    reportDropped(message.traceId);
  }

  #mustWait({ inbox, head }: Lane, mode: LoopMode): boolean {
    const rivals = this.holdsPerforms ? inbox.otherLanes : inbox.performLanes;
    return rivals.length > 0 && hasOpenLaneBefore(rivals, head.stamp, mode);
  }

  #laneFor(inbox: Inbox, modes: readonly string[]): Lane {
    const found = this.lanes.find(
      (each) => each.inbox === inbox && areSameModes(each.modes, modes),
    );
    return found ?? new Lane(this, inbox, modes);
  }

  #unlist(lane: Lane): void {
    removeFrom(this.lanes, lane);
    const last = lane.siblings.pop() as Lane;
    if (last === lane) return;
    lane.siblings[lane.index] = last;
    last.index = lane.index;
  }
}

export function hasOpenLaneBefore(lanes: Lane[], stamp: number, mode: LoopMode): boolean {
  return lanes.some((lane) => lane.head.stamp < stamp && lane.mailbox.owner.isOpen(lane, mode));
}

/** Accounts for the record that `inbox` is reading, which no mailbox will have. */
export function refuse(inbox: Inbox): void {
  inbox.position = (inbox.position + record.weight) | 0;
  inbox.noteTaken(record.weight, true);
  reportDropped({ from: inbox.peer.id, to: self.id, number: inbox.count });
}

export function reportDropped(message: MessageId): void {
  if (diagnostics.hasSubscribers) diagnostics.publish({ type: 'drop', message });
}
