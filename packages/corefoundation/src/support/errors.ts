import { ThreadLoopError } from 'threadloop';

export function hasCode(error: unknown, ...codes: ThreadLoopError['code'][]): boolean {
  return error instanceof ThreadLoopError && codes.includes(error.code);
}

/** A property, since it must cross threads with the error. */
const FROM_CALLOUT = 'thrownByPortCallout';

/** Keeps a receiver's own failure, such as a timeout in a call of its own, from passing for the port's. */
export function markAsFromCallout(error: unknown): never {
  if (error instanceof ThreadLoopError) {
    Reflect.defineProperty(error, FROM_CALLOUT, { value: true, configurable: true });
  }
  throw error;
}

export function isFromCallout(error: unknown): boolean {
  return error instanceof ThreadLoopError && FROM_CALLOUT in error;
}

/** Runs `claim` and says whether it got its name. Apple's calls report a clash, and do not throw. */
export function claimsName(claim: () => void): boolean {
  try {
    claim();
    return true;
  } catch (error) {
    if (hasCode(error, 'ERR_NAME_TAKEN')) return false;
    throw error;
  }
}
