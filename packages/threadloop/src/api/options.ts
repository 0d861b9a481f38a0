// Checks on the options that several members share.
import { checkNumber, checkObject, checkRange, checkString, checkType } from '../base/checks.js';
import { quote } from '../base/errors.js';
import { COMMON } from '../loop/mode.js';
import type { WaitOptions } from '../messaging/wait.js';
import { warn } from '../threads/output.js';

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

const MAX_WARNINGS = 100;
const warned = new Set<string>();

/** A misspelt option would be ignored in silence, so each gets one warning. `taker` is as in `spawn`. */
export function warnOfUnknownOptions(
  options: object,
  known: readonly string[],
  taker: string,
): void {
  for (const name in options) {
    if (known.includes(name) || !Object.hasOwn(options, name)) continue;
    warnOnce(`${taker} has no option ${quote(name)}, and ignores it. It has: ${known.join(', ')}.`);
  }
}

export function warnOnce(text: string): void {
  if (warned.has(text) || warned.size === MAX_WARNINGS) return;
  warned.add(text);
  warn(text);
}
