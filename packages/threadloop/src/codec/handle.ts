// How objects that stand for something on another thread get through the codec.
import { toWire } from '../base/handle-mark.js';

export { toWire };

export abstract class Handle {
  /** Plain values from which another thread can make its own handle for the same thing. */
  abstract [toWire](): unknown[];
}

/** Whether `value` is a Thread, RunLoop, Source, CommandSource, Timer, Observer, Port or remote handle. */
export function isHandle(value: unknown): boolean {
  return value instanceof Handle;
}

/** What the codec needs of the layers that know of threads. */
export interface HandleHooks {
  /** Makes this thread's handle or signal from what `toWire` or `shareSignal` gave on another. */
  revive(wire: unknown[]): unknown;
  /** `didSend` must be told of each thread that `wire` has gone to. */
  shareSignal(signal: AbortSignal): { wire: unknown[]; didSend(receiver: unknown): void };
}

export let handleHooks: HandleHooks;

export function setHandleHooks(hooks: HandleHooks): void {
  handleHooks = hooks;
}
