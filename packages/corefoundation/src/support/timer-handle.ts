// The object behind an NSTimer or a CFRunLoopTimerRef, on the thread that made it.
import { Timer } from 'threadloop';
import { type Context, copyContext } from './context.js';

/** All that a timer holds of its user's. */
export interface TimerWork {
  callout: (timer: Timer) => void;
  userInfo: unknown;
  context?: Context;
}

/** A timer that lets go of its work once it is invalid, as Foundation's does. */
export class CFRunLoopTimer extends Timer {
  #work: TimerWork | undefined;

  constructor(work: TimerWork, at: number, interval: number) {
    super(callbackNamed(work.callout.name), { at, interval });
    this.#work = work;
  }

  override get isValid(): boolean {
    // Another thread may have invalidated it, which nothing announces here.
    if (!super.isValid) this.#work = undefined;
    return this.#work !== undefined;
  }

  override get userInfo(): unknown {
    return this.isValid ? this.#work?.userInfo : null;
  }

  get context(): Context {
    return copyContext(this.isValid ? this.#work?.context : null);
  }

  override invalidate(): void {
    this.#work = undefined;
    super.invalidate();
  }

  /** Calls out now. A repeating timer keeps its dates, and any other turns invalid. */
  fire(): void {
    const callout = this.isValid ? this.#work?.callout : undefined;
    try {
      callout?.(this);
    } finally {
      if (this.interval === 0) this.invalidate();
    }
  }
}

/** Traces and the watchdog show a callback's name, which should be that of the user's function. */
function callbackNamed(name: string): (timer: Timer) => void {
  const callback = (timer: Timer): void => (timer as CFRunLoopTimer).fire();
  return Object.defineProperty(callback, 'name', { value: name });
}
