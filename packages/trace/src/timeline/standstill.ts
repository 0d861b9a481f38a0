import type { Session } from '../instrument/session-data.js';
import { Journal } from '../memory/journal.js';
import { isCallout } from '../memory/kinds.js';
import { type LaneState, Lanes } from '../memory/lanes.js';
import { Names } from '../memory/names.js';

export const LOOK_INTERVAL_MS = 1000;

/** Notices when a traced program, or one of its threads, has stopped getting anywhere. */
export class Standstill {
  readonly #lanes: Lanes;
  readonly #journal: Journal;
  #progress = 0;
  #reportedProgress = -1;
  #reportedStall = 0;

  constructor(session: Session) {
    this.#lanes = new Lanes(session.lanes, new Names(session.names));
    this.#journal = new Journal(session.own);
  }

  /** Whether all have been silent since the last look, or one is stuck, and that is news. */
  isNew(): boolean {
    const lanes = this.#lanes.readAll();
    const progress = this.#journal.progressOf(lanes.map(({ index }) => index));
    const isSilent = progress === this.#progress && progress !== this.#reportedProgress;
    this.#progress = progress;
    const stall = Math.max(...lanes.map(stuckSince));
    if (!isSilent && stall <= this.#reportedStall) return false;
    this.#reportedProgress = progress;
    this.#reportedStall = Math.max(stall, this.#reportedStall);
    return true;
  }
}

/** When the callout, wait or callback began that has held the thread for a whole interval, or else 0. */
function stuckSince({ open, callback, exit }: LaneState): number {
  const time = performance.now();
  const top = open.at(-1);
  const span = top && (top.kind === 'wait' || isCallout(top.kind)) ? top : callback;
  if (exit !== undefined || span === undefined) return 0;
  const end = span === top ? time : Math.min(span.end, time);
  return end - span.start >= LOOK_INTERVAL_MS ? span.start : 0;
}
