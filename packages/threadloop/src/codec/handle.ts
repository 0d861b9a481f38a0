// How objects that stand for something on another thread get through the codec.

export const toWire: unique symbol = Symbol('toWire');

export abstract class Handle {
  /** Plain values from which another thread can make its own handle for the same thing. */
  abstract [toWire](): unknown[];
}

/** Whether `value` is a Thread, RunLoop, Source, CommandSource, Timer, Observer or Port. */
export function isHandle(value: unknown): boolean {
  return value instanceof Handle;
}

/** Makes this thread's handle from what `toWire` gave on another. */
export let reviveHandle: (wire: unknown[]) => Handle;

export function setHandleReviver(reviver: typeof reviveHandle): void {
  reviveHandle = reviver;
}
