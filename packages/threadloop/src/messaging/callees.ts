// The receiver's side of routes: finding the function that a perform is for, and calling it.
import type { Handler, Message, Received } from '../links/message.js';
import { self } from '../links/peer.js';
import { COMMON_ONLY } from '../loop/mode.js';
import { isMain } from '../threads/own-slot.js';
import { accept, turnAway } from './answers.js';
import { currentLoop } from './current-loop.js';
import { cellFor, methodFor, remoteInvalid } from './handles/remote-targets.js';
import { performs } from './performs.js';
import { type Selector, selectors } from './selectors.js';
import { receiveFunction } from './sent-functions.js';
import { streaming } from './streams/stream-producer.js';
import { isTask, modesOfTask } from './tasks.js';

/** The far end of a route. */
class Callee implements Handler {
  readonly kind = 'perform';
  readonly name: string;
  readonly context = undefined;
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
    if (this.#version !== selectors.version) this.#find();
    const { fn, owner } = this.#selector as Selector;
    // V8 can inline a call whose arguments it can count.
    if (values.length === 1) return fn.call(owner, values[0]);
    if (values.length === 2) return fn.call(owner, values[0], values[1]);
    return Reflect.apply(fn, owner, values);
  }

  #find(): void {
    const [key, source] = [this.#key, this.#source];
    this.#selector = source === undefined ? selectors.require(key) : receiveFunction(key, source);
    this.#version = selectors.version;
  }
}

export function receiveRoute({ inbox, target, values }: Received): void {
  const [name, source] = values as [string, string | undefined];
  inbox.dictionary[target] = new Callee(name, source);
  // The main loop runs by itself, from the first time that there is something for it to run.
  if (isMain) currentLoop();
}

export function receivePerform(message: Message): void {
  acceptPerform(message, message.inbox.dictionary[message.target] as Callee);
}

export function receiveRemoteCall(message: Message): void {
  const method = methodFor(message);
  if (method !== undefined) acceptPerform(message, method);
  else {
    const action = `call a remote handle of ${self.label}`;
    turnAway(message, () => remoteInvalid(action, cellFor(message).invalidator));
  }
}

function acceptPerform(message: Message, handler: Handler): void {
  const { note } = message;
  const modes = isTask(message) ? modesOfTask(note?.modes) : (note?.modes ?? COMMON_ONLY);
  accept(message, performs.mailbox, modes, note?.isStream ? streaming(handler) : handler);
}
