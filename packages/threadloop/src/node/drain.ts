// Letting a thread's event loop run dry, so that Node ends the thread as it ends a plain Worker.
//
// Node knows what is pending: file operations, socket writes, zlib, crypto and whatever a later
// release adds. So nothing here lists work. It only lets go of what would hold the thread for ever.
//
//                          until `beforeExit`       from then on
//   a timer                does not hold            holds if it is new, or ref'd anew
//   a chain of immediates  holds for a few turns    holds if it is new
//   a socket               holds while it sends     also holds if it is new, or ref'd anew
//   any other handle       does not hold            holds if it is new, or ref'd anew
//
// Old timers go on firing while anything holds the thread, since a listener may be waiting for one,
// as for an exporter's retry. What they start is *stray*, and does not count as new. Otherwise a poll
// would hold the thread for ever. An interval fires only once more, unless its owner has unref'd it.
import { AsyncResource, createHook, executionAsyncResource } from 'node:async_hooks';
import type { Socket } from 'node:net';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { isOwnTimer, nextTick, now, setImmediate, setTimeout } from './clock.js';
import { activeHandles, streamsBehind } from './internals.js';
import { TimerCount } from './timer-count.js';

/** How often the event loop is woken, to let go of what has turned up since its last turn. */
const TICK_MS = 5;
/** Libraries put a write off by a turn or two, to gather more. A longer chain is taken to be endless. */
const MAX_IMMEDIATE_CHAIN = 16;

/**
 * A socket is held this long after its last byte. The peer may acknowledge that byte, and a socket that
 * is closed with something unread resets the connection, which drops what the system has yet to deliver.
 */
export const LINGER_MS = 50;

export interface Handle {
  ref?(): unknown;
  unref?(): unknown;
}

type Timer = NodeJS.Timeout & { _destroyed: boolean; _repeat: number | null };

export interface DrainHost {
  /** The Workers that this thread has started. Node does not list them among its handles. */
  workers(): Iterable<Handle>;
  /** How many answers this thread awaits from others. */
  countWaits(): number;
  /** Called every few milliseconds. */
  tick(): void;
}

export interface Draining {
  readonly isWaitingForNewWork: boolean;
  /** What is started from now on holds the thread, as it would any other. */
  waitForNewWork(): void;
  /** Names for what holds the event loop. There are none for some kinds of work. */
  describe(): string[];
}

export class Drain implements Draining {
  readonly #host: DrainHost;
  readonly #ticker: NodeJS.Timeout;
  readonly #timerCount: TimerCount;
  /** The handles that do not hold the thread unless they are sending. */
  readonly #released = new Set<Handle>();
  /** Those of them that are ref'd, and when to unref each. */
  readonly #heldUntil = new Map<Handle, number>();
  /** Each immediate's place in its chain, and that of the one whose callbacks are running. */
  readonly #places = new WeakMap<object, number>();
  #place = 0;
  readonly #endlessImmediates: NodeJS.Immediate[] = [];
  /** Undefined until `beforeExit`. */
  #newTimers: Set<Timer> | undefined;
  #oldWaits = 0;
  /** The async resources that descend from a `beforeExit` listener, and those that are stray. */
  readonly #fromListener = new WeakSet<object>();
  readonly #strays = new WeakSet<object>();
  #isInListener = false;
  #isInStrayCallback = false;
  /** Holds the event loop for the new timers and waits, since Node's count of timers no longer does. */
  #anchor: MessagePort | undefined;

