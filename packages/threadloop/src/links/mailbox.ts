// Where messages wait for their pass.
//
// A mailbox belongs to a port, to a command source, or to the thread's performs. It has one queue
// for each sender and set of modes. A perform keeps its place among all that its sender has sent:
// it neither overtakes nor is overtaken by a message that the running mode could handle.
import { List, removeFrom } from '../base/list.js';
import { areSameModes, type LoopMode } from '../loop/mode.js';
import { nextStamp } from '../loop/stamp.js';
import { type Inbox, totals } from './inbox.js';
import { type Handler, type Message, type Received, reportDropped } from './message.js';

export class Queue extends List<Message> {
  readonly mailbox: Mailbox;
  readonly inbox: Inbox;
  readonly modes: readonly string[];
  /** The list of its inbox that it is in while it has messages, and its index there. */
  readonly siblings: Queue[];
  index = 0;

  constructor(mailbox: Mailbox, inbox: Inbox, modes: readonly string[]) {
    super();
    this.mailbox = mailbox;
    this.inbox = inbox;
    this.modes = modes;
    this.siblings = mailbox.holdsPerforms ? inbox.performQueues : inbox.otherQueues;
  }

  /** A queue is listed only while it has one. */
  get head(): Message {
    return this.first as Message;
  }
}

export interface MailboxOwner {
  /** Whether a pass handles all its messages as one batch. */
  readonly isQueue: boolean;
  /** Whether a pass in `mode` would handle the queue's first message. */
  isOpen(queue: Queue, mode: LoopMode): boolean;
  didRemove?(): void;
}

export class Mailbox {
  /** Those that have messages. */
  readonly queues: Queue[] = [];
  readonly owner: MailboxOwner;
  readonly holdsPerforms: boolean;
  size = 0;

  constructor(owner: MailboxOwner, holdsPerforms = false) {
    this.owner = owner;
    this.holdsPerforms = holdsPerforms;
  }

  add(message: Message, modes: readonly string[], handler: Handler): void {
    const { inbox } = message;
    let queue = inbox.lastQueue;
    if (queue === undefined || queue.mailbox !== this || queue.modes !== modes) {
      queue = this.#queueFor(inbox, modes);
      inbox.lastQueue = queue;
    }
    if (queue.size === 0) {
      this.queues.push(queue);
      queue.index = queue.siblings.push(queue) - 1;
    }
    message.state = 'queued';
    message.queue = queue;
    message.handler = handler;
    message.stamp = inbox.unread === undefined ? nextStamp() : inbox.stampOf(message);
    queue.push(message);
    this.size++;
    totals.queued++;
  }

  /** The oldest message, from no later than `horizon`, whose turn it is in `mode`. */
  next(mode: LoopMode, horizon: number): Message | undefined {
    const { queues } = this;
    let oldest: Message | undefined;
    for (let i = 0; i < queues.length; i++) {
      const queue = queues[i];
      const head = queue.first as Message;
      if (head.stamp > horizon || (oldest !== undefined && oldest.stamp < head.stamp)) continue;
      if (!this.owner.isOpen(queue, mode)) continue;
      const rivals = this.holdsPerforms ? queue.inbox.otherQueues : queue.inbox.performQueues;
      if (rivals.length === 0 || !hasOpenQueueBefore(rivals, head.stamp, mode)) oldest = head;
    }
    return oldest;
  }

  remove(message: Message): void {
    const { queue } = message;
    message.state = 'taken';
    queue.remove(message);
    this.size--;
    totals.queued--;
    if (queue.size === 0) {
      if (this.queues.length === 1) this.queues.pop();
      else removeFrom(this.queues, queue);
      const last = queue.siblings.pop() as Queue;
      if (last !== queue) queue.siblings[queue.index] = last;
      last.index = queue.index;
    }
    message.inbox.noteTaken(message.weight, queue.size === 0);
    this.owner.didRemove?.();
  }

  /** Removes a message that will never be handled. */
  drop(message: Message): void {
    this.remove(message);
    reportDropped(message);
  }

  #queueFor(inbox: Inbox, modes: readonly string[]): Queue {
    const isMatch = (queue: Queue): boolean =>
      queue.inbox === inbox && queue.mailbox === this && areSameModes(queue.modes, modes);
    const { lastQueue } = inbox;
    if (lastQueue !== undefined && isMatch(lastQueue)) return lastQueue;
    return this.queues.find(isMatch) ?? new Queue(this, inbox, modes);
  }
}

export function hasOpenQueueBefore(queues: Queue[], stamp: number, mode: LoopMode): boolean {
  return queues.some(
    (queue) => queue.head.stamp < stamp && queue.mailbox.owner.isOpen(queue, mode),
  );
}

/** Accounts for a message that no mailbox will have. */
export function refuse(message: Received): void {
  message.inbox.noteTaken(message.weight, true);
  reportDropped(message);
}
