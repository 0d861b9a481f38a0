import type { Transferable } from 'node:worker_threads';
import { checkArray, checkFlag, checkModes, checkObject, checkType } from '../base/checks.js';
import { main, self } from '../links/peer.js';
import { Call, type CallSettings, NO_SETTINGS } from '../messaging/call.js';
import { routeTo } from '../messaging/routes.js';
import { selectors as ownSelectors } from '../messaging/selectors.js';
import type { OwnFunction } from '../messaging/target.js';
import type { WaitOptions } from '../messaging/wait.js';
import { callAtOnce } from './callable.js';
import { checkWaitOptions, warnOfUnknownOptions } from './options.js';
import type {
  AnyFunction,
  ArgumentsOf,
  ResultOf,
  SelectorName,
  Selectors,
  UncheckedName,
} from './selector-types.js';
import { currentStandIn } from './stand-ins.js';
import { peerOf, type Thread, threadOf } from './thread.js';

export interface PerformOptions<A extends unknown[] = unknown[]> extends WaitOptions {
  args?: A;
  /** Block, and return the result itself in place of a promise. */
  waitUntilDone?: boolean;
  /** The call waits until the thread runs one of these. Default: the common modes. */
  modes?: readonly string[] | undefined;
  /** While blocking, run this thread's loop in this mode, so that it can be called back. */
  replyMode?: string | undefined;
  /** What to move, and not copy, among the arguments. */
  transfer?: readonly Transferable[] | undefined;
}

const OPTIONS = ['args', 'waitUntilDone', 'modes', 'replyMode', 'transfer', 'timeout', 'signal'];

type Blocking<A extends unknown[]> = true | (PerformOptions<A> & { waitUntilDone: true });
type Awaiting<A extends unknown[]> = false | PerformOptions<A>;

/** As a rest parameter: options that must have `args` if the selector needs any. */
type WithArguments<A extends unknown[], Options> = [] extends A
  ? Options
  : Extract<Options, object> & { args: A };
type AwaitingRest<A extends unknown[]> = [] extends A
  ? [waitUntilDone?: Awaiting<A>]
  : [options: WithArguments<A, Awaiting<A>>];

/**
 * Runs a selector or a function on a thread's loop. A function is sent as source, so it can use only
 * its arguments, globals and `await import()`. Blocking on the current thread calls it at once.
 */
export function performOnThread<A extends unknown[], R, S = Selectors, N extends string = string>(
  thread: Thread<S>,
  fn: UncheckedName<S, N> | ((...args: A) => R),
  waitUntilDone: Blocking<A>,
): Awaited<R>;
export function performOnThread<S, K extends SelectorName<S>>(
  thread: Thread<S>,
  selector: K,
  waitUntilDone: WithArguments<ArgumentsOf<S[K]>, Blocking<ArgumentsOf<S[K]>>>,
): ResultOf<S[K]>;
export function performOnThread<A extends unknown[], R, S = Selectors, N extends string = string>(
  thread: Thread<S>,
  fn: UncheckedName<S, N> | ((...args: A) => R),
  waitUntilDone?: Awaiting<A>,
): Promise<Awaited<R>>;
export function performOnThread<S, K extends SelectorName<S>>(
  thread: Thread<S>,
  selector: K,
  ...rest: AwaitingRest<ArgumentsOf<S[K]>>
): Promise<ResultOf<S[K]>>;
export function performOnThread(thread: unknown, fn: unknown, options: unknown = false): unknown {
  return perform(thread, fn as string, options as boolean);
}

/** `performOnThread(Thread.main, …)` */
export function performOnMainThread<A extends unknown[], R>(
  fn: string | ((...args: A) => R),
  waitUntilDone: Blocking<A>,
): Awaited<R>;
export function performOnMainThread<A extends unknown[], R>(
  fn: string | ((...args: A) => R),
  waitUntilDone?: Awaiting<A>,
): Promise<Awaited<R>>;
export function performOnMainThread(fn: unknown, options: unknown = false): unknown {
  return perform(threadOf(main), fn as string, options as boolean);
}

function perform(
  thread: unknown,
  fn: string | AnyFunction,
  how: boolean | PerformOptions,
): unknown {
  const blocks = how === true || (how as PerformOptions | null)?.waitUntilDone === true;
  try {
    const peer = peerOf(thread);
    const isCallable = typeof fn === 'string' || typeof fn === 'function';
    checkType(isCallable, 'fn', "a selector's name or a function", fn);
    const settings = typeof how === 'boolean' ? NO_SETTINGS : settingsOf(how);
    const args = (typeof how === 'boolean' ? undefined : how.args) ?? [];
    checkArray(args, 'args');
    if (blocks && peer === self) return callAtOnce(ownFunction(fn), args, settings);
    const call = new Call(routeTo(peer, fn), args, settings).start(!blocks);
    return blocks ? call.resultSync() : call.promise();
  } catch (error) {
    if (blocks) throw error;
    return Promise.reject(error);
  }
}

function ownFunction(fn: string | AnyFunction): OwnFunction {
  if (typeof fn === 'string') return routeTo(self, fn).ownFunction() as OwnFunction;
  return (args) => fn(...args);
}

function settingsOf(options: PerformOptions): CallSettings {
  checkWaitOptions(options);
  warnOfUnknownOptions(options, OPTIONS, 'performOnThread');
  const { timeout, signal, replyMode, modes, transfer, waitUntilDone } = options;
  checkFlag(waitUntilDone, 'waitUntilDone');
  if (transfer !== undefined) checkArray(transfer, 'transfer');
  const note = modes === undefined ? undefined : { modes: checkModes(modes) };
  return { timeout, signal, replyMode, extras: (note ?? transfer) && { transfer, note } };
}

/** Adds `selectors`' own functions, and the methods of its class, to those that other threads can call on this one. */
export function expose(selectors: Selectors): void;
export function expose(selectors: object): void;
export function expose(selectors: object): void {
  checkObject(selectors, 'selectors');
  (currentStandIn()?.selectors ?? ownSelectors).add(selectors);
}
