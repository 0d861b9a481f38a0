// Why a thread is not getting on, judged from one look at it.
import { Mode, Thread, type ThreadStatus } from 'threadloop';
import type { WaitingMessage } from '../memory/in-transit.js';
import { isCallout } from '../memory/kinds.js';
import type { Identity, LaneState } from '../memory/lanes.js';
import type { Span } from '../memory/records.js';
import type { Finding } from './stall.js';

export interface Look {
  status: ThreadStatus;
  /** Missing until the thread has heard of the watchdog. */
  lane: LaneState | undefined;
  identify(id: number): Identity;
}

type Cause = Pick<Finding, 'reason' | 'blockedOn' | 'behind' | 'stranded'>;

/** The callout that keeps the loop from turning. One that runs the loop itself does not. */
export function currentCallout({ lane }: Look): Span | undefined {
  const span = lane?.open.findLast(({ kind }) => kind !== 'wait');
  return span !== undefined && isCallout(span.kind) ? span : undefined;
}

/** Whether the thread is still in a callout that began before the watchdog. */
export function isInEarlierCallout({ status, lane }: Look): boolean {
  // A thread hears of the watchdog as soon as it looks at its mail, which a blocked one does too.
  if (lane === undefined) return status.state === 'running';
  return status.state === 'blocked' && status.mode !== undefined && lane.opened === 0;
}

/** For a thread that is in no callout: whether other code keeps its loop from turning. */
export function isHeldByOtherCode({ status }: Look): boolean {
  const { state, mode, thread, unresponsiveFor } = status;
  if (state === 'blocked') return mode !== undefined;
  // Outside a run, any thread but main is loading or doing the work that it was started for.
  return unresponsiveFor > 0 && (mode !== undefined || thread === Thread.main);
}

export function whyRunning({ status, lane, identify }: Look): Cause {
  const top = lane?.open.at(-1);
  const blocker = top?.kind === 'wait' ? top.peer : status.waitsFor?.id;
  if (blocker === undefined) return { reason: 'busy' };
  return { reason: 'blocked', blockedOn: identify(blocker) };
}

export function whyHeld(look: Look, message: WaitingMessage | undefined): Cause {
  const { queued, stranded } = look.status;
  const mayBeStranded = stranded > 0 && (message === undefined || message.kind === 'port');
  if (!mayBeStranded) return whyNotTaken(look, message);
  // Shared memory says how many messages are stranded, and not which.
  if (stranded >= queued) return { reason: 'portInNoMode', stranded };
  return { ...whyNotTaken(look, message), stranded };
}

function whyNotTaken(look: Look, message: WaitingMessage | undefined): Cause {
  const { state, mode, thread } = look.status;
  const running = { ...whyRunning(look), behind: currentCallout(look)?.name };
  if (running.reason === 'blocked') return running;
  // The main loop runs by itself as soon as its thread is free.
  if (mode === undefined) return thread === Thread.main ? running : { reason: 'loopNotRunning' };
  // A loop that sleeps with a message waiting cannot handle it.
  const canRun = canRunIn(mode, message) ?? state !== 'sleeping';
  return canRun ? running : { reason: 'wrongMode' };
}

/** Undefined where only the thread knows: which modes are common, and which hold a port. */
function canRunIn(mode: string, message: WaitingMessage | undefined): boolean | undefined {
  if (message?.kind !== 'perform') return undefined;
  const { modes = [Mode.common] } = message;
  if (modes.includes(mode)) return true;
  if (!modes.includes(Mode.common)) return false;
  return mode === Mode.default ? true : undefined;
}
