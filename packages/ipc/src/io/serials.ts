import { MAX_SERIAL } from '../wire/frames.js';

/** The next number after `last` that is not in use. They start at 1, and wrap around. */
export function nextSerial(last: number, inUse: ReadonlyMap<number, unknown>): number {
  let serial = last;
  do serial = (serial % MAX_SERIAL) + 1;
  while (inUse.has(serial));
  return serial;
}
