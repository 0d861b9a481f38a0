// Turns Cocoa's targets and selectors into functions.
import { performOnThread, Thread } from 'threadloop';
import { badArgument } from './arguments.js';

/** A function, or the name of one. A name may keep Objective-C's closing colon. */
export type Selector<A = never> = string | ((argument: A) => unknown);
/** The object whose method a selector names. Null is the current thread, with its selectors. */
export type Target = object | null | undefined;

type Method = (argument: unknown) => unknown;

export function withoutColon<S>(selector: S): S | string {
  return typeof selector === 'string' ? selector.replace(/:$/, '') : selector;
}

function isSelector(value: unknown): boolean {
  if (typeof value !== 'function') return typeof value === 'string';
  return !/^class\b/.test(Function.prototype.toString.call(value));
}

/** Puts the current thread first in arguments that leave their target out. */
export function withTarget(args: unknown[]): [target: object, ...rest: unknown[]] {
  if (isSelector(args[0])) return [Thread.current, ...args];
  const [target, ...rest] = args;
  return [toTarget(target, 'an object or a selector'), ...rest];
}

export function toTarget(target: unknown, expected = 'an object or null'): object {
  if (target === null || target === undefined) return Thread.current;
  if (Object(target) !== target) throw badArgument('target', expected, target);
  return target as object;
}

const threadMethods = new Map<string, Method>();

function threadMethod(name: string): Method {
  const method: Method =
    threadMethods.get(name) ??
    ((argument) =>
      performOnThread(Thread.current, name, { args: [argument], waitUntilDone: true }));
  threadMethods.set(name, method);
  return method;
}

function findMethod(target: object, selector: unknown): Method {
  const name = withoutColon(selector);
  if (typeof name === 'function') return name as Method;
  if (typeof name !== 'string') throw badArgument('selector', 'a function or a name', selector);
  if (target === Thread.current) return threadMethod(name);
  const method = Reflect.get(target, name);
  if (typeof method !== 'function') {
    throw badArgument('selector', 'the name of a method of the target', selector);
  }
  return method;
}

const boundMethods = new WeakMap<object, WeakMap<Method, Method>>();

/** Gives the same function for the same pair, since a pending perform is cancelled by identity. */
export function bindSelector(target: object, selector: unknown): Method {
  const method = findMethod(target, selector);
  if (target === Thread.current) return method;
  const ofTarget = boundMethods.get(target) ?? new WeakMap<Method, Method>();
  const bound = ofTarget.get(method) ?? method.bind(target);
  boundMethods.set(target, ofTarget.set(method, bound));
  return bound;
}
