// One recording, from start to file. This must not load the runtime: see register.ts.
import { basename } from 'node:path';
import { closeSession, openSession } from '../instrument/session.js';
import { Journal } from '../memory/journal.js';
import { check, checkOptions } from '../support/checks.js';
import { warn } from '../support/terminal.js';
import { chromeEvents, type TraceEvent } from './chrome-events.js';
import { collect, type EarlierThread, type Recording } from './collect.js';
import { checkedPath, writeTimeline } from './file.js';
import type { Timeline } from './model.js';
import { startSaver } from './saver.js';
import { noteWorkerExits } from './worker-exits.js';

const DEFAULT_MAX_EVENTS = 200_000;
const MAX_EVENTS = [1000, 2_000_000];

export interface TraceOptions {
  /**
   * Written when the trace is stopped or the process ends: a page if the name ends in `.html`,
   * and else Chrome trace-event JSON.
   */
  file?: string | URL | undefined;
  /** How many of the newest events to keep, besides each thread's last few. Default: 200,000. */
  maxEvents?: number | undefined;
}

export function checkMaxEvents(count: number, name: string, given: unknown = count): void {
  const [least, most] = MAX_EVENTS;
  const isValid = Number.isInteger(count) && count >= least && count <= most;
  check(isValid, name, `a whole number from ${least} to ${most}`, given);
}

/** A recording of every thread. */
export class Trace implements Disposable {
  readonly #recording: Recording;
  readonly #path: string | undefined;
  readonly #stopNotingExits: () => void;
  readonly #stopSaver: (() => void) | undefined;
  #stoppedAt: number | undefined;

  constructor(options: TraceOptions, earlier: EarlierThread[]) {
    checkOptions(options, 'startTrace', ['file', 'maxEvents']);
    const { file, maxEvents = DEFAULT_MAX_EVENTS } = options;
    checkMaxEvents(maxEvents, 'maxEvents');
    this.#path = file === undefined ? undefined : checkedPath(file);
    const session = openSession(
      new URL('../timeline-probe.cjs', import.meta.url),
      Journal.bytesFor(maxEvents),
    );
    this.#recording = { title: basename(process.argv[1] ?? 'node'), session, earlier };
    this.#stopNotingExits = noteWorkerExits(session);
    if (this.#path === undefined) return;
    this.#stopSaver = startSaver(this.#recording, this.#path);
    process.on('exit', this.#stopAtExit);
  }

  /** What has been recorded so far, as Chrome trace events. */
  events(): TraceEvent[] {
    return [...chromeEvents(this.#timeline())];
  }

  /** Writes what has been recorded so far. It works before and after `stop`. */
  save(file: string | URL): void {
    writeTimeline(checkedPath(file), this.#timeline());
  }

  /** Ends the recording on every thread, and writes `file` if there is one. */
  stop(): void {
    if (this.#stoppedAt !== undefined) return;
    this.#stoppedAt = performance.now();
    closeSession(this.#recording.session);
    process.off('exit', this.#stopAtExit);
    this.#stopNotingExits();
    this.#stopSaver?.();
    if (this.#path !== undefined) writeTimeline(this.#path, this.#timeline());
  }

  [Symbol.dispose](): void {
    this.stop();
  }

  #timeline(): Timeline {
    return collect(this.#recording, this.#stoppedAt ?? performance.now());
  }

  /** A throw here would change the program's exit code. */
  readonly #stopAtExit = (): void => {
    try {
      this.stop();
    } catch (error) {
      warn((error as Error).message);
    }
  };
}
