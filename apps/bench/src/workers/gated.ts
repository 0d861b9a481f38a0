export { add } from './operations.js';

/** Holds this thread until `gate` is no longer 0, so that calls queue up behind it. */
export function waitAt(gate: Int32Array): void {
  while (Atomics.wait(gate, 0, 0) !== 'not-equal');
}
