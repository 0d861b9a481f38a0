// An AbortSignal that another thread aborts.
import { deferCallback } from '../../scheduler/deferred.js';
import { checkMail, ownLoop, wake } from '../../scheduler/scheduler.js';

const controllers = new WeakMap<object, LiveSignal>();

/** Members that look at the mail first, so that they work inside a busy loop. */
const LIVE_MEMBERS: PropertyDescriptorMap = {
  aborted: { get: liveGetter('aborted') },
  reason: { get: liveGetter('reason') },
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
  readonly #controller = new AbortController();
  readonly #look: (() => void) | undefined;
  #abort: { reason: unknown } | undefined = undefined;

  /** `look` is called whenever the signal is read, and may `abort` it. */
  constructor(look?: () => void) {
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
    deferCallback(() => {
      ownLoop?.wakeUp();
      this.update();
    });
    wake();
  }

  update(): void {
    if (this.#abort === undefined) checkMail();
    if (this.#abort === undefined) this.#look?.();
    if (this.#abort === undefined || !controllers.delete(this.signal)) return;
    this.#controller.abort(this.#abort.reason);
  }
}
