// CFRunLoopObserver: activities as bits.
import { type Activity, Observer } from 'threadloop';
import { checkFunction, checkNumber } from '../support/arguments.js';
import { type Context, copyContext, getContext, setContext } from '../support/context.js';
import type { CFAllocatorRef } from './base.js';

export type CFRunLoopObserverRef = Observer;
export type CFRunLoopActivity = number;
export type CFRunLoopObserverContext<I = unknown> = Context<I>;
export type CFRunLoopObserverCallBack<I = unknown> = (
  observer: Observer,
  activity: CFRunLoopActivity,
  info: I,
) => void;

export const kCFRunLoopEntry = 1;
export const kCFRunLoopBeforeTimers = 2;
export const kCFRunLoopBeforeSources = 4;
export const kCFRunLoopBeforeWaiting = 32;
export const kCFRunLoopAfterWaiting = 64;
export const kCFRunLoopExit = 128;
export const kCFRunLoopAllActivities = 0x0fffffff;

const bits: Record<Activity, CFRunLoopActivity> = {
  entry: kCFRunLoopEntry,
  beforeTimers: kCFRunLoopBeforeTimers,
  beforeSources: kCFRunLoopBeforeSources,
  beforeWaiting: kCFRunLoopBeforeWaiting,
  afterWaiting: kCFRunLoopAfterWaiting,
  exit: kCFRunLoopExit,
};
const everyActivity = Object.keys(bits) as Activity[];

/** The masks as given: `kCFRunLoopAllActivities` has bits that name no activity. */
const masks = new WeakMap<Observer, CFRunLoopActivity>();

export function CFRunLoopObserverCreate<I>(
  _allocator: CFAllocatorRef,
  activities: CFRunLoopActivity,
  repeats: boolean,
  order: number,
  callout: CFRunLoopObserverCallBack<I>,
  context?: CFRunLoopObserverContext<I> | null,
): Observer {
  checkNumber(activities, 'activities', 'a mask such as kCFRunLoopAllActivities');
  checkFunction(callout, 'callout');
  const copy = copyContext(context);
  const observer: Observer = new Observer(
    (activity) => callout(observer, bits[activity], copy.info),
    {
      activities: everyActivity.filter((activity) => activities & bits[activity]),
      repeats: Boolean(repeats),
      order,
    },
  );
  setContext(observer, copy);
  masks.set(observer, activities);
  return observer;
}

export function CFRunLoopObserverCreateWithHandler(
  allocator: CFAllocatorRef,
  activities: CFRunLoopActivity,
  repeats: boolean,
  order: number,
  block: (observer: Observer, activity: CFRunLoopActivity) => void,
): Observer {
  checkFunction(block, 'block');
  return CFRunLoopObserverCreate(allocator, activities, repeats, order, (observer, activity) =>
    block(observer, activity),
  );
}

export function CFRunLoopObserverGetActivities(observer: Observer): CFRunLoopActivity {
  return masks.get(observer) ?? observer.activities.reduce((mask, name) => mask | bits[name], 0);
}

export function CFRunLoopObserverDoesRepeat(observer: Observer): boolean {
  return observer.repeats;
}

export function CFRunLoopObserverGetOrder(observer: Observer): number {
  return observer.order;
}

export function CFRunLoopObserverInvalidate(observer: Observer): void {
  observer.invalidate();
}

export function CFRunLoopObserverIsValid(observer: Observer): boolean {
  return observer.isValid;
}

export function CFRunLoopObserverGetContext(observer: Observer, context?: Context | null): Context {
  return getContext(observer, context);
}
