// Promises cannot settle under a blocking run. A call that returns one there would hang in silence.
import { quote } from '../base/errors.js';
import { self } from '../links/peer.js';
import { now } from '../node/clock.js';
import { warn } from '../threads/output.js';

const PATIENCE_MS = 1000;

let frozen: { name: string; warnAt: number } | undefined;
let hasWarned = false;

export function notePromiseUnderBlockingRun(name: string): void {
  if (frozen !== undefined || hasWarned) return;
  frozen = { name, warnAt: now() + PATIENCE_MS };
  Promise.resolve().then(() => {
    frozen = undefined;
  });
}

/** Warns if it is time. Returns when to call it again. */
export function checkFrozenPromises(): number {
  if (frozen === undefined) return Infinity;
  if (now() < frozen.warnAt) return frozen.warnAt;
  warn(
    `${quote(frozen.name)} returned a promise on ${self.label}, which cannot settle while that thread is in a blocking run. Run its loop with runAsync() or serve(), or make the function synchronous.`,
  );
  hasWarned = true;
  frozen = undefined;
  return Infinity;
}
