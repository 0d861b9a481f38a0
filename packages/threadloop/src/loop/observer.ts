import { callOut, Item } from './item.js';
import type { Loop } from './loop.js';
import type { LoopMode } from './mode.js';

export const ACTIVITIES = [
  'entry',
  'beforeTimers',
  'beforeSources',
  'beforeWaiting',
  'afterWaiting',
  'exit',
] as const;
export type Activity = (typeof ACTIVITIES)[number];

export interface ObserverTraits {
  readonly activities: readonly Activity[];
  readonly repeats: boolean;
  readonly order: number;
}

export class LoopObserver extends Item {
  readonly #callback: (activity: Activity) => void;
  readonly #traits: ObserverTraits;
  #isFiring = false;

  constructor(loop: Loop, callback: (activity: Activity) => void, traits: ObserverTraits) {
    super(loop);
    this.#callback = callback;
    this.#traits = traits;
  }

  observe(mode: LoopMode, activity: Activity): void {
    if (this.#isFiring || !this.#traits.activities.includes(activity)) return;
    if (!this.isLiveIn(mode)) return;
    this.#isFiring = true;
    try {
      callOut('observer', this.context, this.#callback, activity);
    } finally {
      this.#isFiring = false;
      if (!this.#traits.repeats) this.invalidate();
    }
  }

  protected didEnter(mode: LoopMode): void {
    const after = mode.observers.findLastIndex(
      (other) => other.#traits.order <= this.#traits.order,
    );
    mode.observers = mode.observers.toSpliced(after + 1, 0, this);
  }

  protected didLeave(mode: LoopMode): void {
    mode.observers = mode.observers.filter((other) => other !== this);
  }
}

export function notify(mode: LoopMode, activity: Activity): void {
  const { observers } = mode;
  for (let i = 0; i < observers.length; i++) observers[i].observe(mode, activity);
}
