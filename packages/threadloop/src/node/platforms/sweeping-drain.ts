// The drain where timers can be listed, but async hooks do not tell of them. It keeps the rules of
// ../drain.ts by looking every millisecond at all that could hold the event loop.
//
// It cannot tell who started a timer. So from `beforeExit` on, old timers are put off for a second:
// most listeners are done by then, and one that waits for such a timer still gets it.
import { isOwnTimer, nextTick, now, setTimeout, setTimerFor } from '../clock.js';
import {
  type DrainHost,
  type Draining,
  describeSending,
  type Handle,
  isSending,
  LINGER_MS,
} from '../drain.js';

const SWEEP_MS = 1;
/** Libraries put a write off by a turn or two. A chain of immediates that outlasts this many sweeps is endless. */
const MAX_SWEEPS_WITH_IMMEDIATES = 16;
const OLD_TIMER_DELAY_MS = 1000;

type Timer = NodeJS.Timeout & { _destroyed: boolean; _repeat: number | null; _onTimeout: unknown };

export interface EventLoop {
  /** Its timers, servers, sockets and the like. It may list some that hold nothing. */
  handles(): Handle[];
  immediates(): NodeJS.Immediate[];
  /** The stream that writes to a handle, or else the handle. */
  streamOf(handle: Handle): object;
}

export class SweepingDrain implements Draining {
  readonly #host: DrainHost;
  readonly #loop: EventLoop;
  #ticker: NodeJS.Timeout;
  /** The streams of the handles that have been let go of. */
  readonly #released = new WeakSet<object>();
  /** Those of the handles that are held again while they send. */
  readonly #heldUntil = new Map<Handle, number>();
  readonly #oldTimers = new WeakSet<Timer>();
  /** When `beforeExit` first fired. */
  #newWorkSince: number | undefined;
  #oldWaits = 0;
  #sweepsWithImmediates = 0;

  constructor(host: DrainHost, loop: EventLoop) {
    this.#host = host;
    this.#loop = loop;
    // It is ref'd until its first sweep: the drain may begin in a `beforeExit`, and then needs another.
    this.#ticker = setTimeout(this.#tick, 0);
    process.prependListener('beforeExit', () => this.waitForNewWork());
  }

  get isWaitingForNewWork(): boolean {
    return this.#newWorkSince !== undefined;
  }

  waitForNewWork(): void {
    nextTick(() => this.#hasNewWait() && this.#ticker.ref());
    if (this.isWaitingForNewWork) return;
    this.#release();
    this.#newWorkSince = now();
    this.#oldWaits = this.#host.countWaits();
  }

  describe(): string[] {
    const names = describeSending([...this.#heldUntil.keys()].map(this.#loop.streamOf));
    const holds = (each: Handle): boolean =>
      this.#isUsersTimer(each) && !each._destroyed && each.hasRef();
    if (this.#loop.handles().some(holds)) names.push('Timeout');
    if (this.#hasNewWait()) names.push('a wait for another thread');
    return [...new Set(names)];
  }

  readonly #tick = (): void => {
    // A new timer each time, since Deno goes on counting one that is refreshed and then unref'd.
    this.#ticker.unref();
    this.#ticker = setTimeout(this.#tick, SWEEP_MS);
    this.#host.tick();
    this.#release();
    if (!this.#hasNewWait()) this.#ticker.unref();
    if (!this.isWaitingForNewWork) this.#endEndlessImmediates();
  };

  #release(): void {
    for (const handle of [...this.#loop.handles(), ...this.#host.workers()]) {
      if (this.#isUsersTimer(handle)) this.#releaseTimer(handle);
      else if (isOwnTimer(handle as Timer)) (handle as Timer).unref();
      else if (handle !== this.#ticker) this.#releaseHandle(handle);
    }
    for (const [handle, until] of this.#heldUntil) {
      if (now() < until) handle.ref?.();
      else if (this.#heldUntil.delete(handle)) handle.unref?.();
    }
  }

  #isUsersTimer(handle: Handle): handle is Timer {
    const isTimer = handle instanceof this.#ticker.constructor;
    return isTimer && handle !== this.#ticker && !isOwnTimer(handle as Timer);
  }

  #releaseTimer(timer: Timer): void {
    if (this.isWaitingForNewWork || !timer.hasRef()) return;
    timer.unref();
    if (this.#oldTimers.has(timer)) return;
    this.#oldTimers.add(timer);
    intercept(timer, (fire) => {
      // Its owner has ref'd it anew.
      if (timer.hasRef()) return fire();
      // The jobs of an interval could overlap, and so hold the thread after all.
      if (timer._repeat) nextTick(() => timer.close());
      const date = (this.#newWorkSince ?? -Infinity) + OLD_TIMER_DELAY_MS;
      if (date <= now()) fire();
      else if (!timer._repeat) setTimerFor(date, fire).unref();
    });
  }

  #releaseHandle(handle: Handle): void {
    const stream = this.#loop.streamOf(handle);
    if (!this.isWaitingForNewWork || this.#released.has(Reflect.get(stream, 'server'))) {
      this.#released.add(stream);
      handle.unref?.();
    }
    if (this.#released.has(stream) && isSending(stream))
      this.#heldUntil.set(handle, now() + LINGER_MS);
  }

  #endEndlessImmediates(): void {
    const immediates = this.#loop.immediates().filter((each) => each.hasRef());
    this.#sweepsWithImmediates = immediates.length === 0 ? 0 : this.#sweepsWithImmediates + 1;
    if (this.#sweepsWithImmediates > MAX_SWEEPS_WITH_IMMEDIATES) immediates.forEach(clearImmediate);
  }

  #hasNewWait(): boolean {
    if (!this.isWaitingForNewWork) return false;
    const waits = this.#host.countWaits();
    this.#oldWaits = Math.min(this.#oldWaits, waits);
    return waits > this.#oldWaits;
  }
}

/** From now on, `decide` is called in place of the timer's callback, and is given what calls that. */
function intercept(timer: Timer, decide: (fire: () => void) => void): void {
  // On Deno, the timer that fires is an inner one.
  const inner: Timer = Reflect.get(timer, '_timer') ?? timer;
  const callback = inner._onTimeout;
  if (typeof callback !== 'function') return;
  inner._onTimeout = (...args: unknown[]) => decide(() => callback.apply(inner, args));
}
