// The ways to call, written once over a Target. A thread, a remote handle, a group's member, a pool
// and the result of `with` all offer them.
import { checkModes } from '../base/checks.js';
import { ThreadLoopError } from '../base/errors.js';
import { whileHandling } from '../messaging/answers.js';
import { Call, type CallSettings, NO_SETTINGS } from '../messaging/call.js';
import { ROUTES_PER_PEER } from '../messaging/protocol.js';
import type { OwnFunction, Target } from '../messaging/target.js';
import { checkWaitOptions, warnOfUnknownOptions } from './options.js';
import { cheapSelectorProxy, selectorProxy } from './selector-proxy.js';
import type {
  AsyncCalls,
  Posts,
  Streams,
  SyncCalls,
  SyncStreams,
  TryPosts,
} from './selector-types.js';
import { openStream, openStreamSync, streamAtOnce } from './streams.js';

export interface CallOptions {
  /** In ms. For a stream, the limit on each wait for an item. A post has none. */
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
  /** The call waits until the thread runs one of these. Default: the common modes. */
  modes?: readonly string[] | undefined;
  /** While blocking, run this thread's loop in this mode, so that it can be called back. */
  replyMode?: string | undefined;
}

/** `S` is the type of the module or the object whose functions are called. */
export interface Callable<S> {
  /** `await x.call.add(1, 2)` runs `add` on its thread, and resolves with the result. */
  readonly call: AsyncCalls<S>;
  /** `x.callSync.add(1, 2)` blocks until there is a result, also from an async function. */
  readonly callSync: SyncCalls<S>;
  /** `x.post.log('a')` wants no reply. What the function throws is uncaught on its thread. */
  readonly post: Posts<S>;
  /**
   * `post`, for a publisher that must outlive its subscribers. It returns false if the receiver has
   * ended, is invalid or is full. A bad argument still throws.
   */
  readonly tryPost: TryPosts<S>;
  /**
   * `for await (const row of x.stream.rows())` takes the items of the iterable that `rows` returns.
   * The producer runs at most 256 KiB and one item ahead, and is stopped if the loop ends early.
   */
  readonly stream: Streams<S>;
  /** The same, blocking, for `for…of`. */
  readonly streamSync: SyncStreams<S>;
  /** `x.with({ signal }).call.get(1)`. What it returns can be kept and used again. */
  with(options: CallOptions): Callable<S>;
}

type Caller = (...args: unknown[]) => unknown;

const REFUSALS = ['ERR_THREAD_EXITED', 'ERR_REMOTE_INVALID', 'ERR_QUEUE_FULL'];

/** For each way, how to make the function that calls a target. */
export const WAYS = {
  call(target: Target, settings: CallSettings): Caller {
    return (...args) => {
      try {
        return new Call(target, args, settings).start(true).promise();
      } catch (error) {
        return Promise.reject(error);
      }
    };
  },

  callSync(target: Target, settings: CallSettings): Caller {
    return (...args) => {
      const own = target.ownFunction();
      if (own !== undefined) return callAtOnce(own, args, settings);
      return new Call(target, args, settings).start(false).resultSync();
    };
  },

  post(target: Target, { signal, extras }: CallSettings): Caller {
    return (...args) => {
      signal?.throwIfAborted();
      target.post(args, extras);
    };
  },

  tryPost(target: Target, { signal, extras }: CallSettings): Caller {
    return (...args) => {
      signal?.throwIfAborted();
      try {
        target.post(args, extras);
        return true;
      } catch (error) {
        if (error instanceof ThreadLoopError && REFUSALS.includes(error.code)) return false;
        throw error;
      }
    };
  },

  stream(target: Target, settings: CallSettings): Caller {
    return (...args) => openStream(target, args, settings);
  },

  streamSync(target: Target, settings: CallSettings): Caller {
    return (...args) => {
      const own = target.ownFunction();
      if (own === undefined) return openStreamSync(target, args, settings);
      return streamAtOnce(callAtOnce(own, args, settings), target, settings.signal);
    };
  },
};

export type Way = keyof typeof WAYS;

/** A blocking call of a thread to itself: nothing is queued or copied. */
export function callAtOnce(
  own: OwnFunction,
  args: readonly unknown[],
  settings: CallSettings,
): unknown {
  settings.signal?.throwIfAborted();
  return whileHandling('direct', () => own(args));
}

const OPTIONS = ['timeout', 'signal', 'modes', 'replyMode'];

/** `settings`, with what `options` gives in place of its own. */
export function applyOptions(settings: CallSettings, options: CallOptions): CallSettings {
  checkWaitOptions(options);
  warnOfUnknownOptions(options, OPTIONS, 'with');
  const { timeout, signal, modes, replyMode } = options;
  return {
    timeout: timeout ?? settings.timeout,
    signal: signal ?? settings.signal,
    replyMode: replyMode ?? settings.replyMode,
    extras: modes === undefined ? settings.extras : { note: { modes: [...checkModes(modes)] } },
  };
}

/** For a `targetOf` whose targets are worth keeping. Made-up names do not pile up. */
export function cached(targetOf: (name: string) => Target): (name: string) => Target {
  const targets = new Map<string, Target>();
  return (name) => {
    const known = targets.get(name);
    if (known !== undefined) return known;
    if (targets.size >= ROUTES_PER_PEER) targets.clear();
    return targets.set(name, targetOf(name)).get(name) as Target;
  };
}

/** The ways to call the targets that `targetOf` finds by name. */
export class Calls<S> implements Callable<S> {
  declare readonly call: AsyncCalls<S>;
  declare readonly callSync: SyncCalls<S>;
  declare readonly post: Posts<S>;
  declare readonly tryPost: TryPosts<S>;
  declare readonly stream: Streams<S>;
  declare readonly streamSync: SyncStreams<S>;
  readonly #targetOf: (name: string) => Target;
  readonly #settings: CallSettings;
  readonly #isLasting: boolean;
  #proxies: Partial<Record<Way, unknown>> | undefined = undefined;

  static {
    for (const way of Object.keys(WAYS) as Way[]) {
      Object.defineProperty(Calls.prototype, way, {
        configurable: true,
        get(this: Calls<unknown>): unknown {
          const makeCaller = (name: string): Caller =>
            WAYS[way](this.#targetOf(name), this.#settings);
          this.#proxies ??= {};
          this.#proxies[way] ??= (this.#isLasting ? selectorProxy : cheapSelectorProxy)(makeCaller);
          return this.#proxies[way];
        },
      });
    }
  }

  /** One that `isLasting` takes longer to make and is quicker to use. Others are made for each request. */
  constructor(targetOf: (name: string) => Target, settings = NO_SETTINGS, isLasting = false) {
    this.#targetOf = targetOf;
    this.#settings = settings;
    this.#isLasting = isLasting;
  }

  with(options: CallOptions): Callable<S> {
    return new Calls(this.#targetOf, applyOptions(this.#settings, options));
  }
}

/**
 * Gives a class the ways to call that `callsOf` has for each instance. With `keeps`, each becomes a
 * property of the instance itself, unless that is frozen, and then costs no getter.
 */
export function offerWays<T extends object>(
  owners: { prototype: T },
  callsOf: (owner: T) => Partial<Record<Way, unknown>>,
  { ways = Object.keys(WAYS) as Way[], keeps = false } = {},
): void {
  for (const way of ways) {
    Object.defineProperty(owners.prototype, way, {
      configurable: true,
      get(this: T): unknown {
        const value = callsOf(this)[way];
        if (keeps) Reflect.defineProperty(this, way, { value, configurable: true });
        return value;
      },
    });
  }
}
