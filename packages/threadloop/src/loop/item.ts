import { beginSpan, endSpan, type Span } from '../base/diagnostics.js';
import { type AsyncContext, captureContext } from '../node/async-context.js';
import type { Loop } from './loop.js';
import type { LoopMode } from './mode.js';

/** The state of an item that other threads see, and through which they can invalidate it. */
export interface Mirror {
  readonly isValid: boolean;
  showDate(date: number): void;
  showIsInNoMode(isSo: boolean): void;
  release(): void;
}

const NO_MODES: readonly LoopMode[] = [];

/** Anything that can be put in a mode: a source, a timer, an observer or a port. */
export abstract class Item {
  readonly loop: Loop;
  /** The array is replaced and never changed, so items can share one. */
  modes = NO_MODES;
  mirror: Mirror | undefined = undefined;
  /** The async context in which it was made, and calls out. An invalid item has let go of it. */
  context: AsyncContext | undefined = captureContext();
  #isValid = true;

  constructor(loop: Loop) {
    this.loop = loop;
  }

  get isValid(): boolean {
    return this.#isValid && (this.mirror === undefined || this.mirror.isValid);
  }

  isIn(mode: LoopMode): boolean {
    return this.modes === mode.alone || this.modes.includes(mode);
  }

  /** Whether it may be called now. Another thread's invalidation takes full effect here at the latest. */
  isLiveIn(mode: LoopMode): boolean {
    if (this.isValid) return this.isIn(mode);
    this.invalidate();
    return false;
  }

  enter(mode: LoopMode): void {
    if (!this.isValid || this.isIn(mode)) return;
    this.modes = this.modes === NO_MODES ? mode.alone : [...this.modes, mode];
    this.didEnter(mode);
  }

  leave(mode: LoopMode): void {
    if (!this.isIn(mode)) return;
    this.modes = this.modes.length === 1 ? NO_MODES : this.modes.filter((each) => each !== mode);
    this.didLeave(mode);
  }

  invalidate(): void {
    if (!this.#isValid) return;
    this.#isValid = false;
    this.mirror?.release();
    this.loop.forget(this);
    this.didInvalidate();
    try {
      leaveAll(this);
    } finally {
      this.context = undefined;
    }
  }

  /** Called as it gets its mirror, to fill that in. */
  didShare(): void {}

  protected abstract didEnter(mode: LoopMode): void;
  protected abstract didLeave(mode: LoopMode): void;
  protected didInvalidate(): void {}
}

/** Calls the user's `callback` in the context in which it was given, and tells tools of that. */
export function callOut<A extends unknown[]>(
  span: Span,
  context: AsyncContext | undefined,
  callback: (...args: A) => void,
  ...args: A
): void {
  const isTraced = beginSpan(span, callback);
  try {
    context?.runInAsyncScope(callback, undefined, ...args);
  } finally {
    endSpan(isTraced);
  }
}

function leaveAll(item: Item): void {
  try {
    while (item.modes.length > 0) item.leave(item.modes[0]);
  } finally {
    // A `cancel` that throws must not strand the item in its other modes.
    if (item.modes.length > 0) leaveAll(item);
  }
}
