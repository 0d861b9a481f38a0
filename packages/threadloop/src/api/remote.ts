// Handles to functions and objects that stay on the thread that made them.
import { checkFunction, checkModes, checkObject, checkType } from '../base/checks.js';
import { type CallSettings, NO_SETTINGS } from '../messaging/call.js';
import { currentLoop } from '../messaging/current-loop.js';
import { Ref } from '../messaging/handles/refs.js';
import { RemoteRoutes } from '../messaging/handles/remote-routes.js';
import { RemoteTarget } from '../messaging/handles/remote-targets.js';
import { watch, whenInvalid } from '../messaging/handles/watches.js';
import { ownSlot } from '../threads/own-slot.js';
import {
  applyOptions,
  type Callable,
  type CallOptions,
  Calls,
  offerWays,
  WAYS,
} from './callable.js';
import { printAs } from './handle-base.js';
import { type Binding, bind, bindingOf, ItemHandle } from './item-handle.js';
import { warnOfUnknownOptions } from './options.js';
import type { AnyFunction } from './selector-types.js';
import { peerOf, type Thread, threadOf } from './thread.js';

export interface RemoteOptions {
  /** Its calls wait until this thread runs one of these. Default: the common modes. */
  modes?: readonly string[] | undefined;
  /** The handle turns invalid when that thread ends, as in `{ holder: currentCall().caller }`. */
  holder?: Thread<unknown> | undefined;
}

/** The calls of a remote function. */
export interface FunctionCalls<A extends unknown[], R> {
  call(...args: A): Promise<Awaited<R>>;
  callSync(...args: A): Awaited<R>;
  post(...args: A): void;
  /** `post`, but it returns false where the handle is invalid, or its thread has ended or is full. */
  tryPost(...args: A): boolean;
  with(options: CallOptions): FunctionCalls<A, R>;
}

export type Remote<T> = (T extends (...args: infer A) => infer R
  ? FunctionCalls<A, R>
  : Callable<T>) & {
  /** The thread that made it, and on which its calls run. */
  readonly thread: Thread;
  readonly isValid: boolean;
  /**
   * Has its maker let go of the target. Any holder may call it, and garbage collection never does.
   * Calls that were sent before it still run, and later ones fail with ERR_REMOTE_INVALID.
   */
  invalidate(): void;
  [Symbol.dispose](): void;
  /** Has `callback` called once, on this thread, when the handle turns invalid: at once if it is. */
  onInvalidate(callback: () => void): void;
};

interface RemoteTraits {
  /** A function's, for errors and tools. */
  readonly name: string | undefined;
  readonly modes: readonly string[] | undefined;
}

interface RemoteBinding extends Binding<RemoteTarget, RemoteTraits> {
  routes?: RemoteRoutes;
  calls?: AnyCalls | Calls<unknown>;
}

function routesOf(handle: RemoteHandle): RemoteRoutes {
  const binding = bindingOf<RemoteBinding>(handle);
  binding.routes ??= new RemoteRoutes(binding.ref, binding.traits.name !== undefined);
  return binding.routes;
}

function settingsOf(handle: RemoteHandle): CallSettings {
  const { modes } = bindingOf<RemoteBinding>(handle).traits;
  return modes === undefined ? NO_SETTINGS : { ...NO_SETTINGS, extras: { note: { modes } } };
}

abstract class RemoteHandle extends ItemHandle {
  get thread(): Thread {
    return threadOf(bindingOf(this).ref.owner);
  }

  with(options: CallOptions): unknown {
    return callsOf(this).with(options);
  }

  override invalidate(): void {
    routesOf(this).invalidate(ownSlot.key);
  }

  [Symbol.dispose](): void {
    this.invalidate();
  }

  onInvalidate(callback: () => void): void {
    checkFunction(callback, 'callback');
    whenInvalid(bindingOf<RemoteBinding>(this).ref, callback);
  }
}

type AnyCalls = FunctionCalls<unknown[], unknown>;

function functionCalls(handle: RemoteFunction, settings: CallSettings): AnyCalls {
  const route = routesOf(handle).to(bindingOf<RemoteBinding>(handle).traits.name as string);
  return {
    call: WAYS.call(route, settings) as AnyCalls['call'],
    callSync: WAYS.callSync(route, settings),
    post: WAYS.post(route, settings),
    tryPost: WAYS.tryPost(route, settings) as AnyCalls['tryPost'],
    with: (options) => functionCalls(handle, applyOptions(settings, options)),
  };
}

function callsOf(handle: RemoteHandle): AnyCalls | Calls<unknown> {
  const binding = bindingOf<RemoteBinding>(handle);
  binding.calls ??=
    handle instanceof RemoteFunction
      ? functionCalls(handle, settingsOf(handle))
      : new Calls((name) => routesOf(handle).to(name), settingsOf(handle));
  return binding.calls;
}

/** Its calls need no `this`, so `handle.post` can itself be passed as a callback. */
export class RemoteFunction extends RemoteHandle {}
export class RemoteObject extends RemoteHandle {}

offerWays(RemoteFunction, callsOf, { ways: ['call', 'callSync', 'post', 'tryPost'] });
offerWays(RemoteObject, callsOf);

/**
 * A handle through which any thread can call `target`, a function or an object's methods, on this
 * thread. It is kept until some holder calls `invalidate`.
 */
export function remote<T extends object>(target: T, options: RemoteOptions = {}): Remote<T> {
  checkType(Object(target) === target, 'target', 'a function or an object', target);
  checkObject(options, 'options');
  warnOfUnknownOptions(options, ['modes', 'holder'], 'remote');
  const modes = options.modes === undefined ? undefined : [...checkModes(options.modes)];
  const holder = options.holder === undefined ? undefined : peerOf(options.holder, 'holder');
  const isFunction = typeof target === 'function';
  const name = isFunction ? String((target as AnyFunction).name) || '(anonymous)' : undefined;
  const item = new RemoteTarget(currentLoop(), target);
  const handle = isFunction ? new RemoteFunction() : new RemoteObject();
  const kind = isFunction ? 'RemoteFunction' : 'RemoteObject';
  bind(handle, { kind, ref: Ref.local(item), traits: { name, modes } });
  if (holder !== undefined) {
    const invalidate = (): void => routesOf(handle).invalidate(holder.slot.key);
    item.invalidationCallbacks.push(watch(holder, undefined, invalidate));
  }
  return handle as unknown as Remote<T>;
}

printAs(RemoteHandle, ['thread', 'isValid']);
