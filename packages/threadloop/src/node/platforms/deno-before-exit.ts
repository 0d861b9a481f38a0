// Deno ends a Worker that is out of work with no `beforeExit`. So a timer holds a closing thread, and
// emits that event whenever nothing else is pending.
import { nextTick, setTimeout } from '../clock.js';
import { denoInternals } from './deno-internals.js';

const POLL_MS = 1;

export class BeforeExit {
  /** The drain must leave it alone. */
  ticker: NodeJS.Timeout | undefined;
  readonly #core = denoInternals().core;

  start(): void {
    this.ticker ??= setTimeout(this.#tick, POLL_MS);
  }

  readonly #tick = (): void => {
    this.ticker?.unref();
    this.ticker = setTimeout(this.#tick, POLL_MS);
    if (!this.#isIdle()) return;
    process.emit('beforeExit', Number(process.exitCode ?? 0));
    // If the listeners have started something, they are due again once that is done.
    queueMicrotask(() => nextTick(() => this.#isIdle() && process.exit()));
  };

  /** Whether nothing is pending but the ticker, and the ticks that are being run. */
  #isIdle(): boolean {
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
