import { onAbort } from '../base/abort.js';
import {
  checkFlag,
  checkFunction,
  checkModes,
  checkNumber,
  checkObject,
  checkString,
  checkType,
} from '../base/checks.js';
import { ThreadLoopError } from '../base/errors.js';
import { Handle, handleHooks, toWire } from '../codec/handle.js';
import { isClosing } from '../lifecycle/closing.js';
import { main, type Peer, self } from '../links/peer.js';
import { Address } from '../links/wire.js';
import { CooperativeRun, hasNothingToRun } from '../loop/drivers.js';
import type { Loop } from '../loop/loop.js';
import { COMMON, DEFAULT_MODE } from '../loop/mode.js';
import { Run, type RunResult, type RunSettings } from '../loop/run.js';
import { currentLoop, SERVING } from '../messaging/current-loop.js';
import { type Ref, wrongThread } from '../messaging/handles/refs.js';
import { runOutsideCall } from '../messaging/nested-runs.js';
import { Kind } from '../messaging/protocol.js';
import { sendControl } from '../messaging/sending.js';
import { scheduler } from '../scheduler/scheduler.js';
import { Field } from '../shared-memory/slot.js';
import { cancelPerforms, type DelayedPerform, performAfter } from './delayed-performs.js';
import { printAs, wireOf } from './handle-base.js';
import { bindingOf, ItemHandle } from './item-handle.js';
import type { Observer } from './observer.js';
import { checkWaitOptions, warnOfUnknownOptions } from './options.js';
import type { Port } from './port.js';
import type { Source } from './source.js';
import type { Thread } from './thread.js';
import type { Timer } from './timer.js';

/** The standard modes. Any other string names a mode too. `common` is a set of modes, not one. */
export const Mode = Object.freeze({
  default: DEFAULT_MODE,
  common: COMMON,
  connectionReply: 'connectionReply',
  modalPanel: 'modalPanel',
  eventTracking: 'eventTracking',
} as const);

// biome-ignore lint/suspicious/noExplicitAny: a timer with any userInfo is an item
export type LoopItem = Source | Timer<any> | Observer | Port;

export interface RunOptions {
  /** Default: `Mode.default`. */
  mode?: string | undefined;
  /** In ms. With 0 it makes one pass and does not sleep. Default: none. */
  timeout?: number | undefined;
  /** End after the first pass that fires a source or delivers a port message. */
  returnAfterSourceHandled?: boolean | undefined;
}

const DEFAULT_ONLY = [DEFAULT_MODE];
const loops = new WeakMap<Peer, RunLoop>();

export let runLoopOf: (peer: Peer) => RunLoop;

/** A thread's run loop. Members that say "own thread" throw ERR_WRONG_THREAD on any other. */
export class RunLoop extends Handle {
  readonly #peer: Peer;

  static {
    runLoopOf = (peer) => {
      if (!loops.has(peer)) loops.set(peer, new RunLoop(peer));
      if (peer === self) currentLoop();
      return loops.get(peer) as RunLoop;
    };
  }

  private constructor(peer: Peer) {
    super();
    checkType(peer?.slot !== undefined, 'A RunLoop', 'got from RunLoop.current, not made', peer);
    this.#peer = peer;
  }

  /** This thread's loop, which is made on first use. */
  static get current(): RunLoop {
    return runLoopOf(self);
  }

  /** The main thread's loop. It runs its default mode by itself, on Node's event loop. */
  static get main(): RunLoop {
    return runLoopOf(main);
  }

