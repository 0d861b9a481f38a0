import { ThreadLoopError } from 'threadloop';

export function hasCode(error: unknown, ...codes: ThreadLoopError['code'][]): boolean {
  return error instanceof ThreadLoopError && codes.includes(error.code);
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
