import { throwUncaught } from '../node/clock.js';

/** One that throws is uncaught, and does not keep the rest from being called. */
export function callEach(callbacks: (() => void)[]): void {
  for (const callback of callbacks) {
    try {
      callback();
    } catch (error) {
      throwUncaught(error);
    }
  }
}
