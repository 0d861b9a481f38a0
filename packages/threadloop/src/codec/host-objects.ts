// Telling the engine's and Node's own objects from the user's.
import util from 'node:util';
import { platform } from '../node/platform.js';

const hostPrototypes = new WeakMap<object, boolean>();

/**
 * Whether objects with this prototype have state that only the engine or Node can see. Instances of
 * other classes cross as plain objects, as they do in a structured clone.
 */
export function isHostPrototype(prototype: object | null): boolean {
  // The end of a chain is some realm's Object.prototype.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return false;
  let isHost = hostPrototypes.get(prototype);
  if (isHost === undefined) {
    isHost = isBuiltIn(prototype) || isHostPrototype(Object.getPrototypeOf(prototype));
    hostPrototypes.set(prototype, isHost);
  }
  return isHost;
}

function isBuiltIn(prototype: object): boolean {
  const hasCloneHook = Object.getOwnPropertySymbols(prototype).some(({ description }) =>
    description?.startsWith(platform.cloneHook),
  );
  if (hasCloneHook) return true;
  const maker: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  // Iterators and generators have a tag but no constructor.
  if (typeof maker !== 'function') return Object.hasOwn(prototype, Symbol.toStringTag);
  if (isNativeSource(Function.prototype.toString.call(maker))) return true;
  if (maker.name.startsWith('MIME')) return Reflect.get(util, maker.name) === maker;
  // Node's web classes are written in JavaScript, and are globals that a loop does not list.
  const isHidden = !Object.prototype.propertyIsEnumerable.call(globalThis, maker.name);
  return isHidden && Reflect.get(globalThis, maker.name) === maker;
}

export function isNativeSource(source: string): boolean {
  return /^function [^(]*\(\) \{ \[native code\] \}$/.test(source);
}
