import type { Run } from './run.js';
import type { PerformSource } from './source.js';

/** All that a loop needs from the thread around it. A test can supply its own, with its own clock. */
export interface Host {
  readonly performs: PerformSource;
  now(): number;
  /** Takes in what other threads have sent or asked for. */
  poll(): void;
  /** Polls, and sees to it that all that has been sent by now has a stamp. */
  beginBatch(): void;
  /** Blocks until about `time`, or until something may have arrived. It may return early. */
  sleep(time: number): void;
  /** Asks for a call of `advance` from Node's event loop, soon. */
  requestTurn(): void;
  /** Whether a cooperative run has kept Node's event loop waiting long enough. */
  isTurnOver(): boolean;
  /** Called after each pass, for what the thread must do even if it never sleeps. */
  didPass(run: Run): void;
  /** Whether the thread is closing, and `run` has no accepted work left to do. */
  shouldStop(run: Run): boolean;
  /** Tells other threads the mode of the innermost run. */
  showMode(mode: string | undefined): void;
  showWaiting(isWaiting: boolean): void;
}
