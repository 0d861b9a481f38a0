// The moment after the last `exit` listener, whenever that was added. Node has no event for it.
//
// One listener is kept at the end of the list. Wrapping `process.emit` would be simpler, but exit-hook
// libraries save that function and later put it back, which undoes any wrapper made in between.
import { nextTick } from './clock.js';

interface ProcessInternals {
  /** True from the start of the `exit` event. */
  _exiting?: boolean;
  /** What `process.exit` calls after that event. In a Worker, an uncaught error ends there too. */
  reallyExit(code: number): never;
}

const internals = process as unknown as ProcessInternals;
const callbacks: ((code: unknown) => void)[] = [];
/** False from when another listener is added until ours has moved behind it. */
let isLast = true;

/** `callback` is called once. The last that is registered is called first. */
export function afterExitListeners(callback: (code: unknown) => void): void {
  if (!callbacks.includes(callback)) callbacks.unshift(callback);
  process.off('newListener', noticeListener).on('newListener', noticeListener);
  moveToEnd();
}

/**
 * Has the callbacks run in two more cases: where a listener throws, and where `process.exit` follows
 * a new listener at once. Nothing is replaced until the thread is exiting.
 */
export function coverAbruptExits(isNeeded: () => boolean): void {
  process.prependOnceListener('exit', () => {
    if (!isNeeded()) return;
    const { reallyExit } = internals;
    internals.reallyExit = (code) => {
      runCallbacks(code);
      return reallyExit.call(process, code);
    };
  });
}

function noticeListener(event: string | symbol, listener: unknown): void {
  if (event !== 'exit' || !isLast || internals._exiting || IS_KEPT_LAST in Object(listener)) return;
  isLast = false;
  // Node announces a listener before it adds it.
  nextTick(moveToEnd);
}

function moveToEnd(): void {
  process.off('exit', onExit).on('exit', onExit);
  isLast = true;
}

/** Marks the listener of every copy of the runtime, or two copies would overtake each other for ever. */
const IS_KEPT_LAST = Symbol.for('threadloop.lastExitListener');
const onExit = Object.assign((code: unknown) => isLast && runCallbacks(code), {
  [IS_KEPT_LAST]: true,
});

function runCallbacks(code: unknown): void {
  for (const callback of callbacks.splice(0)) callback(code);
}

/** Whether the thread would go on after an uncaught error. */
export function isUncaughtHandled(): boolean {
  return (
    process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback()
  );
}
