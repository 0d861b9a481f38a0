// The one place that decides whether a thread waits without returning to Node's event loop.
//
// An answer that comes soon is far cheaper to spin for than to sleep for, and a blocking sleep wakes
// sooner than an async one. But a spin takes a core that another thread may need, and Node counts
// both as busy time. So a thread spins only while a core is spare, and does either only while its
// waits turn out to be brief.

import { poller, totals } from '../links/inbox.js';
import { now } from '../node/clock.js';
import { platform } from '../node/platform.js';
import { ownSlot } from '../threads/own-slot.js';
import { cores, maySpin, threadTable } from '../threads/tables.js';
import type { TimeSlice } from './time-slice.js';

/** About what it costs for both threads to sleep and be woken. */
const SPIN_MS = 0.1;
/** Where threads have lately outnumbered the cores, one that waits for this core may not show yet. */
const CROWDED_SPIN_MS = 0.006;
const CROWDED_SPINS = 64;
/** How many waits go straight to the event loop, once that has been seen to make calls side by side. */
const SHARED_WAITS = 32;
/** A sleep that is no longer than this is over before the event loop could have made use of it. */
const BRIEF_MS = 0.2;
/** For each ms that a sleep lasts beyond that, the thread's waits go to the event loop for this long. */
const REST_FACTOR = 8;
/** So much of that rest can be taken in advance, so that the odd long sleep costs nothing. */
const CREDIT_MS = 40;
/** After a wait of this length, the next of its kind is not expected to be brief. */
export const LONG_MS = 2;
const MAX_SKIPS = 127;
/** A batch of one-way messages of this size is a flood, whose reader is close behind its writer. */
const MIN_FLOOD_BATCH = 8;
const MAX_FLOOD_BATCH = 200;
const HEAD_START_MS = 0.02;

/** Where a sleep is rounded up to a timer's tick, the event loop would stand still. */
const maySleepBriefly = maySpin && platform.timerTick === 0;
const { hoistsReads } = platform;
const hasCoresToSpin = maySpin && cores >= 2;
const { wakeWord } = ownSlot.bell;

/** What a thread has learnt of one kind of wait: for a reply, or for a message. */
export class Spinner {
  /** Whether the latest wait was so long that the next should park at once. */
  wasLong = false;
  /** Each spin in a row that fails doubles the number of waits that have none. */
  private penalty = 0;
  private spinsToSkip = 0;
  private noSleepUntil = 0;
  private crowdedSpins = 0;
  private waitsToSkip = 0;
  private oneWayAtLastBatch = 0;

  /** Node's event loop has made a call while another was under way, and may have more to make. */
  yieldToEventLoop(): void {
    this.waitsToSkip = SHARED_WAITS;
  }

  /** Whether a thread that could return to its event loop should first spin or sleep. */
  shouldWait(): boolean {
    if (this.waitsToSkip === 0) return !this.wasLong;
    this.waitsToSkip--;
    return false;
  }

  /** True as soon as there is input. False if it is time to sleep, or `deadline` has come. */
  spin(deadline: number, slice: TimeSlice): boolean {
    if (!hasCoresToSpin || this.spinsToSkip-- > 0) return false;
    this.spinsToSkip = 0;
    // Input that is there already says nothing of whether spinning works.
    if (this.penalty > 0 && poller.seemsToHaveInput()) return true;
    for (let end = Infinity; ; ) {
      // One round of polls costs less than a sleep, so there is that much even with no core to spare.
      if (hoistsReads ? poller.spinWithFence() : poller.spin()) {
        this.penalty = 0;
        return true;
      }
      if (threadTable.countAwake() > cores) {
        this.crowdedSpins = CROWDED_SPINS;
        break;
      }
      const time = now();
      slice.stepsLeft = 0;
      if (time >= deadline) break;
      if (end === Infinity) {
        end = time + (this.crowdedSpins > 0 ? CROWDED_SPIN_MS : SPIN_MS);
        if (this.crowdedSpins > 0) this.crowdedSpins--;
      } else if (time >= end) {
        this.spinsToSkip = this.penalty;
        this.penalty = Math.min(this.penalty * 2 + 1, MAX_SKIPS);
        break;
      }
    }
    return false;
  }

  /**
   * Call it before each batch of messages. A reader that follows close behind a flood keeps taking the
   * cache lines that the writer is about to fill, and slows both, so it lets the writer get ahead.
   */
  keepDistance(): void {
    const batch = totals.oneWay - this.oneWayAtLastBatch;
    this.oneWayAtLastBatch = totals.oneWay;
    if (batch < MIN_FLOOD_BATCH || batch > MAX_FLOOD_BATCH || !hasCoresToSpin) return;
    if (threadTable.countAwake() > cores || !poller.seemsToHaveInput()) return;
    for (const end = now() + HEAD_START_MS; now() < end; );
  }

  /**
   * For a thread that could return to its event loop: blocks until `deadline` or the end of the
   * slice. False if nothing came, or if such sleeps have lately taken too large a share of its time.
   */
  sleepBriefly(deadline: number, slice: TimeSlice): boolean {
    const start = now();
    const timeout = Math.min(slice.sleepLimit, deadline) - start;
    if (!maySleepBriefly || timeout <= 0 || start < this.noSleepUntil) return false;
    if (!poller.arm()) return true;
    slice.stepsLeft = 0;
    const hasInput = wakeWord.sleep(poller.seen, timeout);
    const end = now();
    const restFrom = Math.max(this.noSleepUntil, end - CREDIT_MS);
    this.noSleepUntil = restFrom + (end - start - BRIEF_MS) * REST_FACTOR;
    return hasInput;
  }
}

/** The last stretch before the time, which is spun. */
const FINAL_SPIN_MS = 0.05;
const SHORTEST_SLEEP_MS = 0.001;
const MAX_LEAD_MS = 0.5;
const LEAD_STEP_MS = 0.005;

/**
 * Sleeps until a given time, more exactly than the kernel does. That wakes a thread some tens of
 * microseconds late, so the sleep is cut short by what this has lately been, and the rest is spun.
 */
export class ExactSleep {
  /** It follows the median lateness, plus half a spin. */
  #lead = 0.1;

  /** Call it with the rings armed. It returns early if the bell rings, and now and then for no reason. */
  until(time: number): void {
    const start = now();
    if (!maySpin || threadTable.countAwake() > cores) {
      wakeWord.sleep(poller.seen, Math.max(time - start, 0));
      return;
    }
    if (time - start > FINAL_SPIN_MS) {
      const timeout = Math.max(time - start - this.#lead, SHORTEST_SLEEP_MS);
      if (wakeWord.sleep(poller.seen, timeout)) return;
      const lateness = now() - start - timeout;
      const step = lateness + FINAL_SPIN_MS / 2 > this.#lead ? LEAD_STEP_MS : -LEAD_STEP_MS;
      this.#lead = Math.min(this.#lead + step, MAX_LEAD_MS);
    }
    if (time - now() <= FINAL_SPIN_MS) while (now() < time && !poller.hasRung);
  }
}
