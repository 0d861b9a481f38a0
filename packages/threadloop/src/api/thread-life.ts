// What a spawned thread does, from loading its module to its end.

import { escapeControls, quote, ThreadLoopError } from '../base/errors.js';
import { unpack } from '../codec/pack.js';
import { livingChildren } from '../lifecycle/child.js';
import { ownCleanUps } from '../lifecycle/clean-ups.js';
import {
  describeHold,
  isClosing,
  PATIENCE_MS,
  refuseMessages,
  Stage,
  showProgress,
  warnOfSlowClose,
} from '../lifecycle/closing.js';
import { closeChildren } from '../lifecycle/closing-children.js';
import { showBusy, showHold } from '../lifecycle/keep-alive.js';
import { failWith, livingWorkers } from '../lifecycle/own-exit.js';
import { namesOfUnsettled } from '../lifecycle/unsettled-handlers.js';
import { isSealed } from '../links/inbox.js';
import { self } from '../links/peer.js';
import { adoptLoaders, loadModule } from '../loading/module-loader.js';
import { currentLoop, serveInBackground } from '../messaging/current-loop.js';
import { forgetWatches } from '../messaging/handles/watches.js';
import { selectors } from '../messaging/selectors.js';
import { LiveSignal } from '../messaging/signals/live-signal.js';
import { clearTimeout, now, pause, setTimerFor, throwUncaught } from '../node/clock.js';
import type { Draining } from '../node/drain.js';
import { platform } from '../node/platform.js';
import { scheduler } from '../scheduler/scheduler.js';
import { Field } from '../shared-memory/slot.js';
import { warn } from '../threads/output.js';
import { ownSlot, type SpawnData, spawnData } from '../threads/own-slot.js';
import { tell } from '../threads/tables.js';
import { showInWorkerData } from '../threads/worker-data.js';
import { prepareForEnd } from './process-end.js';

/** How long a thread may drain, since some operations never end. */
const DRAIN_LIMIT_MS = 20_000;

/** This thread's own life. Only a spawned thread is started, but any has `data` and `closing`. */
class ThreadLife {
  #data: { value: unknown } | undefined;
  #closing: LiveSignal | undefined;
  #hasSeenClosing = false;
  #isEnding = false;
  /** The names of what the present stage of its close waits for. */
  #nameHolders: () => string[] = namesOfUnsettled;

  /** Decoded on first use, by when the module has registered its classes of errors and handles. */
  get data(): unknown {
    this.#data ??= { value: spawnData && unpack(spawnData.data) };
    return this.#data.value;
  }

  get closing(): AbortSignal {
    this.#closing ??= new LiveSignal(() => this.#abortIfClosing());
    this.#abortIfClosing();
    return this.#closing.signal;
  }

  start(): void {
    this.#live(spawnData as SpawnData).catch((error) => this.#crash(error));
  }

  /** Call it whenever `isClosing` may have changed. It runs no code of the user's. */
  noticeClosing(): void {
    if (!isClosing || this.#hasSeenClosing) return;
    this.#hasSeenClosing = true;
    this.#abortIfClosing();
    if (spawnData === undefined) return;
    platform.ensureBeforeExit();
    const warnOfDelay = (): void =>
      warnOfSlowClose(ownSlot, self.label, this.#nameHolders().filter(Boolean).map(escapeControls));
    setTimerFor(now() + PATIENCE_MS, warnOfDelay).unref();
  }

  #abortIfClosing(): void {
    if (!isClosing || this.#closing?.knownAbort) return;
    this.#closing?.abort(new ThreadLoopError('ERR_THREAD_EXITED', `${self.label} is closing.`));
  }

  async #live({ module, entry, loaders, dataKeys }: SpawnData): Promise<void> {
    showInWorkerData(dataKeys, () => this.data);
    adoptLoaders(loaders);
    if (module !== undefined) selectors.addExports(await loadModule(module));
    ownSlot.set(Field.isLoaded, 1);
    tell(ownSlot.watchers);
    if (entry === undefined) this.#serveUntilClosed();
    else await this.#runEntry(entry, module);
  }

  #serveUntilClosed(): void {
    serveInBackground(currentLoop(), () => {
      if (isSealed) this.#end();
    });
    // Show the messages that came while it loaded first. Otherwise the process could end in between.
    showBusy(true);
    showHold(ownSlot, Field.holdsProcess, 0);
  }

  async #runEntry(name: string, module: string | undefined): Promise<void> {
    const entry = selectors.find(name);
    if (entry === undefined) {
      throw new TypeError(
        `The entry ${quote(name)} is not a function that ${escapeControls(String(module))} exports`,
      );
    }
    scheduler.stayUntilClosed();
    // Once it is closing, an entry that waits for nothing that could happen is over too.
    process.once('beforeExit', () => this.#end());
    await Reflect.apply(entry.fn, entry.owner, [this.data]);
    // Async calls that a closing thread began under a blocking run can settle only now.
    if (isClosing && scheduler.unsettled > 0) this.#serveUntilClosed();
    else this.#end();
  }

  /**
   * The error is uncaught, as in a plain Worker, so that error reporters see it. If one of them
   * handles it, the thread still ends, once the reporter has sent its report.
   */
  #crash(error: unknown): void {
    failWith(error);
    if (!this.#isEnding) this.#drain().waitForNewWork();
    this.#isEnding = true;
    throwUncaught(error);
  }

  #end(): void {
    if (this.#isEnding) return;
    this.#isEnding = true;
    refuseMessages();
    this.noticeClosing();
    scheduler.runInBackground(undefined);
    showHold(ownSlot, Field.holdsProcess, 1);
    this.#finishUp().catch((error) => this.#crash(error));
  }

  /** A clean-up may still call this thread's own threads, and anything before the last step may write. */
  async #finishUp(): Promise<void> {
    // Node would end a thread whose clean-up waits for something that is not on its event loop.
    const hold = setTimerFor(Infinity, () => {});
    // The signal's listeners come before the clean-ups, and may add some.
    this.#closing?.update();
    const failure = await ownCleanUps.run((name) => {
      showProgress();
      this.#enter(Stage.cleanUps, () => [name]);
    });
    if (failure !== undefined) failWith(failure.error);
    forgetWatches();
    this.#enter(Stage.children, () => livingChildren().map(({ peer }) => peer.label));
    for (const _ of closeChildren()) await pause();
    clearTimeout(hold);
    // For the threads that it spawns from here on.
    process.on('beforeExit', prepareForEnd);
    this.#drain();
  }

  /** Node ends the thread once nothing is pending, with `beforeExit` and `exit`. */
  #drain(): Draining {
    const deadline = now() + DRAIN_LIMIT_MS;
    const tick = (): void => {
      showProgress();
      const stage = drain.isWaitingForNewWork ? Stage.listeners : Stage.operations;
      this.#enter(stage, () => drain.describe());
      if (now() < deadline) return;
      warn(
        `${self.label} gave up waiting for ${describeHold(ownSlot, drain.describe())} after ${DRAIN_LIMIT_MS / 1000} s. What it had yet to write is lost. To allow more time, await the work in onClose.`,
      );
      process.exit();
    };
    const drain = platform.startDrain({
      workers: livingWorkers,
      countWaits: () => scheduler.dependents,
      tick,
    });
    tick();
    return drain;
  }

  #enter(stage: Stage, nameHolders: () => string[]): void {
    ownSlot.set(Field.closingStage, stage);
    this.#nameHolders = nameHolders;
  }
}

export const ownLife = new ThreadLife();
