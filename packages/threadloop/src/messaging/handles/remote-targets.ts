// The maker's side of a remote handle: a function or object that other threads call.

import { callEach } from '../../base/callbacks.js';
import { quote, ThreadLoopError } from '../../base/errors.js';
import type { Handler, Message } from '../../links/message.js';
import { Peer, self } from '../../links/peer.js';
import { Item } from '../../loop/item.js';
import type { Loop } from '../../loop/loop.js';
import type { AsyncContext } from '../../node/async-context.js';
import { scheduler } from '../../scheduler/scheduler.js';
import { Cell } from '../../shared-memory/cells.js';
import { ownSlot } from '../../threads/own-slot.js';
import { cellTable } from '../../threads/tables.js';
import { ROUTES_PER_PEER } from '../protocol.js';
import { listNames, prototypesOf } from '../selectors.js';
import { cellOf, targetItem } from './refs.js';
import { tellWatchersOf } from './watches.js';

/** Beyond this many, a target's methods are looked up afresh, so that made-up names cannot pile up. */
const MAX_CACHED = 64;

class Method implements Handler {
  readonly kind = 'perform';
  readonly name: string;
  readonly context: AsyncContext | undefined;
  readonly #target: object;

  constructor(target: object, name: string, context: AsyncContext | undefined) {
    this.name = name;
    this.context = context;
    this.#target = target;
  }

  handle({ values }: Pick<Message, 'values'>): unknown {
    const target = this.#target;
    if (typeof target === 'function') return Reflect.apply(target, undefined, values);
    return Reflect.apply(requireMethod(target, this.name), target, values);
  }
}

const holdersOf = (target: object): object[] => [target, ...prototypesOf(target)];

function findMethod(target: object, name: string): unknown {
  if (name === 'constructor') return undefined;
  // Only a name that Object.prototype has can have come from there.
  const isOffered =
    !(name in Object.prototype) || holdersOf(target).some((holder) => Object.hasOwn(holder, name));
  return isOffered ? (target as Record<string, unknown>)[name] : undefined;
}

function requireMethod(target: object, name: string): () => unknown {
  const method = findMethod(target, name);
  if (typeof method === 'function') return method as () => unknown;
  const names = holdersOf(target).flatMap((holder) =>
    Object.entries(Object.getOwnPropertyDescriptors(holder))
      .filter(([key, { value }]) => typeof value === 'function' && key !== 'constructor')
      .map(([key]) => key),
  );
  throw new ThreadLoopError(
    'ERR_UNKNOWN_SELECTOR',
    `The remote object on ${self.label} has no method ${quote(name)}. It has: ${listNames([...new Set(names)])}.`,
  );
}

export class RemoteTarget extends Item {
  readonly invalidationCallbacks: (() => void)[] = [];
  #target: object | undefined;
  #methods: Map<string, Method> | undefined = undefined;
  #isInvalidating = false;

  constructor(loop: Loop, target: object) {
    super(loop);
    this.#target = target;
  }

  /** A call that has its handler holds the target, and so runs though the handle turns invalid. */
  method(name: string): Handler {
    this.#methods ??= new Map();
    let method = this.#methods.get(name);
    if (method === undefined) {
      method = new Method(this.#target as object, name, this.context);
      if (this.#methods.size < MAX_CACHED) this.#methods.set(name, method);
    }
    return method;
  }

  override invalidate(): void {
    if (this.#isInvalidating) return;
    this.#isInvalidating = true;
    // The calls that were sent before this find their handlers as they are read.
    scheduler.checkMail();
    super.invalidate();
    if (this.mirror !== undefined) tellWatchersOf(ownSlot, cellOf(this));
    this.#target = this.#methods = undefined;
    callEach(this.invalidationCallbacks.splice(0));
  }

  protected didEnter(): void {}
  protected didLeave(): void {}
}

/** The handler of a call of a remote handle, whose target word has both its cell and its route. */
export function methodFor({ inbox, target, serial }: Message): Handler | undefined {
  const { name } = inbox.dictionary[target % ROUTES_PER_PEER] as Handler;
  const index = Math.floor(target / ROUTES_PER_PEER);
  return targetItem<RemoteTarget>({ target: index, serial })?.method(name);
}

export function cellFor({ target, serial }: Message): Cell {
  return new Cell(cellTable, Math.floor(target / ROUTES_PER_PEER), serial);
}

/** `invalidator` is the key of the thread that did it, or 0 if that was too long ago to be known. */
export function remoteInvalid(action: string, invalidator: number): ThreadLoopError {
  const peer = invalidator === 0 ? undefined : Peer.withKey(invalidator);
  const how = peer === undefined ? 'long ago' : `by ${peer.label}`;
  return new ThreadLoopError(
    'ERR_REMOTE_INVALID',
    `Cannot ${action}: the handle was invalidated ${how}${peer?.hasEnded ? ', which has ended' : ''}. Check isValid first, or ask for a new handle.`,
  );
}
