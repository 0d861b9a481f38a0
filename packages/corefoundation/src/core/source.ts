// CFRunLoopSource: custom input sources.
import { type Port, type RunLoop, Source } from 'threadloop';
import { badArgument, checkFunction } from '../support/arguments.js';
import { type Context, copyContext, getContext, setContext } from '../support/context.js';
import { getNominalOrder } from '../support/order.js';
import type { CFAllocatorRef } from './base.js';

/** A port is its own run-loop source. */
export type CFRunLoopSourceRef = Source | Port;

export interface CFRunLoopSourceContext<I = unknown> extends Context<I> {
  schedule?: ((info: I, loop: RunLoop, mode: string) => void) | null;
  cancel?: ((info: I, loop: RunLoop, mode: string) => void) | null;
  perform?: ((info: I) => void) | null;
  equal?: unknown;
  hash?: unknown;
}

export function CFRunLoopSourceCreate<I>(
  _allocator: CFAllocatorRef,
  order: number,
  context: CFRunLoopSourceContext<I>,
): Source {
  if (!context) throw badArgument('context', '{ info, schedule, cancel, perform }', context);
  const copy = copyContext(context);
  const { schedule, cancel, perform } = context;
  for (const [name, callout] of Object.entries({ schedule, cancel, perform })) {
    if (callout) checkFunction(callout, `context.${name}`);
  }
  const source = new Source(() => perform?.(copy.info), {
    order,
    schedule: (loop, mode) => schedule?.(copy.info, loop, mode),
    cancel: (loop, mode) => cancel?.(copy.info, loop, mode),
  });
  setContext(source, copy);
  return source;
}

/** Does not wake the loop. A port needs no signal, and ignores it. */
export function CFRunLoopSourceSignal(source: CFRunLoopSourceRef): void {
  if ('signal' in source) source.signal();
}

export function CFRunLoopSourceInvalidate(source: CFRunLoopSourceRef): void {
  source.invalidate();
}

export function CFRunLoopSourceIsValid(source: CFRunLoopSourceRef): boolean {
  return source.isValid;
}

export function CFRunLoopSourceGetOrder(source: CFRunLoopSourceRef): number {
  return getNominalOrder(source) ?? ('order' in source ? source.order : 0);
}

export function CFRunLoopSourceGetContext(
  source: CFRunLoopSourceRef,
  context?: CFRunLoopSourceContext | null,
): CFRunLoopSourceContext {
  return getContext(source, context);
}
