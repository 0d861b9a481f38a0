import { appended, removeFrom } from '../base/list.js';
import type { Loop } from './loop.js';
import type { LoopMode } from './mode.js';

/** The state of an item that other threads see, and through which they can invalidate it. */
export interface Mirror {
  readonly isValid: boolean;
  showDate(date: number): void;
  release(): void;
}

const NO_MODES: LoopMode[] = [];

/** Anything that can be put in a mode: a source, a timer, an observer or a port. */
export abstract class Item {
  readonly loop: Loop;
  modes: LoopMode[] = NO_MODES;
  mirror: Mirror | undefined = undefined;
  #isValid = true;

  constructor(loop: Loop) {
    this.loop = loop;
  }

  get isValid(): boolean {
    return this.#isValid && (this.mirror === undefined || this.mirror.isValid);
  }

  isIn(mode: LoopMode): boolean {
    return this.modes.includes(mode);
  }

  /** Whether it may be called now. Another thread's invalidation takes full effect here at the latest. */
  isLiveIn(mode: LoopMode): boolean {
    if (this.isValid) return this.isIn(mode);
    this.invalidate();
    return false;
  }

  enter(mode: LoopMode): void {
    if (!this.isValid || this.isIn(mode)) return;
    this.modes = appended(this.modes, mode);
    this.didEnter(mode);
  }

  leave(mode: LoopMode): void {
    if (!this.isIn(mode)) return;
    removeFrom(this.modes, mode);
    this.didLeave(mode);
  }

  invalidate(): void {
    if (!this.#isValid) return;
    this.#isValid = false;
    this.mirror?.release();
    this.loop.forget(this);
    this.didInvalidate();
    this.#leaveAll();
  }

  #leaveAll(): void {
    try {
      while (this.modes.length > 0) this.leave(this.modes[0]);
    } finally {
      // A `cancel` that throws must not strand the item in its other modes.
      if (this.modes.length > 0) this.#leaveAll();
    }
  }

  protected abstract didEnter(mode: LoopMode): void;
  protected abstract didLeave(mode: LoopMode): void;
  protected didInvalidate(): void {}
}
