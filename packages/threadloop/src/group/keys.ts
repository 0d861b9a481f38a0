import { checkType } from '../core.js';

/** Depends on nothing but its arguments. A number is the same key as its text. */
export function indexOfKey(key: string | number, size: number): number {
  checkType(typeof key === 'string' || typeof key === 'number', 'key', 'a string or a number', key);
  const text = typeof key === 'string' ? key : String(key);
  // FNV-1a. Its low bits are poor, so it is mixed once more and the high ones are used.
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
  return ((hash >>> 12) * size) >>> 20;
}
