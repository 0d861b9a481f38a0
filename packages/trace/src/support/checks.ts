import { inspect } from 'node:util';

/** Throws an error that names the argument, unless `holds`. */
export function check(holds: boolean, name: string, expected: string, value: unknown): void {
  if (holds) return;
  const found = inspect(value, { depth: 0, maxStringLength: 60 });
  const Failure = typeof value === 'number' ? RangeError : TypeError;
  throw new Failure(`${name} must be ${expected}, not ${found}`);
}

export function checkOptions(options: unknown): void {
  check(typeof options === 'object' && options !== null, 'options', 'an object', options);
}
