import { checkFlag, checkFunction, checkNumber, checkObject, checkType } from '../base/checks.js';
import { ACTIVITIES, type Activity, LoopObserver, type ObserverTraits } from '../loop/observer.js';
import { currentLoop } from '../messaging/current-loop.js';
import { Ref } from '../messaging/handles/refs.js';
import { printAs } from './handle-base.js';
import { type Binding, bind, bindingOf, ItemHandle } from './item-handle.js';
import { warnOfUnknownOptions } from './options.js';

export interface ObserverOptions {
  /** Default: all of them. */
  activities?: readonly Activity[] | undefined;
  /** If false, it is invalidated after its first callout. Default: true. */
  repeats?: boolean | undefined;
  /** Observers are called from the lowest order up. Default: 0. */
  order?: number | undefined;
}

type ObserverBinding = Binding<LoopObserver, ObserverTraits>;

/** Is called as a run reaches given points of its pass. It does not keep a mode from being empty. */
export class Observer extends ItemHandle {
  constructor(callback: (activity: Activity) => void, options: ObserverOptions = {}) {
    super();
    checkFunction(callback, 'callback');
    checkObject(options, 'options');
    warnOfUnknownOptions(options, ['activities', 'repeats', 'order'], 'An Observer');
    const { activities = ACTIVITIES, repeats = true, order = 0 } = options;
    checkFlag(repeats, 'repeats');
    const isList = Array.isArray(activities) && activities.every((a) => ACTIVITIES.includes(a));
    checkType(isList, 'activities', `an array of ${ACTIVITIES.join(', ')}`, activities);
    const traits = { activities: [...activities], repeats, order: checkNumber(order, 'order') };
    const ref = Ref.local(new LoopObserver(currentLoop(), callback, traits));
    bind(this, { kind: 'Observer', ref, traits });
  }

  get activities(): readonly Activity[] {
    return [...bindingOf<ObserverBinding>(this).traits.activities];
  }

  get repeats(): boolean {
    return bindingOf<ObserverBinding>(this).traits.repeats;
  }

  get order(): number {
    return bindingOf<ObserverBinding>(this).traits.order;
  }
}

printAs(Observer, ['activities', 'order', 'isValid']);
