// The owner's side of a group or a pool: it starts threads, hears of their ends, and replaces them.
//
//   empty ──► starting ──► running ──► (its thread ends) ──► starting, or empty if none is wanted
//                                             │ one death too many
//                                             └──► resting ──► starting        or dead, with no retry
//
// It acts as mail is read, and so also while its thread is blocked. Users hear later, at a safe point.
import {
  beginClosing,
  Condition,
  countListener,
  Deadline,
  explainSoleValue,
  Field,
  inPresentContext,
  listenForNews,
  now,
  onForgetWatches,
  ownSlot,
  Parcel,
  type Peer,
  peerOf,
  scheduler,
  self,
  spawn,
  throwUncaught,
} from '../core.js';
import type { ThreadExit } from '../index.js';
import type { ThreadSettings } from './options.js';

const LONGEST_REST_MS = 5000;

export interface RestartPolicy {
  /** A place may have `limit` deaths in any `within` ms. After the next it rests for `retry`, or stays dead. */
  readonly limit: number;
  readonly within: number;
  readonly retry: number | undefined;
}

export const DEFAULT_POLICY = { limit: 3, within: 5000, retry: 100 } as const;

/** A position that one thread after another fills. */
export class Place {
  readonly index: number;
  state: 'empty' | 'starting' | 'running' | 'resting' | 'dead' = 'empty';
  /** Its thread. After that has ended, it stays until the next. */
  peer: Peer | undefined = undefined;
  /** A thread that has been started to take over. */
  successor: Peer | undefined = undefined;
  /** How many threads it has had. */
  starts = 0;
  startedAt = 0;
  /** How the latest thread ended, or why the latest could not be started. */
  exit: ThreadExit | undefined = undefined;
  /** The times of its recent deaths, and how many times in a row it has rested. */
  deaths: number[] = [];
  rests = 0;
  rest: Deadline | undefined = undefined;

  constructor(index: number) {
    this.index = index;
  }

  get hasThread(): boolean {
    return this.state === 'starting' || this.state === 'running';
  }
}

/** How much a thread's end counts against its place: not at all, as one death, or as one too many. */
export type Blame = 'none' | 'death' | 'fatal';

export abstract class Supervisor {
  readonly places: Place[];
  /** Every thread of its own that has yet to end, with or without a place. */
  readonly threads = new Set<Peer>();
  /** How many places are in each state. */
  protected readonly counts = { empty: 0, starting: 0, running: 0, resting: 0, dead: 0 };
  /** Once set, it starts no more threads. */
  protected isStopped = false;
  readonly #settings: ThreadSettings;
  readonly #policy: RestartPolicy;
  /** Each thread gets `data` as it was at the start. */
  readonly #data: Parcel;
  readonly #reports: (() => void)[] = [];
  readonly #stopWatchingOwnEnd: () => void;
  #isFlushDeferred = false;
  #conditions = 0;
  #lastReload: Promise<unknown> = Promise.resolve();

  constructor(settings: ThreadSettings, policy: RestartPolicy, size: number) {
    this.#settings = settings;
    this.#policy = policy;
    this.places = Array.from({ length: size }, (_, index) => new Place(index));
    this.counts.empty = size;
    try {
      this.#data = new Parcel([settings.spawnOptions.data]);
    } catch (thrown) {
      throw explainSoleValue(thrown, 'Cannot spawn a thread', 'data');
    }
    if (this.#data.hasTransfers) {
      throw new TypeError('data cannot be moved with transfer(): each thread needs its own copy');
    }
    // A thread closes its children as it ends. Nobody must then wait for their replacements.
    this.#stopWatchingOwnEnd = onForgetWatches(() => this.stop());
  }

  protected abstract metaFor(place: Place): object;
  protected abstract wantsThread(place: Place): boolean;
  /** Called after each change of a place's state. */
  protected abstract didChange(place: Place): void;
  /** Called when a place has had one death too many, and not again until it has recovered. */
  protected abstract didGiveUp(place: Place, exit: ThreadExit): void;

  protected dataFor(_place: Place): unknown {
    return this.#data.open(self).values[0];
  }

  protected blame(peer: Peer): Blame {
    return peer.slot.get(Field.isClosedAsPlanned) === 1 ? 'none' : 'death';
  }

  /** Whether an error that a new thread dies of as it loads is this object's to pass on, and not for stderr. */
  protected hearsLoadError(place: Place): boolean {
    return place.rests > 0;
  }

  /** Called for each of its threads, after the calls to it have failed. */
  protected didEnd(_peer: Peer): void {}

  /** Replaces every thread with one that loads the module afresh. */
  protected abstract replaceAll(): Promise<void>;

  /** Each waits for the one before it. */
  reload(): Promise<void> {
    const reload = this.#lastReload.then(() => this.replaceAll());
    this.#lastReload = reload.catch(() => {});
    return reload;
  }

  stop(): void {
    this.isStopped = true;
    this.#stopWatchingOwnEnd();
    for (const place of this.places) place.rest?.clear();
    this.wakeConditions();
  }

