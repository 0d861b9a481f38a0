// A module that runs on this thread as if it had one of its own.
//
// It is a remote object that this thread calls through its own ring, so values, order, streams,
// timeouts and contexts are the runtime's own. What is added here is a life: data, a close, a death.
import { AsyncLocalStorage } from 'node:async_hooks';
import { types } from 'node:util';
import {
  type AsyncContext,
  beginLoading,
  Call,
  CleanUps,
  Condition,
  captureContext,
  checkType,
  checkWaitOptions,
  closeStreams,
  currentLoop,
  describeError,
  emptyContext,
  explainSoleValue,
  type Handler,
  type Message,
  NO_SETTINGS,
  ownSlot,
  Parcel,
  quote,
  Ref,
  RemoteRoutes,
  RemoteTarget,
  type Route,
  RunLoop,
  SelectorTable,
  type SendExtras,
  type StandIn,
  scheduler,
  self,
  standIns,
  summarize,
  Target,
  ThreadLoopError,
  type Tracker,
  warn,
  warnOfUnknownOptions,
} from '../core.js';
import type { CloseOptions, ThreadExit } from '../index.js';

/** The name of a call that only shows that all before it have been taken up. No selector has it. */
const BARRIER = '\0barrier';

export class InlineModule extends RemoteTarget implements StandIn, Tracker {
  readonly stage = 'unsent';
  readonly selectors = new SelectorTable();
  readonly cleanUps = new CleanUps();
  /** Besides the common modes its messages have one of their own, which a blocking call runs. */
  readonly mode: string;
  readonly extras: SendExtras;
  readonly routes: RemoteRoutes;
  readonly #parcel: Parcel;
  #data: { value: unknown } | undefined;
  /** The async context of its handlers. It has this stand-in, and no store of the test's. */
  readonly #scope: AsyncContext;
  readonly #closing = new AbortController();
  readonly #calls = new Set<Call>();
  #unsettled = 0;
  #closed: Promise<void> | undefined;
  #exit: ThreadExit | undefined;

  constructor(data: unknown) {
    super(currentLoop(), {});
    try {
      this.#parcel = new Parcel([data]);
    } catch (thrown) {
      throw explainSoleValue(thrown, 'Cannot load a module inline', 'data');
    }
    this.routes = new RemoteRoutes(Ref.local<RemoteTarget>(this), false);
    this.mode = `inline-${this.routes.ref.cell.id}`;
    this.extras = { note: { modes: ['common', this.mode] } };
    standIns.storage ??= new AsyncLocalStorage();
    const { storage } = standIns;
    this.#scope = emptyContext().runInAsyncScope(() => storage.run(this, captureContext));
  }

  /** Decoded on first use, as on a thread, by when the module has registered its classes. */
  get data(): unknown {
    this.#data ??= { value: this.#parcel.open(self).values[0] };
    return this.#data.value;
  }

  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  async load(load: () => unknown): Promise<void> {
    try {
      beginLoading(this);
      const loaded = await this.#scope.runInAsyncScope(load);
      checkType(
        Object(loaded) === loaded,
        'What load gives',
        "the module, as from () => import('./worker.js')",
        loaded,
      );
      const isNamespace = Object.prototype.toString.call(loaded) === '[object Module]';
      this.selectors.addExports(
        isNamespace ? (loaded as Record<string, unknown>) : { ...(loaded as object) },
      );
      // What `require` gives may be an instance.
      if (!isNamespace) this.selectors.add(loaded as object);
    } catch (error) {
      this.#end({ code: 1, error });
      throw error;
    } finally {
      if (standIns.loading === this) standIns.loading = undefined;
    }
  }

  // ── Calls ──

