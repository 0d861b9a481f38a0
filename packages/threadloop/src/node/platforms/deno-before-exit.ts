// Deno ends a Worker that is out of work with no `beforeExit`. So a timer holds the thread, and
// emits that event whenever nothing else is pending.
import { parentPort } from 'node:worker_threads';
import { nextTick, now, setImmediate, setTimeout } from '../clock.js';
import { denoInternals } from './deno-internals.js';

const LONGEST_POLL_MS = 100;

export class BeforeExit {
  /** The drain must leave it alone. */
  ticker: NodeJS.Timeout | undefined;
  readonly #core = denoInternals().core;
  #startedAt = 0;
  readonly #ifLoopGoesOn: (() => void)[] = [];
  /** Whether the last `beforeExit` seemed to leave nothing to do. */
  #isOver = false;

  start(): void {
    this.#startedAt = now();
    this.#isOver = false;
    this.ticker?.close();
    this.ticker = setTimeout(this.#tick, 0);
  }

  /** The ticker's own turns do not count. */
  ifLoopGoesOn(callback: () => void): void {
    if (this.ticker === undefined) setImmediate(callback).unref();
    else this.#ifLoopGoesOn.push(callback);
  }

  readonly #tick = (): void => {
    this.ticker?.unref();
    this.ticker = setTimeout(this.#tick, Math.min((now() - this.#startedAt) / 8, LONGEST_POLL_MS));
    const isIdle = this.#isIdle();
    if (isIdle && this.#isOver) process.exit();
    this.#goOn();
    if (!isIdle) return;
    process.emit('beforeExit', Number(process.exitCode ?? 0));
    // If the listeners have started something, they are due again once that is done.
    queueMicrotask(() =>
      nextTick(() => {
        if (this.#isIdle()) this.#isOver = true;
        else this.#goOn();
      }),
    );
  };

  #goOn(): void {
    this.#isOver = false;
    for (const callback of this.#ifLoopGoesOn.splice(0)) callback();
  }

  /** Whether nothing is pending but the ticker, and the ticks that are being run. */
  #isIdle(): boolean {
    if (parentPort?.listenerCount('message') && Object(parentPort).hasRef()) return false;
    const core = this.#core;
    const hasTick = core.hasTickScheduled();
    core.setHasTickScheduled(false);
    this.ticker?.unref();
    const isIdle = !core.eventLoopHasMoreWork();
    this.ticker?.ref();
    core.setHasTickScheduled(hasTick);
    return isIdle;
  }
}
