import type {
  ArgumentsOf,
  Callable,
  CallOptions,
  CloseOptions,
  Posts,
  ResultOf,
  Selectors,
  SpawnOptions,
  ThreadExit,
} from '../index.js';

export interface Membership {
  index: number;
  size: number;
  /** How many threads have had this place before. */
  restarts: number;
}

export interface RestartEvent {
  index: number;
  /** How the member's last thread ended. */
  exit: ThreadExit;
}

/** Each member gets `name` with a hyphen and its index, and its own copy of `data`. */
export interface GroupOptions extends Omit<SpawnOptions, 'entry' | 'transfer' | 'meta'> {
  /** How many members. Default: `os.availableParallelism()`. */
  size?: number | undefined;
  /**
   * A member that dies is replaced, up to `limit` times in any `within` ms. After the next death its
   * calls fail. With `retry` it is started again after that many ms, and then after twice as long each
   * time, up to 5,000. `false` replaces none. Left out, it is `{ limit: 3, within: 5000, retry: 100 }`.
   */
  restart?: false | { limit?: number; within?: number; retry?: number } | undefined;
  /** Called on the owner, after a member has been replaced. */
  onRestart?: ((event: RestartEvent) => void) | undefined;
  /** Called on the owner when a member has passed its limit, in place of a warning on stderr. */
  onGiveUp?: ((event: RestartEvent) => void) | undefined;
  /**
   * Gives each thread its `data` as it starts, so that a replacement has its state before its first
   * call. It runs on the owner, even while that is blocked, and so must not block or wait.
   */
  dataFor?: ((place: Membership) => unknown) | undefined;
}

export type AllCalls<S> = string extends keyof S
  ? Callable<S>['call']
  : { [K in keyof S]: (...args: ArgumentsOf<S[K]>) => Promise<ResultOf<S[K]>[]> };

export type AllSyncCalls<S> = string extends keyof S
  ? Callable<S>['callSync']
  : { [K in keyof S]: (...args: ArgumentsOf<S[K]>) => ResultOf<S[K]>[] };

export interface AnyMember<S> extends Pick<Callable<S>, 'call' | 'callSync'> {
  with(options: CallOptions): AnyMember<S>;
}

export interface AllMembers<S> {
  readonly call: AllCalls<S>;
  readonly callSync: AllSyncCalls<S>;
  readonly post: Posts<S>;
  with(options: CallOptions): AllMembers<S>;
}

export interface MemberStats {
  state: 'starting' | 'running' | 'resting' | 'dead';
  restarts: number;
  /** This thread's calls that the member has not taken up. */
  queued: number;
}

/** It can be sent to other threads, which then call the members directly. `S` is their module's type. */
export interface Group<S = Selectors> extends AsyncDisposable {
  readonly size: number;
  /** The member that has `key`. It is the same one on every thread, and after every restart. */
  for(key: string | number): Callable<S>;
  at(index: number): Callable<S>;
  /** The index of the member that `for(key)` calls. */
  indexOf(key: string | number): number;
  /** Whichever member is free. A call does not wait behind a long one while another member is idle. */
  readonly any: AnyMember<S>;
  /** Every member. The results come as an array, by index, and the first failure fails the call. */
  readonly all: AllMembers<S>;
  /** Resolves once every member has loaded. Rejects with the last error of one that passes its limit. */
  ready(): Promise<void>;
  /** By index. */
  stats(): MemberStats[];
  /**
   * Only on the owner. Closes and replaces one member at a time, while its later calls wait. If a new
   * member fails to load, it rejects with that error and leaves the others as they are.
   */
  reload(): Promise<void>;
  /** Stops the restarts, and closes every member as `Thread.close` does. Any thread may call it. */
  close(options?: CloseOptions): Promise<void>;
}
