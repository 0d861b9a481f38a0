import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { inspectThreads } from 'threadloop';
import { closeSession, openSession } from '../instrument/session.js';
import { isOver } from '../instrument/session-data.js';
import { InTransit } from '../memory/in-transit.js';
import { check, checkOptions } from '../support/checks.js';
import { startHelper } from '../support/helper-thread.js';
import type { Stall } from './stall.js';
import type { WatchdogJob } from './watchdog-thread.js';

const DEFAULT_LIMIT_MS = 1000;

export interface WatchdogOptions {
  /** How long a callout, or any other code, may hold a thread's loop, in milliseconds. Default: 1000. */
  calloutLimit?: number | undefined;
  /** How long a call may wait for its thread, in milliseconds. Default: 1000. */
  heldLimit?: number | undefined;
  /** Whether each report goes to stderr at once, whichever thread is stuck. Default: true. */
  print?: boolean | undefined;
  /** Gets each report on this thread: when its event loop next turns, or else on `stop` or exit. */
  onStall?: ((stall: Stall) => void) | undefined;
}

export interface Watchdog extends Disposable {
  stop(): void;
}

/** Watches every thread, present and future, and reports each stall once for each reason. */
export function startWatchdog(options: WatchdogOptions = {}): Watchdog {
  const { onStall, ...settings } = checked(options);
  const backlogged = inspectThreads().flatMap(({ thread, queued }) => (queued ? thread.id : []));
  const session = openSession(new URL('../watchdog-probe.cjs', import.meta.url), InTransit.bytes);
  const reports = onStall && openReports(onStall);
  const job: WatchdogJob = { ...settings, session, backlogged, port: reports?.port };
  startHelper(new URL('watchdog-thread.js', import.meta.url), job, reports && [reports.port]);
  const stop = (): void => {
    if (isOver(session)) return;
    closeSession(session);
    reports?.close();
  };
  return { stop, [Symbol.dispose]: stop };
}

function checked(
  options: WatchdogOptions,
): Required<Omit<WatchdogOptions, 'onStall'>> & WatchdogOptions {
  checkOptions(options, 'startWatchdog', ['calloutLimit', 'heldLimit', 'print', 'onStall']);
  const { calloutLimit = DEFAULT_LIMIT_MS, heldLimit = DEFAULT_LIMIT_MS } = options;
  const { print = true, onStall } = options;
  for (const [name, limit] of Object.entries({ calloutLimit, heldLimit })) {
    check(typeof limit === 'number' && limit > 0, name, 'a number of milliseconds above 0', limit);
  }
  check(typeof print === 'boolean', 'print', 'true or false', print);
  check(onStall === undefined || typeof onStall === 'function', 'onStall', 'a function', onStall);
  return { calloutLimit, heldLimit, print, onStall };
}

function openReports(onStall: (stall: Stall) => void): { port: MessagePort; close(): void } {
  const { port1: inbox, port2: port } = new MessageChannel();
  const close = (): void => {
    process.off('exit', close);
    for (let next = receiveMessageOnPort(inbox); next; next = receiveMessageOnPort(inbox)) {
      // Node hands a thread that is being terminated each message as undefined.
      if (next.message !== undefined) onStall(next.message);
    }
    inbox.close();
  };
  inbox.on('message', onStall).unref();
  process.on('exit', close);
  return { port, close };
}
