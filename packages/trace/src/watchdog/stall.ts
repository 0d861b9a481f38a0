// What the watchdog reports, and how it words it.
import type { CalloutKind } from '../memory/kinds.js';
import type { Identity } from '../memory/lanes.js';
import { printable } from '../support/terminal.js';

export type StallReason = 'busy' | 'blocked' | 'wrongMode' | 'portInNoMode' | 'loopNotRunning';

export interface Stall {
  /** A `callout` or other code that runs too long, or a call that is `held` too long before it runs. */
  type: 'callout' | 'held';
  /** The thread that runs the callout, or should run the call. */
  thread: Identity;
  /** The name of the selector, function or port. Unknown outside a callout, or before the watchdog. */
  selector: string | undefined;
  kind: CalloutKind | undefined;
  reason: StallReason;
  /** How long it has lasted so far, in milliseconds. */
  duration: number;
  /** The mode that the thread is running. */
  mode: string | undefined;
  /** Who made the call. */
  caller?: Identity;
  /** The modes that a held call was given. */
  modes?: string[];
  /** The callout that a held call waits behind. */
  behind?: string;
  /** Set if code outside any callout holds the thread: the async handlers that have yet to finish. */
  awaiting?: string[];
  /** For a held message: how many on its thread wait in a port that is in no mode, if any do. */
  stranded?: number;
  /** The thread that it is blocked on. */
  blockedOn?: Identity;
  /** All of this in a sentence. */
  message: string;
}

export type Finding = Omit<Stall, 'message'>;

export const ADD_THE_PORT = 'call RunLoop.current.add(port) on that thread';

const NOUNS: Record<CalloutKind, string> = {
  perform: 'the call',
  port: 'the message',
  command: 'the command',
  source: 'the source',
  timer: 'the timer',
  observer: 'the observer',
  block: 'the block',
};

const quote = (text: string): string => printable(JSON.stringify(text));
const label = ({ id, name }: Identity): string => `thread ${quote(name)} (id ${id})`;

export function describe(finding: Finding): Stall {
  const { type, thread, duration } = finding;
  const verb = type === 'callout' ? 'has run' : 'has been held';
  const what = `${subject(finding)} ${verb} for ${Math.round(duration)} ms on ${label(thread)}`;
  return { ...finding, message: `${what}: ${cause(finding)}${hint(finding)}` };
}

function subject({ type, kind, selector, caller, awaiting }: Finding): string {
  if (awaiting !== undefined) return "a callback of Node's event loop";
  if (kind === undefined || selector === undefined) {
    return `${type === 'callout' ? 'a callout' : 'a call'} from before the watchdog started`;
  }
  return `${NOUNS[kind]} ${quote(selector)}${caller ? ` from ${label(caller)}` : ''}`;
}

function cause({ reason, kind, mode = '', modes, behind, blockedOn }: Finding): string {
  const inside = behind === undefined ? '' : ` in ${quote(behind)}`;
  if (blockedOn !== undefined) return `it is blocked on ${label(blockedOn)}${inside}`;
  if (reason === 'busy') return `it is busy${inside}`;
  if (reason === 'loopNotRunning') return 'its loop is not running';
  if (reason === 'portInNoMode') return `its port is in no mode, so ${ADD_THE_PORT}`;
  const needs = modes ? `, and the call needs ${modes.map(quote).join(' or ')}` : '';
  const unfired = kind === 'command' ? ', or the source has not been fired' : '';
  return `it is in the wrong mode, ${quote(mode)}${needs}${unfired}`;
}

/** What may be the cause, where the watchdog cannot be sure. */
function hint({ reason, awaiting, stranded }: Finding): string {
  if (awaiting?.length) return `, perhaps in ${awaiting.map(quote).join(' or ')} after an await`;
  if (reason !== 'wrongMode' || stranded === undefined) return '';
  return `, or its port is in no mode: then ${ADD_THE_PORT}`;
}