  /** Throws if it takes no more. */
  admit(target: Target, call?: Call): void {
    if (this.#closed !== undefined || this.#exit !== undefined) throw this.#exitedError(target);
    if (call === undefined) return;
    call.tracker = this;
    this.#calls.add(call);
  }

  didEnd(call: Call): void {
    this.#calls.delete(call);
    this.#wakeCloser();
  }

  override method(name: string): Handler {
    return {
      kind: 'perform',
      name,
      context: this.#scope,
      handle: (message) => this.#handle(name, message),
    };
  }

  #handle(name: string, { id, values }: Message): unknown {
    if (name === BARRIER || this.#exit !== undefined) return undefined;
    // What a post throws would end a thread. It must not end the test's own.
    const fail = (error: unknown): void => {
      if (id !== 0) throw error;
      const isHeard = this.#calls.size > 0 || this.#closed !== undefined;
      if (!isHeard)
        warn(
          `An inline module died of an error that no caller has heard:\n${describeError(error)}`,
        );
      this.#end({ code: 1, error });
    };
    try {
      const { fn, owner } = this.selectors.require(name);
      const result = Reflect.apply(fn, owner, values);
      if (!types.isPromise(result)) return result;
      this.#unsettled++;
      return result.catch(fail).finally(() => {
        this.#unsettled--;
        this.#wakeCloser();
      });
    } catch (error) {
      return fail(error);
    }
  }

  // ── Its end ──

  async close(options: CloseOptions = {}): Promise<ThreadExit> {
    checkWaitOptions(options);
    warnOfUnknownOptions(options, ['timeout'], 'close');
    this.#closed ??= this.#finishUp();
    try {
      await this.#until(() => false, options.timeout);
    } catch (error) {
      this.#end({ code: 1 });
      throw error;
    }
    return this.#exit as ThreadExit;
  }

  async dispose(): Promise<void> {
    const wasOpen = this.#exit === undefined;
    const exit = await this.close();
    if (wasOpen && 'error' in exit)
      warn(`An inline module failed as it closed:\n${describeError(exit.error)}`);
  }

  async #finishUp(): Promise<void> {
    if (this.#exit !== undefined) return;
    const barrier = this.#sendBarrier();
    // After `close` has returned, so that a listener finds new calls refused.
    await Promise.resolve();
    this.#scope.runInAsyncScope(() =>
      this.#closing.abort(
        new ThreadLoopError('ERR_THREAD_EXITED', 'The inline module is closing.'),
      ),
    );
    await barrier;
    await this.#until(() => this.#unsettled === 0);
    closeStreams(this.#scope);
    // A call that waits for a mode which is not running would never be taken up.
    await this.#until(() =>
      [...this.#calls].every((call) => call.limits.extras?.note?.modes !== this.extras.note?.modes),
    );
    if (this.#exit !== undefined) return;
    const failure = await this.#scope.runInAsyncScope(() => this.cleanUps.run());
    // What they have posted is handled before the close resolves, as a thread's last posts are.
    if (this.#exit === undefined) await this.#sendBarrier();
    this.#end(failure === undefined ? { code: 0 } : { code: 1, ...failure });
  }

  #sendBarrier(): Promise<unknown> {
    return new Call(this.routes.to(BARRIER), [], NO_SETTINGS).start(true).promise();
  }

  /** Until `isMet`, or until it has ended. */
  #until(isMet: () => boolean, timeout?: number): Promise<void> {
    const action = (): string => 'close an inline module';
    return new Condition({
      name: 'close',
      action,
      timeout,
      isMet: () => this.#exit !== undefined || isMet(),
    }).wait();
  }

  #wakeCloser(): void {
    if (this.#closed !== undefined) ownSlot.bell.wakeWord.wake();
  }

  #end(exit: ThreadExit): void {
    if (this.#exit !== undefined) return;
    // Calls that it has answered already keep their answers.
    scheduler.checkMail();
    this.#exit = exit;
    for (const call of this.#calls) call.giveUp('error', this.#exitedError(call.target));
    this.invalidate();
    this.#wakeCloser();
  }

  #exitedError(target: Target): ThreadLoopError {
    const exit = this.#exit;
    const start = `Cannot ${target.action()}`;
    if (exit === undefined || !('error' in exit)) {
      return new ThreadLoopError(
        'ERR_THREAD_EXITED',
        `${start}: it has been closed. Load it again.`,
      );
    }
    const message = `${start}: it died of ${summarize(exit.error)}. See this error's cause.`;
    return new ThreadLoopError('ERR_THREAD_EXITED', message, { cause: exit.error });
  }
}

export class InlineTarget extends Target {
  readonly name: string;
  readonly #module: InlineModule;
  readonly #route: Route;

  constructor(module: InlineModule, name: string) {
    super();
    this.name = name;
    this.#module = module;
    this.#route = Object.assign(module.routes.to(name), { action: () => this.action() });
  }

  action(): string {
    return `call ${quote(this.name)} on an inline module`;
  }

  submit(call: Call): void {
    this.#module.admit(this, call);
    call.sendTo(this.#route);
  }

  post(values: readonly unknown[], extras: SendExtras | undefined): void {
    this.#module.admit(this);
    this.#route.post(values, extras);
  }

  /** Runs the module's messages, the earlier ones first, until this call is done or none is left. */
  override block(call: Call): void {
    const { mode } = this.#module;
    while (!call.isDone && RunLoop.current.run({ mode, timeout: 0 }) !== 'finished');
    if (call.isDone) return;
    const message = `Cannot ${this.action()} and block: its answer needs the event loop, which it shares with its caller. Await the call.`;
    call.giveUp('error', new ThreadLoopError('ERR_DEADLOCK', message));
  }
}