  constructor(host: DrainHost) {
    this.#host = host;
    this.#ticker = setTimeout(() => {
      this.#ticker.refresh();
      host.tick();
    }, TICK_MS).unref();
    this.#timerCount = new TimerCount(this.#ticker);
    createHook({
      init: (_id, type, _trigger, resource) => this.#didCreate(type, resource),
      before: () => this.#willRun(executionAsyncResource()),
      after: () => this.#didRun(),
    }).enable();
    process.prependListener('beforeExit', () => this.waitForNewWork());
    // This one is ref'd: the drain may begin in a `beforeExit`, and then needs another.
    setImmediate(this.#sweepEachTurn);
  }

  get isWaitingForNewWork(): boolean {
    return this.#newTimers !== undefined;
  }

  waitForNewWork(): void {
    // After the listeners, and before Node looks whether they have left it anything to do.
    nextTick(() => {
      this.#isInListener = false;
      this.#sweep();
    });
    this.#isInListener = true;
    this.#isInStrayCallback = false;
    this.#place = 0;
    if (this.#newTimers !== undefined) return;
    this.#sweep();
    this.#newTimers = new Set();
    this.#oldWaits = this.#host.countWaits();
    // No hook tells of an old timer that is ref'd anew.
    const prototype: NodeJS.Timeout = Object.getPrototypeOf(this.#ticker);
    const { ref } = prototype;
    const didRef = (timer: Timer): void => this.#didCreate('Timeout', timer);
    prototype.ref = function (this: Timer) {
      didRef(this);
      return ref.call(this);
    };
  }

  describe(): string[] {
    const types = process.getActiveResourcesInfo().filter((type) => type !== 'Timeout');
    const names = new Set(types);
    if (this.#isAnchorNeeded()) names.delete('MessagePort');
    for (const name of describeSending(this.#heldUntil.keys())) names.add(name);
    if (this.#hasNewTimer()) names.add('Timeout');
    if (this.#hasNewWait()) names.add('a wait for another thread');
    return [...names];
  }

  readonly #sweepEachTurn = (): void => {
    this.#sweep();
    setImmediate(this.#sweepEachTurn).unref();
  };

  #sweep(): void {
    this.#timerCount.drop();
    for (const handle of [...activeHandles(), ...this.#host.workers()]) {
      if (this.isWaitingForNewWork && !this.#isStrayHandle(handle)) continue;
      this.#released.add(handle);
      if (!this.#heldUntil.has(handle)) this.#heldUntil.set(handle, 0);
    }
    const time = now();
    for (const handle of this.#released) {
      if (!isSending(handle)) continue;
      this.#heldUntil.set(handle, time + LINGER_MS);
      handle.ref?.();
    }
    for (const [handle, until] of this.#heldUntil) {
      if (time < until) continue;
      this.#heldUntil.delete(handle);
      handle.unref?.();
    }
    this.#updateAnchor();
  }

  #isStrayHandle(handle: Handle): boolean {
    const { server, _handle = handle } = handle as { server?: Handle; _handle?: object };
    return this.#strays.has(_handle) || (server !== undefined && this.#released.has(server));
  }

  #didCreate(type: string, resource: object): void {
    const place = this.#place + 1;
    if (this.isWaitingForNewWork) {
      // A listener that awaits what a stray callback resolves goes on inside that callback.
      const isFromListener = this.#isInListener || this.#fromListener.has(executionAsyncResource());
      if (isFromListener) this.#fromListener.add(resource);
      if (isFromListener || !this.#isInStrayCallback) {
        if (type === 'Timeout') this.#newTimers?.add(resource as Timer);
        return;
      }
      this.#strays.add(resource);
    }
    if (type !== 'Immediate') return;
    this.#places.set(resource, place);
    if (place > MAX_IMMEDIATE_CHAIN) this.#endlessImmediates.push(resource as NodeJS.Immediate);
  }

  #willRun(resource: object): void {
    // Promise callbacks and ticks belong to the callback of the event loop that they follow.
    if (resource instanceof Promise || isTick(resource)) return;
    this.#place = this.#places.get(resource) ?? 0;
    const isOldTimer = this.#isOldTimer(resource);
    // Its jobs could overlap, and so hold the thread after all.
    if (isOldTimer) (resource as Timer)._repeat = null;
    this.#isInStrayCallback = isOldTimer || this.#place > 0 || this.#strays.has(resource);
  }

  #isOldTimer(resource: object): boolean {
    if (resource.constructor !== this.#ticker.constructor) return false;
    const timer = resource as Timer;
    return timer.hasRef() && !isOwnTimer(timer) && !this.#newTimers?.has(timer);
  }

  #didRun(): void {
    // Node refs an immediate only after the `init` hook.
    for (const immediate of this.#endlessImmediates.splice(0)) immediate.unref();
    this.#updateAnchor();
  }

  #updateAnchor(): void {
    if (this.#isAnchorNeeded()) {
      this.#anchor ??= new MessageChannel().port1;
      this.#anchor.ref();
    } else this.#anchor?.unref();
  }

  #isAnchorNeeded(): boolean {
    return this.isWaitingForNewWork && (this.#hasNewTimer() || this.#hasNewWait());
  }

  #hasNewTimer(): boolean {
    for (const timer of this.#newTimers ?? []) {
      if (timer._destroyed) this.#newTimers?.delete(timer);
      else if (timer.hasRef() && !isOwnTimer(timer)) return true;
    }
    return false;
  }

  #hasNewWait(): boolean {
    if (!this.isWaitingForNewWork) return false;
    const waits = this.#host.countWaits();
    this.#oldWaits = Math.min(this.#oldWaits, waits);
    return waits > this.#oldWaits;
  }
}

/** Node's resources for `nextTick` and `queueMicrotask`. Those of its native requests are not plain. */
function isTick(resource: object): boolean {
  const isPlain = resource.constructor === Object || resource instanceof AsyncResource;
  return isPlain && Object.hasOwn(resource, 'callback');
}

export function describeSending(sockets: Iterable<object>): string[] {
  const connected = ([...sockets] as Socket[]).filter(({ remotePort }) => remotePort !== undefined);
  return connected.map((each) => `sending to ${each.remoteAddress} port ${each.remotePort}`);
}

/** Bytes can wait with no write under way: for a TLS handshake, a free socket or HTTP/2's window. */
export function isSending(handle: Handle): boolean {
  const { destroyed, secureConnecting } = handle as Socket & { secureConnecting?: boolean };
  if (destroyed) return false;
  const isOpeningTls = secureConnecting === true && Reflect.get(handle, 'server') == null;
  return isOpeningTls || [handle, ...streamsBehind(handle)].some(hasUnsentBytes);
}

function hasUnsentBytes(stream: object): boolean {
  const { writableLength, writableCorked, destroyed } = stream as Socket;
  return writableLength > 0 && writableCorked === 0 && !destroyed;
}
