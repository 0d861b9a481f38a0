// threadloop/testing: a thread's module, run on the thread of its test.
import {
  Calls,
  cached,
  checkFunction,
  checkObject,
  NO_SETTINGS,
  offerWays,
  warnOfUnknownOptions,
} from '../core.js';
import type { Callable, CallOptions, CloseOptions, Thread, ThreadExit } from '../index.js';
import { InlineModule, InlineTarget } from './inline-module.js';

/** It takes the place of a Thread. */
export type Inline<S> = Callable<S> & Pick<Thread, 'close'> & AsyncDisposable;

/**
 * Loads a thread's module on this thread, where the test runner's mocks, coverage and breakpoints
 * reach it: `await loadInline(() => import('./worker.js'), { data })`. Calls are queued, copied and
 * refused as between threads. The module sees `data` as `Thread.current.data`.
 *
 * A blocking call that needs the event loop for its answer fails with ERR_DEADLOCK. And the runner
 * loads a module only once, so use its `resetModules` to get fresh state.
 */
export async function loadInline<S>(
  load: () => Promise<S>,
  options: { data?: unknown } = {},
): Promise<Inline<S>> {
  checkFunction(load, 'load');
  checkObject(options, 'options');
  warnOfUnknownOptions(options, ['data'], 'loadInline');
  const module = new InlineModule(options.data);
  await module.load(load);
  return new InlineThread(module) as unknown as Inline<S>;
}

class InlineThread {
  readonly #module: InlineModule;
  readonly #calls: Calls<unknown>;

  static {
    offerWays(InlineThread, (inline) => inline.#calls, { keeps: true });
  }

  constructor(module: InlineModule) {
    const settings = { ...NO_SETTINGS, extras: module.extras };
    this.#module = module;
    this.#calls = new Calls(
      cached((name) => new InlineTarget(module, name)),
      settings,
      true,
    );
  }

  with(options: CallOptions): Callable<unknown> {
    return this.#calls.with(options);
  }

  close(options?: CloseOptions): Promise<ThreadExit> {
    return this.#module.close(options);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#module.dispose();
  }
}
