import { inspect } from 'node:util';
import { warn } from './terminal.js';

const MAX_WARNINGS = 100;
const warned = new Set<string>();

/** Throws an error that names the argument, unless `holds`. */
export function check(holds: boolean, name: string, expected: string, value: unknown): void {
  if (holds) return;
  const found = inspect(value, { depth: 0, maxStringLength: 60 });
  const Failure = typeof value === 'number' ? RangeError : TypeError;
  throw new Failure(`${name} must be ${expected}, not ${found}`);
}

/** A misspelt option would be ignored in silence, so `taker` warns of each, once. */
export function checkOptions(options: object, taker: string, known: string[]): void {
  check(typeof options === 'object' && options !== null, 'options', 'an object', options);
  for (const name of Object.keys(options).filter((key) => !known.includes(key))) {
    const text = `${taker} has no option ${JSON.stringify(name)}, and ignores it.`;
    if (!warned.has(text) && warned.size < MAX_WARNINGS) {
      warned.add(text);
      warn(`${text} It has: ${known.join(', ')}.`);
    }
  }
}
