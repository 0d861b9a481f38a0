import { callOut, Item } from './item.js';
import type { Loop } from './loop.js';
import type { LoopMode } from './mode.js';
import { nextStamp } from './stamp.js';

/** What a pass fires. */
export interface Fireable {
  readonly order: number;
  /** A queue is fired again and again, for one message at a time, until it has none. */
  readonly isQueue: boolean;
  signalStamp(mode: LoopMode): number;
  /** Makes one callout. False if there was none to make, from before `horizon`. */
  fire(mode: LoopMode, horizon: number): boolean;
}

/** The source of performs. It is in every mode for which it holds one. */
export interface PerformSource extends Fireable {
  isPending(mode: LoopMode): boolean;
}

export interface SourceCallbacks {
  perform?: () => void;
  schedule?: (mode: string) => void;
  cancel?: (mode: string) => void;
}

export class LoopSource extends Item implements Fireable {
  readonly order: number;
  readonly isQueue: boolean = false;
  readonly #callbacks: SourceCallbacks;
  /** The stamp of the first signal since it last fired, or 0. */
  #signalledAt = 0;

  constructor(loop: Loop, order: number, callbacks: SourceCallbacks) {
    super(loop);
    this.order = order;
    this.#callbacks = callbacks;
  }

  signalStamp(): number {
    return this.#signalledAt;
  }

  signal(): void {
    if (this.#signalledAt !== 0) return;
    this.#signalledAt = nextStamp();
    this.loop.isUneventful = false;
    for (const mode of this.modes) mode.signalled.add(this);
  }

  fire(mode: LoopMode, _horizon: number): boolean {
    if (!this.isLiveIn(mode) || this.#signalledAt === 0) return false;
    this.clearSignal();
    callOut('source', this.context, this.#callbacks.perform as () => void);
    return true;
  }

  protected clearSignal(): void {
    this.#signalledAt = 0;
    for (const mode of this.modes) mode.signalled.delete(this);
  }

  protected didEnter(mode: LoopMode): void {
    mode.inputs++;
    if (this.#signalledAt !== 0) mode.signalled.add(this);
    const { schedule } = this.#callbacks;
    if (schedule !== undefined) this.context?.runInAsyncScope(schedule, undefined, mode.name);
  }

  protected didLeave(mode: LoopMode): void {
    mode.inputs--;
    mode.signalled.delete(this);
    const { cancel } = this.#callbacks;
    if (cancel !== undefined) this.context?.runInAsyncScope(cancel, undefined, mode.name);
  }
}
