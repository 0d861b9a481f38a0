// What `for` and `at` return: the five ways to call whichever thread has a place.
import {
  type AsyncCalls,
  type Callable,
  type CallOptions,
  type Posts,
  type Selectors,
  type Streams,
  type SyncCalls,
  type SyncStreams,
  selectorProxy,
  Thread,
} from 'threadloop';
import type { Member } from './member.js';
import { callLater, postLater, streamLater } from './waiting-calls.js';

type Way = Exclude<keyof Callable<Selectors>, 'with'>;
type Caller = (...args: unknown[]) => unknown;
type Fallback = (member: Member, name: string, args: unknown[], options: CallOptions) => unknown;

/** For each way, what to do while the member has yet to be replaced. */
const WHILE_RESTARTING: Record<Way, Fallback> = {
  call: callLater,
  post: postLater,
  tryPost: postLater,
  stream: streamLater,
  callSync(member, name, args, options) {
    const timeout = member.waitSync(name, options);
    member.reportRestarts();
    return member.thread.with({ ...options, timeout }).callSync[name](...args);
  },
  streamSync(member, name, args, options) {
    member.waitSync(name, options);
    member.reportRestarts();
    return member.thread.with(options).streamSync[name](...args);
  },
};

let uses = 0;

export class MemberCalls implements Callable<Selectors> {
  readonly #member: Member;
  readonly #options: CallOptions | undefined;
  #call: AsyncCalls<Selectors> | undefined;
  #callSync: SyncCalls<Selectors> | undefined;
  #post: Posts<Selectors> | undefined;
  #stream: Streams<Selectors> | undefined;
  #streamSync: SyncStreams<Selectors> | undefined;

  constructor(member: Member, options?: CallOptions) {
    this.#member = member;
    this.#options = options;
  }

  get call(): AsyncCalls<Selectors> {
    this.#call ??= this.#proxy<AsyncCalls<Selectors>>('call');
    return this.#call;
  }

  get callSync(): SyncCalls<Selectors> {
    this.#callSync ??= this.#proxy<SyncCalls<Selectors>>('callSync');
    return this.#callSync;
  }

  get post(): Posts<Selectors> {
    this.#post ??= this.#proxy<Posts<Selectors>>('post');
    return this.#post;
  }

  get tryPost(): Callable<Selectors>['tryPost'] {
    return this.#proxy('tryPost');
  }

  get stream(): Streams<Selectors> {
    this.#stream ??= this.#proxy<Streams<Selectors>>('stream');
    return this.#stream;
  }

  get streamSync(): SyncStreams<Selectors> {
    this.#streamSync ??= this.#proxy<SyncStreams<Selectors>>('streamSync');
    return this.#streamSync;
  }

  with(options: CallOptions): Callable<Selectors> {
    // The thread checks them.
    this.#member.thread.with(options);
    const earlier = this.#options;
    return new MemberCalls(this.#member, {
      timeout: options.timeout ?? earlier?.timeout,
      signal: options.signal ?? earlier?.signal,
      modes: options.modes?.slice() ?? earlier?.modes,
      replyMode: options.replyMode ?? earlier?.replyMode,
    });
  }

  #proxy<T>(way: Way): T {
    return selectorProxy((name) => callerOf(this.#member, way, name, this.#options));
  }
}

function callerOf(member: Member, way: Way, name: string, options?: CallOptions): Caller {
  let thread: Thread | undefined;
  let send: Caller;
  return (...args) => {
    member.lastUse = ++uses;
    if (!member.isReady && !member.poll()) {
      return WHILE_RESTARTING[way](member, name, args, options ?? {});
    }
    if (thread !== member.thread) {
      if (way === 'callSync' || way === 'streamSync') member.reportRestarts();
      thread = member.thread;
      send = (options === undefined ? thread : thread.with(options))[way][name];
      if (way === 'post') send = postingTo(member, send);
    }
    return send(...args);
  };
}

/** A post that races the member's end may have run, and so counts as one that it had accepted. */
function postingTo(member: Member, post: Caller): Caller {
  return (...args) => {
    try {
      post(...args);
    } catch (error) {
      const isRace = member.thread !== Thread.current && !member.isFinal;
      if (!isRace || Object(error).code !== 'ERR_THREAD_EXITED') throw error;
    }
  };
}
