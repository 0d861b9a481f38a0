// The drain where timers can be listed, but async hooks do not tell of them. It keeps the rules of
// ../drain.ts by looking every millisecond at all that could hold the event loop.
import { isOwnTimer, nextTick, setTimeout } from '../clock.js';
import { type DrainHost, type Draining, type Handle, isSending } from '../drain.js';

const SWEEP_MS = 1;
/** Libraries put a write off by a turn or two. A chain of immediates that outlasts this many sweeps is endless. */
const MAX_SWEEPS_WITH_IMMEDIATES = 16;

type Timer = NodeJS.Timeout & { _repeat: number | null; _onTimeout: unknown };

export interface EventLoop {
  /** Its timers, servers, sockets and the like. It may list some that hold nothing. */
  handles(): Iterable<Handle>;
  immediates(): NodeJS.Immediate[];
  /** The stream that writes to a handle, or else the handle. */
  streamOf(handle: Handle): object;
}

export class SweepingDrain implements Draining {
  isWaitingForNewWork = false;
  readonly #host: DrainHost;
  readonly #loop: EventLoop;
  #ticker: NodeJS.Timeout;
  readonly #released = new WeakSet<object>();
  /** Handles that have been let go of, and are held again while they send. */
  readonly #sending = new Set<Handle>();
  readonly #oldTimers = new Set<Timer>();
  #sweepsWithImmediates = 0;
  #oldWaits = 0;

  constructor(host: DrainHost, loop: EventLoop) {
    this.#host = host;
    this.#loop = loop;
    // It is ref'd until its first sweep: the drain may begin in a `beforeExit`, and then needs another.
    this.#ticker = setTimeout(this.#tick, 0);
    process.prependListener('beforeExit', () => this.waitForNewWork());
  }

  waitForNewWork(): void {
    nextTick(() => this.#hasNewWait() && this.#ticker.ref());
    if (this.isWaitingForNewWork) return;
    this.#release();
    this.isWaitingForNewWork = true;
    this.#oldWaits = this.#host.countWaits();
    for (const timer of this.#oldTimers) guard(timer, () => timer.hasRef());
  }

  describe(): string[] {
    const names = Array.from(this.#sending, () => 'a socket');
    if (this.#hasNewWait()) names.push('a wait for another thread');
    return [...new Set(names)];
  }

  readonly #tick = (): void => {
    // A new timer each time, since Deno goes on counting one that is refreshed and then unref'd.
    this.#ticker.unref();
    this.#ticker = setTimeout(this.#tick, SWEEP_MS);
    this.#host.tick();
    this.#sweep();
  };

  #sweep(): void {
    this.#release();
    if (this.#hasNewWait()) this.#ticker.ref();
    else this.#ticker.unref();
    if (this.isWaitingForNewWork) return;
    const immediates = this.#loop.immediates().filter((each) => each.hasRef());
    this.#sweepsWithImmediates = immediates.length === 0 ? 0 : this.#sweepsWithImmediates + 1;
    if (this.#sweepsWithImmediates > MAX_SWEEPS_WITH_IMMEDIATES) immediates.forEach(clearImmediate);
  }

  #release(): void {
    for (const handle of [...this.#loop.handles(), ...this.#host.workers()]) {
      if (handle instanceof this.#ticker.constructor) this.#releaseTimer(handle as Timer);
      else this.#releaseHandle(handle);
    }
    for (const handle of this.#sending) {
      if (isSending(this.#loop.streamOf(handle))) continue;
      this.#sending.delete(handle);
      handle.unref?.();
    }
  }

  #releaseTimer(timer: Timer): void {
    if (timer === this.#ticker || !timer.hasRef()) return;
    if (isOwnTimer(timer)) timer.unref();
    else if (!this.isWaitingForNewWork) {
      this.#oldTimers.add(timer.unref());
      // An interval that went on firing could keep starting work, and so hold the thread after all.
      if (timer._repeat) guard(timer, closeSoon);
    }
  }

  #releaseHandle(handle: Handle): void {
    const stream = this.#loop.streamOf(handle);
    const isOld = !this.isWaitingForNewWork || this.#released.has(Reflect.get(stream, 'server'));
    if (isOld) this.#released.add(stream);
    if (this.#released.has(stream) && isSending(stream)) {
      this.#sending.add(handle);
      handle.ref?.();
    } else if (isOld) handle.unref?.();
  }

  #hasNewWait(): boolean {
    if (!this.isWaitingForNewWork) return false;
    const waits = this.#host.countWaits();
    this.#oldWaits = Math.min(this.#oldWaits, waits);
    return waits > this.#oldWaits;
  }
}

/** From now on, the timer calls back only if `mayFire` says so. */
function guard(timer: Timer, mayFire: (timer: Timer) => boolean): void {
  // On Deno, the timer that fires is an inner one.
  const inner: Timer = Reflect.get(timer, '_timer') ?? timer;
  const callback = inner._onTimeout;
  if (typeof callback !== 'function') return;
  inner._onTimeout = (...args: unknown[]) => mayFire(timer) && callback.apply(inner, args);
}

function closeSoon(timer: Timer): true {
  nextTick(() => timer.close());
  return true;
}