  // ── Threads ──

  /** Starts a thread for `place`, which it does not have yet. Throws what `spawn` or `dataFor` does. */
  protected launch(place: Place): Peer {
    const { module, spawnOptions } = this.#settings;
    const name = spawnOptions.name && `${spawnOptions.name}-${place.index}`;
    const options = { ...spawnOptions, name, data: this.dataFor(place), meta: this.metaFor(place) };
    const peer = peerOf(spawn(module, options));
    let isListening = this.hearsLoadError(place);
    if (isListening) countListener(peer, 1);
    this.threads.add(peer);
    const hear = (exit: ThreadExit | undefined): void => {
      if (isListening && peer.isLoaded) {
        isListening = false;
        countListener(peer, -1);
      }
      if (exit !== undefined) {
        this.threads.delete(peer);
        this.didEnd(peer);
      }
      if (place.peer !== peer || !place.hasThread) return;
      if (exit !== undefined) this.#didLose(place, exit, this.blame(peer));
      else if (place.state === 'starting' && peer.isLoaded) this.#enter(place, 'running');
    };
    listenForNews(peer, hear, false);
    return peer;
  }

  /** Gives a place that has no thread one. Throws what `launch` does. */
  protected start(place: Place): void {
    const { successor } = place;
    place.successor = undefined;
    place.rest?.clear();
    place.peer = successor !== undefined && !successor.hasEnded ? successor : this.launch(place);
    place.starts++;
    place.startedAt = now();
    this.#enter(place, place.peer === successor ? 'running' : 'starting');
  }

  /** The same, if one is wanted. A thread that cannot be started is one death too many. */
  protected refill(place: Place): void {
    this.#count(place, 'empty');
    try {
      const isWanted = place.successor !== undefined || this.wantsThread(place);
      if (isWanted && !this.isStopped) this.start(place);
      else this.#enter(place, 'empty');
    } catch (error) {
      this.#giveUp(place, { code: 1, error });
    }
  }

  /** Closes a place's thread, unless that is ending already, and refills the place without waiting. */
  protected release(place: Place): void {
    beginClosing(place.peer as Peer);
    if (now() - place.startedAt >= this.#policy.within) place.rests = 0;
    this.refill(place);
  }

  #didLose(place: Place, exit: ThreadExit, blame: Blame): void {
    const { limit, within } = this.#policy;
    const time = now();
    place.exit = exit;
    if (time - place.startedAt >= within && blame !== 'fatal') place.rests = 0;
    if (blame !== 'none' && !this.isStopped && place.successor === undefined) {
      place.deaths = [...place.deaths.filter((death) => time - death < within), time];
      if (blame === 'fatal' || place.rests > 0 || place.deaths.length > limit) {
        this.#giveUp(place, exit);
        return;
      }
    }
    this.refill(place);
  }

  #giveUp(place: Place, exit: ThreadExit): void {
    const { retry } = this.#policy;
    place.exit = exit;
    if (place.rests++ === 0) this.didGiveUp(place, exit);
    if (retry !== undefined) {
      const rest = Math.min(
        Math.max(retry, 1) * 2 ** (place.rests - 1),
        Math.max(retry, LONGEST_REST_MS),
      );
      place.rest ??= new Deadline(() => this.refill(place));
      place.rest.set(now() + rest);
    }
    this.#enter(place, retry === undefined ? 'dead' : 'resting');
  }

  #enter(place: Place, state: Place['state']): void {
    this.#count(place, state);
    this.didChange(place);
    this.wakeConditions();
  }

  #count(place: Place, state: Place['state']): void {
    this.counts[place.state]--;
    this.counts[state]++;
    place.state = state;
  }

  // ── Users ──

  /** Has a callback of the user's called at the next safe point, in the context in which this was made. */
  report(callback: () => void): void {
    this.#reports.push(callback);
    if (this.#isFlushDeferred) return;
    this.#isFlushDeferred = true;
    scheduler.deferred.addCallback(() => {
      this.#isFlushDeferred = false;
      this.flushReports();
    });
    scheduler.wake();
  }

  /** A caller that blocks may never come to another safe point, and so calls this itself. */
  readonly flushReports = (): void => {
    if (this.#reports.length > 0) this.#callReports();
  };

  readonly #callReports = inPresentContext((): void => {
    for (const callback of this.#reports.splice(0)) {
      try {
        callback();
      } catch (error) {
        throwUncaught(error);
      }
    }
  });

  /** Waits for `isMet`, which is asked after each change of a place and each `wakeConditions`. */
  async until(name: string, isMet: () => boolean, timeout?: number): Promise<void> {
    this.#conditions++;
    try {
      await new Condition({ name, action: () => name, isMet, timeout }).wait();
    } finally {
      this.#conditions--;
    }
  }

  wakeConditions(): void {
    if (this.#conditions > 0) ownSlot.bell.wakeWord.wake();
  }
}
