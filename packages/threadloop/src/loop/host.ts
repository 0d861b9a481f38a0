import type { LoopMode } from './mode.js';
import type { Run } from './run.js';
import type { PerformSource } from './source.js';

/** A message that is the only one on its thread. */
export interface LoneMessage {
  readonly handler: { readonly kind: string };
}

/** All that a loop needs from the thread around it. A test can supply its own, with its own clock. */
export interface Host {
  readonly performs: PerformSource;
  now(): number;
  /** Takes in what other threads have sent or asked for. True if any message waits, for whatever mode. */
  poll(mode: LoopMode | undefined): boolean;
  /** Polls, and sees to it that all that has been sent by now has a stamp. */
  beginBatch(mode: LoopMode): boolean;
  /** A perform or port message for `mode`, if it is all that has come. `handle` must follow. */
  takeLoneMessage(mode: LoopMode): LoneMessage | undefined;
  handle(message: LoneMessage): void;
  /** Blocks until about the run's `wakeTime`, or until something may have arrived. It may return early. */
  sleep(run: Run): void;
  /** Asks for a call of `advance` from Node's event loop, soon. */
  requestTurn(): void;
  /** Whether a cooperative run must give way to promises and Node's event loop. */
  isTurnOver(): boolean;
  /** Called after each pass of a blocking run, for what the thread must do even if it never sleeps. */
  didPass(): void;
  /** Whether the thread is closing, and `run` has no accepted work left to do. */
  shouldStop(run: Run): boolean;
  /** Tells other threads the mode of the innermost run. */
  showMode(mode: string | undefined): void;
  /** Where other threads see whether it is asleep: 1 or 0, in the one element. */
  readonly isWaiting: Int32Array;
  didWake(): void;
}
