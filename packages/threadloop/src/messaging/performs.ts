// The receiver's side of performs: one source, which runs all that are queued for the mode.
import { COMMON_ONLY, type LoopMode } from '../loop/mode.js';
import type { PerformSource } from '../loop/source.js';
import { currentLoop } from '../threads/current-loop.js';
import { hooks } from '../threads/hooks.js';
import { record, recordHandlers } from '../threads/inbox.js';
import { type Lane, Mailbox, type MailboxOwner, type Message } from '../threads/mailbox.js';
import { isMain } from '../threads/own-slot.js';
import { accept, answer, type Handler, handling } from './answers.js';
import { Kind } from './protocol.js';
import { requireSelector, type Selector, selectorsVersion } from './selectors.js';
import { receiveFunction } from './sent-functions.js';

/** The far end of a route. */
class Callee implements Handler {
  readonly kind = 'perform';
  readonly name: string;
  readonly #key: string;
  readonly #source: string | undefined;
  #selector: Selector | undefined;
  #version = -1;

  constructor(name: string, source: string | undefined) {
    this.name = source === undefined ? name : name || '(anonymous)';
    this.#key = name;
    this.#source = source;
  }

  handle({ values }: Message): unknown {
    if (this.#version !== selectorsVersion) this.#find();
    const { fn, owner } = this.#selector as Selector;
    // V8 can inline a call whose arguments it can count.
    if (values.length === 1) return fn.call(owner, values[0]);
    if (values.length === 2) return fn.call(owner, values[0], values[1]);
    return Reflect.apply(fn, owner, values);
  }

  #find(): void {
    const [key, source] = [this.#key, this.#source];
    this.#selector = source === undefined ? requireSelector(key) : receiveFunction(key, source);
    this.#version = selectorsVersion;
  }
}

class Performs implements PerformSource, MailboxOwner {
  readonly order = 0;
  readonly isQueue = true;
  readonly mailbox = new Mailbox(this, true);

  isOpen(lane: Lane, mode: LoopMode): boolean {
    return mode.isAmong(lane.modes);
  }

  didRemove(): void {}

  isPending(mode: LoopMode): boolean {
    const { lanes } = this.mailbox;
    for (let i = 0; i < lanes.length; i++) if (mode.isAmong(lanes[i].modes)) return true;
    return false;
  }

  signalStamp(mode: LoopMode): number {
    const open = this.mailbox.lanes.filter((lane) => mode.isAmong(lane.modes));
    return Math.min(...open.map(({ head }) => head.stamp));
  }

  fire(mode: LoopMode, horizon: number): boolean {
    const message = this.mailbox.next(mode, horizon);
    if (message === undefined) return false;
    answer(message, mode);
    return true;
  }
}

const performs = new Performs();
hooks.performs = performs;

recordHandlers[Kind.route] = (inbox) => {
  const [name, source] = record.values as [string, string | undefined];
  inbox.dictionary[record.target] = new Callee(name, source);
  // The main loop runs by itself, from the first time that there is something for it to run.
  if (isMain) currentLoop();
};

recordHandlers[Kind.perform] = (inbox) => {
  const callee = inbox.dictionary[record.target] as Callee;
  accept(inbox, performs.mailbox, record.note?.modes ?? COMMON_ONLY, callee);
};

/** A blocking call of a thread to itself: nothing is queued or copied. */
export function performAtOnce(fn: string | Selector['fn'], args: readonly unknown[]): unknown {
  const selector = typeof fn === 'string' ? requireSelector(fn) : { fn, owner: undefined };
  const outer = handling.message;
  handling.message = 'direct';
  try {
    return Reflect.apply(selector.fn, selector.owner, args);
  } finally {
    handling.message = outer;
  }
}
