import { types } from 'node:util';
import {
  checkDuration,
  checkFunction,
  checkModes,
  checkNumber,
  checkObject,
  checkRange,
} from '../base/checks.js';
import { DEFAULT_MODE } from '../loop/mode.js';
import { LoopTimer } from '../loop/timer.js';
import { currentLoop } from '../messaging/current-loop.js';
import { Ref } from '../messaging/handles/refs.js';
import { Kind } from '../messaging/protocol.js';
import { now } from '../node/clock.js';
import { scheduler } from '../scheduler/scheduler.js';
import { printAs } from './handle-base.js';
import { type Binding, bind, bindingOf, ItemHandle } from './item-handle.js';
import { warnOfUnknownOptions } from './options.js';

export interface TimerOptions<U = unknown> {
  /** When it first fires, in ms from now. Default: `interval`, or else 0. */
  delay?: number | undefined;
  /** When it first fires, as a `performance.now()` time or a Date. It replaces `delay`. */
  at?: number | Date | undefined;
  /** If above 0, it fires again at each multiple of this after its first date. */
  interval?: number | undefined;
  /** How many ms late it may fire, so as to share a wake-up with a later timer. Default: 0. */
  tolerance?: number | undefined;
  userInfo?: U;
}

interface TimerBinding extends Binding<OwnTimer<never>, number> {
  /** On another thread: the last date seen or set, and the record that is carrying it, if any. */
  knownDate?: number;
  dateRecord?: number;
}

/** Each object that a timer takes is more to collect among very many, so it is its own binding. */
class OwnTimer<U> extends LoopTimer<Timer<U>> implements Binding {
  userInfo: U | undefined = undefined;

  get kind(): 'Timer' {
    return 'Timer';
  }

  get ref(): Ref {
    return Ref.local(this);
  }

  get traits(): number {
    return this.interval;
  }
}

const OPTIONS = ['delay', 'at', 'interval', 'tolerance', 'userInfo', 'modes'];

/** Keeps the arithmetic of a repeating timer's grid finite. */
const EARLIEST = -(2 ** 45);

function checkTime(value: unknown, name: string): number {
  return Math.max(checkNumber(value, name), EARLIEST);
}

function firstDate({ at, delay, interval = 0 }: TimerOptions): number {
  if (at === undefined) return now() + checkTime(delay ?? interval, 'delay');
  if (!types.isDate(at)) return checkTime(at, 'at');
  checkRange(!Number.isNaN(at.getTime()), 'at', 'a valid Date', at);
  // Date.now() rounds down and is read first, so the timer errs late, by under a millisecond.
  return at.getTime() - Date.now() + now();
}

/** Calls back at a date, and perhaps at each interval after it, while a mode that it is in runs. */
export class Timer<U = unknown> extends ItemHandle {
  constructor(callback: (timer: Timer<U>) => void, options: TimerOptions<U> = {}) {
    super();
    checkFunction(callback, 'callback');
    checkObject(options, 'options');
    warnOfUnknownOptions(options, OPTIONS, 'A Timer');
    const interval = checkDuration(options.interval ?? 0, 'interval');
    const timer = new OwnTimer<U>(currentLoop(), callback, this, firstDate(options), interval);
    timer.tolerance = checkDuration(options.tolerance ?? 0, 'tolerance');
    timer.userInfo = options.userInfo;
    bind(this, timer);
  }

  /** Makes a timer and adds it to the current loop, in the default mode unless `modes` says. */
  static schedule<U>(
    callback: (timer: Timer<U>) => void,
    options: TimerOptions<U> & { modes?: readonly string[] } = {},
  ): Timer<U> {
    const timer = new Timer(callback, options);
    const item = bindingOf<OwnTimer<U>>(timer);
    if (options.modes === undefined) item.loop.add(item, DEFAULT_MODE);
    else for (const mode of checkModes(options.modes)) item.loop.add(item, mode);
    return timer;
  }

  /** On the `performance.now()` clock. Setting it starts a repeating timer's grid afresh. */
  get nextFireTime(): number {
    const binding = bindingOf<TimerBinding>(this);
    const { ref, dateRecord } = binding;
    if (ref.item !== undefined) {
      scheduler.checkMail();
      return ref.item.date;
    }
    const isOnItsWay = dateRecord !== undefined && !ref.owner.outbox?.hasBeenRead(dateRecord);
    const { date } = ref.cell;
    if (!isOnItsWay && ref.isValid) binding.knownDate = date;
    return binding.knownDate ?? 0;
  }

  set nextFireTime(time: number) {
    const binding = bindingOf<TimerBinding>(this);
    const { ref } = binding;
    const date = checkTime(time, 'nextFireTime');
    if (ref.item !== undefined) {
      scheduler.checkMail();
      ref.item.moveTo(date);
      return;
    }
    ref.control(Kind.moveTimer, date);
    binding.knownDate = date;
    binding.dateRecord = ref.owner.outbox?.written;
  }

  get interval(): number {
    return bindingOf<TimerBinding>(this).traits;
  }

  /** Only on its own thread. */
  get tolerance(): number {
    return bindingOf<TimerBinding>(this).ref.own('Timer.tolerance').tolerance;
  }

  set tolerance(ms: number) {
    const timer = bindingOf<TimerBinding>(this).ref.own('Timer.tolerance');
    timer.tolerance = checkDuration(ms, 'tolerance');
    timer.loop.noteChange();
  }

  /** Only on its own thread. */
  get userInfo(): U {
    return bindingOf<TimerBinding>(this).ref.own('Timer.userInfo').userInfo as U;
  }
}

printAs(Timer, ['nextFireTime', 'interval', 'isValid']);
