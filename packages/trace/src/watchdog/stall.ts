// What the watchdog reports, and how it words it.
import type { CalloutKind } from '../memory/kinds.js';
import type { Identity } from '../memory/lanes.js';
import { printable } from '../support/terminal.js';

export type StallReason = 'busy' | 'blocked' | 'wrongMode' | 'loopNotRunning';

export interface Stall {
  /** A `callout` that runs too long, or a call that is `held` too long before it runs. */
  type: 'callout' | 'held';
  /** The thread that runs the callout, or should run the call. */
  thread: Identity;
  /** The name of the selector, function or port. Unknown if it came before the watchdog. */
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
  /** The thread that it is blocked on. */
  blockedOn?: Identity;
  /** All of this in a sentence. */
  message: string;
}

export type Finding = Omit<Stall, 'message'>;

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
  return { ...finding, message: `${what}: ${cause(finding)}` };
}

function subject({ type, kind, selector, caller }: Finding): string {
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
  const needs = modes ? `, and the call needs ${modes.map(quote).join(' or ')}` : '';
  const unfired = kind === 'command' ? ', or the source has not been fired' : '';
  return `it is in the wrong mode, ${quote(mode)}${needs}${unfired}`;
}
