import { List } from '../base/list.js';
import type { LoopObserver } from './observer.js';
import type { PortTurn } from './port.js';
import type { LoopSource } from './source.js';
import { TimerQueue } from './timer-queue.js';

export const DEFAULT_MODE = 'default';
export const COMMON = 'common';
export const COMMON_ONLY: readonly string[] = [COMMON];

/** After timers have gone before a waiting port this often in a row, the port goes first. */
const MAX_TIMER_STREAK = 2;

/** What one mode holds, arranged so that a pass never looks at an idle item. */
export class LoopMode {
  readonly name: string;
  /** The `modes` of every item that is in this mode only. */
  readonly alone: readonly LoopMode[] = [this];
  isCommon = false;
  /** How many sources, ports and timers it has. */
  inputs = 0;
  readonly signalled = new Set<LoopSource>();
  /** The ports that have a message, in the order of their turns. */
  readonly readyPorts = new List<PortTurn>();
  readonly timers = new TimerQueue();
  /** In calling order. The array is replaced and never changed, so a notification can walk it. */
  observers: readonly LoopObserver[] = [];
  #timerStreak = 0;

  constructor(name: string) {
    this.name = name;
  }

  /** Decides between due timers and a waiting port, so that neither starves the other. */
  giveTurnToTimers(isTimerDue: boolean): boolean {
    const isPortWaiting = this.readyPorts.first !== undefined;
    const timersGo = isTimerDue && (!isPortWaiting || this.#timerStreak < MAX_TIMER_STREAK);
    this.#timerStreak = timersGo && isPortWaiting ? this.#timerStreak + 1 : 0;
    return timersGo;
  }

  /** Whether work that was queued for `names` may run in this mode. */
  isAmong(names: readonly string[]): boolean {
    if (names === COMMON_ONLY) return this.isCommon;
    return names.includes(this.name) || (this.isCommon && names.includes(COMMON));
  }
}

export function areSameModes(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((name, index) => name === b[index]));
}
