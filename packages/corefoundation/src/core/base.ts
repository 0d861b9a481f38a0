// What run-loop code borrows from CFBase.h and CFDate.h.
import { Observer, Port, RunLoop, Source, Timer } from 'threadloop';
import { badArgument } from '../support/arguments.js';
import { type CFAbsoluteTime, REFERENCE_DATE, toAbsoluteTime } from '../support/clock.js';
import { isMachPort } from './port-state.js';

/** Accepted and ignored. */
export type CFAllocatorRef = unknown;

export const kCFAllocatorDefault = null;
export const kCFAllocatorSystemDefault = null;

export const kCFAbsoluteTimeIntervalSince1970: number = REFERENCE_DATE / 1000;

/** Counts from the wall clock at the start of the process, and never steps back. */
export function CFAbsoluteTimeGetCurrent(): CFAbsoluteTime {
  return toAbsoluteTime(performance.now());
}

/** Returns its argument: the garbage collector counts references. */
export function CFRetain<T>(object: T): T {
  return object;
}

/** Does nothing: the garbage collector counts references. */
export function CFRelease(_object: unknown): void {}

const types = [RunLoop, Source, Observer, Timer, Port];
const typeID = (type: (typeof types)[number]): number => types.indexOf(type) + 1;

export const CFRunLoopGetTypeID = (): number => typeID(RunLoop);
export const CFRunLoopSourceGetTypeID = (): number => typeID(Source);
export const CFRunLoopObserverGetTypeID = (): number => typeID(Observer);
export const CFRunLoopTimerGetTypeID = (): number => typeID(Timer);
export const CFMessagePortGetTypeID = (): number => typeID(Port);
export const CFMachPortGetTypeID = (): number => types.length + 1;

export function CFGetTypeID(object: object): number {
  if (isMachPort(object)) return CFMachPortGetTypeID();
  const type = types.find((candidate) => object instanceof candidate);
  if (!type) throw badArgument('object', 'a loop, source, observer, timer or port', object);
  return typeID(type);
}