  get thread(): Thread {
    // thread.ts imports this file, and so cannot be imported here.
    return handleHooks.revive(wireOf('Thread', this.#peer)) as Thread;
  }

  /** The mode of the innermost run, if there is one. */
  get currentMode(): string | undefined {
    if (this.#peer !== self) return this.#peer.hasEnded ? undefined : this.#peer.slot.mode;
    const { executing, innermost } = currentLoop();
    return (executing ?? innermost)?.mode.name;
  }

  /** Whether the innermost run is asleep. */
  get isWaiting(): boolean {
    return this.#peer.slot.get(Field.isWaiting) === 1 && !this.#peer.hasEnded;
  }

  /** Own thread. Whether a blocking run is under way, so that promises cannot settle. */
  get isBlocking(): boolean {
    return this.#own('isBlocking').innermost?.isBlocking ?? false;
  }

  /** Own thread. Every mode that has been used. */
  get modes(): readonly string[] {
    return [...this.#own('modes').modes.keys()];
  }

  /** Puts an item that was made on this loop's thread in a mode. From another thread it wakes the loop. */
  add(item: LoopItem, mode: string = DEFAULT_MODE): void {
    const ref = this.#refOf(item, mode, 'add');
    if (ref.item !== undefined) this.#own('add').add(ref.item, mode);
    else if (ref.owner !== self) ref.control(Kind.add, mode);
  }

  remove(item: LoopItem, mode: string = DEFAULT_MODE): void {
    const ref = this.#refOf(item, mode, 'remove');
    if (ref.item !== undefined) this.#own('remove').remove(ref.item, mode);
    else if (ref.owner !== self) ref.control(Kind.remove, mode);
  }

  /** Makes `mode` one of the common modes, with every item that was or will be added to `common`. */
  addCommonMode(mode: string): void {
    checkString(mode, 'mode');
    if (this.#peer === self) this.#own('addCommonMode').addCommonMode(mode);
    else sendControl(this.#peer, new Address(Kind.addCommonMode), 0, [mode]);
  }

  /** Own thread. */
  contains(item: LoopItem, mode: string = DEFAULT_MODE): boolean {
    const loop = this.#own('contains');
    const ref = refOf(item, mode);
    return ref.item !== undefined && loop.contains(ref.item, mode);
  }

  /** Own thread. The date of the mode's earliest timer, if it has one. */
  nextFireTime(mode: string = DEFAULT_MODE): number | undefined {
    checkString(mode, 'mode');
    const timers = this.#own('nextFireTime').modes.get(mode)?.timers;
    return timers === undefined || timers.size === 0 ? undefined : timers.nextDate;
  }

  /** Own thread. Makes passes until one ends the run, and blocks the thread while it sleeps. */
  run(options: RunOptions = {}): RunResult {
    const loop = this.#own('run');
    const settings = settingsOf(options);
    return resultWithoutRunning(loop, settings) ?? runOutsideCall(new Run(loop, settings, true));
  }

  /** Own thread. The same passes, while Node's timers, I/O and promises go on. An abort stops it. */
  runAsync(options: RunOptions & { signal?: AbortSignal } = {}): Promise<RunResult> {
    const loop = this.#own('runAsync');
    const settings = settingsOf(options);
    const { signal } = options;
    const result = signal?.aborted ? 'stopped' : resultWithoutRunning(loop, settings);
    if (result !== undefined) return Promise.resolve(result);
    const run = new CooperativeRun(loop, settings);
    if (signal === undefined) return run.result;
    return run.result.finally(onAbort(signal, () => run.stop()));
  }

  /** Own thread. Runs the default mode, empty or not, until it is stopped or the thread closes. */
  serve(): Promise<void> {
    return new CooperativeRun(this.#own('serve'), SERVING).result.then(() => {});
  }

  /** Ends the innermost run, if there is one. */
  stop(): void {
    if (this.#peer === self) scheduler.loop?.stop();
    else sendControl(this.#peer, new Address(Kind.stop), 0, []);
  }

  /** Ends the innermost run's sleep, or its next one in this pass, so that it makes another pass. */
  wakeUp(): void {
    if (this.#peer === self) scheduler.loop?.wakeUp();
    else this.#peer.slot.bell.ringForWakeUp();
  }

  /** Own thread. Runs `block` once, in a later pass of one of `modes`: by default, the default mode. */
  enqueue(block: () => void, options: { modes?: readonly string[] } = {}): void {
    const loop = this.#own('enqueue');
    checkFunction(block, 'block');
    loop.enqueue(block, modesOf(options, ['modes'], 'enqueue'));
  }

  /** Own thread. Calls `fn(argument)`, with `target` as `this`, after `delay` ms in one of `modes`. */
  performAfter<A>(
    delay: number,
    fn: (argument: A) => void,
    options: { target?: object; argument?: A; modes?: readonly string[] } = {},
  ): void {
    const loop = this.#own('performAfter');
    checkFunction(fn, 'fn');
    const modes = modesOf(options, ['modes', 'target', 'argument'], 'performAfter');
    const { target, argument } = options;
    performAfter(loop, checkNumber(delay, 'delay'), { fn, target, argument }, modes);
  }

  /** Own thread. Cancels each pending `performAfter` that matches all the given fields, and counts them. */
  cancelPerforms(match: DelayedPerform): number {
    this.#own('cancelPerforms');
    checkObject(match, 'match');
    return cancelPerforms(match);
  }

  [toWire](): unknown[] {
    return wireOf('RunLoop', this.#peer);
  }

  /** The loop, brought up to date with what other threads have asked of it. */
  #own(member: string): Loop {
    if (this.#peer !== self) throw wrongThread(`RunLoop.${member}`, this.#peer);
    const loop = currentLoop();
    scheduler.checkMail(loop.innermost?.mode);
    scheduler.deferred.makeChanges();
    return loop;
  }

  #refOf(item: LoopItem, mode: string, member: string): Ref {
    const ref = refOf(item, mode);
    if (ref.owner === this.#peer) return ref;
    throw foreignItem(member, item.constructor.name, ref.owner, this.#peer);
  }
}

function foreignItem(member: string, kind: string, maker: Peer, loopOwner: Peer): Error {
  return new ThreadLoopError(
    'ERR_WRONG_THREAD',
    `Cannot ${member} this ${kind}: it was made on ${maker.label}, but the loop is that of ${loopOwner.label}. Make an item on the thread that is to run it.`,
  );
}

function refOf(item: LoopItem, mode: string): Ref {
  checkType(item instanceof ItemHandle, 'item', 'a Source, Timer, Observer or Port', item);
  checkString(mode, 'mode');
  return bindingOf(item).ref;
}

function modesOf(
  options: { modes?: readonly string[] },
  known: string[],
  taker: string,
): readonly string[] {
  checkObject(options, 'options');
  warnOfUnknownOptions(options, known, taker);
  return options.modes === undefined ? DEFAULT_ONLY : checkModes(options.modes);
}

function settingsOf(options: RunOptions): RunSettings {
  checkWaitOptions(options);
  warnOfUnknownOptions(options, ['mode', 'timeout', 'returnAfterSourceHandled', 'signal'], 'A run');
  const { mode = DEFAULT_MODE, timeout, returnAfterSourceHandled } = options;
  checkString(mode, 'mode');
  checkFlag(returnAfterSourceHandled, 'returnAfterSourceHandled');
  return { mode, timeout, returnAfterSourceHandled };
}

/** A closing thread says `stopped` here too, so that a loop around its runs comes to an end. */
function resultWithoutRunning(loop: Loop, settings: RunSettings): RunResult | undefined {
  // A pass reads only as far as its own mode needs.
  if (loop.innermost !== undefined) scheduler.checkMail();
  if (!hasNothingToRun(loop, settings.mode)) return undefined;
  return isClosing ? 'stopped' : 'finished';
}

printAs(RunLoop, ['thread', 'currentMode']);
