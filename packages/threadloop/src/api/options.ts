// Checks on the options that several members share.
import { checkNumber, checkObject, checkRange, checkString, checkType } from '../base/checks.js';
import { COMMON } from '../loop/mode.js';
import type { WaitOptions } from '../messaging/thread-waits.js';

/** A timeout below 0 has passed already, so that `deadline - now` needs no care. */
export function checkWaitOptions(options: WaitOptions & { replyMode?: string }): void {
  checkObject(options, 'options');
  const { timeout, signal, replyMode } = options;
  if (timeout !== undefined) checkNumber(timeout, 'timeout');
  if (signal !== undefined) {
    checkType(typeof signal?.throwIfAborted === 'function', 'signal', 'an AbortSignal', signal);
  }
  if (replyMode !== undefined) {
    checkString(replyMode, 'replyMode');
    checkRange(replyMode !== COMMON, 'replyMode', 'a mode that can run', replyMode);
  }
}
