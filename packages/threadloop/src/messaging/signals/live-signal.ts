// An AbortSignal that another thread aborts.
import { combineEagerly } from '../../node/abort-signals.js';
import { scheduler } from '../../scheduler/scheduler.js';

const controllers = new WeakMap<object, LiveSignal>();
let hasMadeOne = false;

/** These getters read pending messages first, so that a busy loop sees an abort. */
const LIVE_MEMBERS: PropertyDescriptorMap = {
  aborted: { get: liveGetter('aborted') },
  reason: { get: liveGetter('reason') },
  addEventListener: {
    value(this: AbortSignal, ...args: unknown[]): void {
      controllers.get(this)?.didUse?.();
      Reflect.apply(AbortSignal.prototype.addEventListener, this, args);
    },
    writable: true,
    configurable: true,
  },
  throwIfAborted: {
    value(this: AbortSignal): void {
      if (this.aborted) throw this.reason;
    },
  },
};

function liveGetter(name: string): () => unknown {
  return function (this: AbortSignal) {
    controllers.get(this)?.update();
    return Reflect.get(AbortSignal.prototype, name, this);
  };
}

/** Undefined for an ordinary signal, and for one whose listeners have heard of its abort. */
export function liveSignalBehind(signal: AbortSignal): LiveSignal | undefined {
  return controllers.get(signal);
}

export class LiveSignal {
  readonly signal: AbortSignal;
  /** Called ahead of the listeners, also while this thread is blocked. It must run no code of the user's. */
  didAbort: ((reason: unknown) => void) | undefined = undefined;
  /** Called when something may be about to listen to it, or to follow it as `AbortSignal.any` does. */
  didUse: (() => void) | undefined = undefined;
  readonly #controller = new AbortController();
  readonly #look: (() => void) | undefined;
  #abort: { reason: unknown } | undefined = undefined;

  /** `look` is called whenever the signal is read, and may `abort` it. */
  constructor(look?: () => void) {
    if (!hasMadeOne) combineEagerly((source) => controllers.has(source));
    hasMadeOne = true;
    this.signal = Object.defineProperties(this.#controller.signal, LIVE_MEMBERS);
    this.#look = look;
    controllers.set(this.signal, this);
  }

  /** The abort, if this thread has heard of one. Unlike the signal's members, it reads no mail. */
  get knownAbort(): { reason: unknown } | undefined {
    return this.#abort;
  }

  /** It may be called as mail is read. The listeners hear at the next safe point, or once the signal is read. */
  abort(reason: unknown): void {
    if (this.#abort !== undefined) return;
    this.#abort = { reason };
    this.didAbort?.(reason);
    scheduler.deferred.addCallback(() => {
      scheduler.loop?.wakeUp();
      this.update();
    });
    scheduler.wake();
  }

  update(): void {
    this.didUse?.();
    if (this.#abort === undefined) scheduler.checkMail();
    if (this.#abort === undefined) this.#look?.();
    if (this.#abort === undefined || !controllers.delete(this.signal)) return;
    this.#controller.abort(this.#abort.reason);
  }
}
