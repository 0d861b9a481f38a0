// What is kept of an error when it crosses threads, and how it is put together again.
//
// After its tag come an ErrorHead as four strings, then a count of properties, and for each a key,
// whether it is enumerable, and a value.
import { checkType } from '../base/checks.js';
import { ThreadLoopError } from '../base/errors.js';

// biome-ignore lint/suspicious/noExplicitAny: a class with any constructor can be registered
type ErrorClass = new (...args: any[]) => Error;

export type ErrorHead = [registered: string, builtIn: string, name: string, message: string];

const BUILT_IN = new Set([
  'Error',
  'AggregateError',
  'DOMException',
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
]);

const classesByName = new Map<string, ErrorClass>([['threadloop', ThreadLoopError]]);
const namesByPrototype = new WeakMap<object, string>([[ThreadLoopError.prototype, 'threadloop']]);

/** The class names of errors that are only passing through a thread which has not registered them. */
const namesInTransit = new WeakMap<object, string>();

/** Call it on both threads, and errors of this class arrive as instances of it. */
export function registerError(errorClass: ErrorClass): void {
  const isErrorClass = typeof errorClass === 'function' && errorClass.prototype instanceof Error;
  checkType(
    isErrorClass && errorClass.name !== '',
    'errorClass',
    'a named Error class',
    errorClass,
  );
  if (errorClass === ThreadLoopError) return;
  classesByName.set(errorClass.name, errorClass);
  namesByPrototype.set(errorClass.prototype, errorClass.name);
}

/** An error's class, name and message as plain text, from which `createError` makes its like. */
export function headOf(error: Error): ErrorHead {
  let registered = namesInTransit.get(error) ?? '';
  let builtIn = '';
  for (let link = Object.getPrototypeOf(error); link; link = Object.getPrototypeOf(link)) {
    registered ||= namesByPrototype.get(link) ?? '';
    if (BUILT_IN.has(link.constructor?.name)) builtIn ||= link.constructor.name;
  }
  return [registered, builtIn || 'Error', textOf(error, 'name'), textOf(error, 'message')];
}

function textOf(error: Error, key: 'name' | 'message'): string {
  try {
    return String(error[key]);
  } catch {
    return '';
  }
}

/** The own properties, and the two that classes often supply through a getter. */
export function keysOf(error: Error): Set<string> {
  const inherited = ['stack', 'code'].filter((key) => key in error);
  return new Set([...Object.getOwnPropertyNames(error), ...inherited]);
}

/** Runs no constructor of the user's: its arguments are unknown. */
export function createError([registered, builtIn, name, message]: ErrorHead): Error {
  const base = BUILT_IN.has(builtIn) ? Reflect.get(globalThis, builtIn) : Error;
  const errorClass = classesByName.get(registered) ?? base;
  const error: Error =
    builtIn === 'DOMException'
      ? Reflect.construct(DOMException, [message, name], errorClass)
      : Reflect.construct(Error, [], errorClass);
  if (registered !== '') namesInTransit.set(error, registered);
  if (textOf(error, 'name') !== name) define(error, 'name', name, false);
  if (textOf(error, 'message') !== message) define(error, 'message', message, false);
  return error;
}

export function define(target: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
