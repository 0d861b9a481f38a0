// The five ways to call, which a thread, a remote object and `with` all offer.
import { checkModes } from '../base/checks.js';
import { self } from '../links/peer.js';
import { performAtOnce } from '../messaging/callees.js';
import { blockOnCall, Call, type CallSettings, callAsync } from '../messaging/calls.js';
import type { Route } from '../messaging/routes.js';
import { checkWaitOptions, warnOfUnknownOptions } from './options.js';
import { cheapSelectorProxy } from './selector-proxy.js';
import type { AsyncCalls, Posts, Streams, SyncCalls, SyncStreams } from './selector-types.js';
import { openStream, openStreamSync, streamAtOnce } from './streams.js';

export interface CallOptions {
  /** In ms. For a stream, the limit on each wait for an item. A post has none. */
  timeout?: number;
  signal?: AbortSignal;
  /** The call waits until the thread runs one of these. Default: the common modes. */
  modes?: readonly string[];
  /** While blocking, run this thread's loop in this mode, so that it can be called back. */
  replyMode?: string;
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

/** For each way, how to make the function that calls along a route. */
export const WAYS = {
  call(route: Route, settings?: CallSettings): Caller {
    return (...args) => callAsync(route, args, settings);
  },

  callSync(route: Route, settings?: CallSettings): Caller {
    if (route.peer === self) return (...args) => callAtOnce(route, args, settings);
    return (...args) => blockOnCall(new Call(route, args, settings, false));
  },

  post(route: Route, settings?: CallSettings): Caller {
    if (settings === undefined) return (...args) => route.send(0, args);
    const extras = settings.note && { note: settings.note };
    return (...args) => {
      settings.signal?.throwIfAborted();
      route.send(0, args, extras);
    };
  },

  stream(route: Route, settings?: CallSettings): Caller {
    return (...args) => openStream(route, args, settings);
  },

  streamSync(route: Route, settings?: CallSettings): Caller {
    if (route.peer !== self) return (...args) => openStreamSync(route, args, settings);
    return (...args) => streamAtOnce(callAtOnce(route, args, settings), route, settings?.signal);
  },
};

function callAtOnce(route: Route, args: unknown[], settings: CallSettings | undefined): unknown {
  settings?.signal?.throwIfAborted();
  return performAtOnce(route.ownFunction(), args);
}

const OPTIONS = ['timeout', 'signal', 'modes', 'replyMode'];

/** `settings`, with what `options` gives in place of its own. */
export function applyOptions(
  settings: CallSettings | undefined,
  options: CallOptions,
): CallSettings {
  checkWaitOptions(options);
  warnOfUnknownOptions(options, OPTIONS, 'with');
  const { timeout, signal, modes, replyMode } = options;
  return {
    timeout: timeout ?? settings?.timeout,
    signal: signal ?? settings?.signal,
    replyMode: replyMode ?? settings?.replyMode,
    note: modes === undefined ? settings?.note : { modes: [...checkModes(modes)] },
  };
}

/** One may be made for each request, so it does no work until it is used. */
export class Calls<S> implements Callable<S> {
  readonly #routeTo: (name: string) => Route;
  readonly #settings: CallSettings | undefined;
  readonly #proxies: Partial<Record<keyof typeof WAYS, unknown>> = {};

  constructor(routeTo: (name: string) => Route, settings?: CallSettings) {
    this.#routeTo = routeTo;
    this.#settings = settings;
  }

  get call(): AsyncCalls<S> {
    return this.#proxy('call') as AsyncCalls<S>;
  }

  get callSync(): SyncCalls<S> {
    return this.#proxy('callSync') as SyncCalls<S>;
  }

  get post(): Posts<S> {
    return this.#proxy('post') as Posts<S>;
  }

  get stream(): Streams<S> {
    return this.#proxy('stream') as Streams<S>;
  }

  get streamSync(): SyncStreams<S> {
    return this.#proxy('streamSync') as SyncStreams<S>;
  }

  with(options: CallOptions): Callable<S> {
    return new Calls(this.#routeTo, applyOptions(this.#settings, options));
  }

  #proxy(way: keyof typeof WAYS): unknown {
    this.#proxies[way] ??= cheapSelectorProxy((name) =>
      WAYS[way](this.#routeTo(name), this.#settings),
    );
    return this.#proxies[way];
  }
}
