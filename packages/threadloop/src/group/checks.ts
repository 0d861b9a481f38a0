import { inspect } from 'node:util';

/** Throws a TypeError if `value` is not of `type`, and a RangeError if it is not `isValid`. */
export function check(
  name: string,
  value: unknown,
  type: 'number' | 'string' | 'object' | 'function',
  expected: string,
  isValid: (value: number) => boolean = () => true,
): void {
  const hasType = typeof value === type && value !== null && !Array.isArray(value);
  if (hasType && isValid(value as number)) return;
  const shown = inspect(value, { depth: 0, maxStringLength: 60, breakLength: Infinity });
  throw new (hasType ? RangeError : TypeError)(`${name} must be ${expected}, but is ${shown}`);
}
