// The owner's side of a group: it spawns the members, and replaces those that end.
import { performance } from 'node:perf_hooks';
import {
  CallSnapshot,
  notifyWatchers,
  spawn,
  type Thread,
  type ThreadExit,
  watchThread,
} from 'threadloop';
import { onCloseIfSpawned } from './ending.js';
import type { RestartEvent, Settings } from './options.js';
import { Roster } from './roster.js';

export interface Membership {
  index: number;
  size: number;
  /** How many threads have had this place before. */
  restarts: number;
}

/** Of this thread's groups that have living members. */
const rosters = new Set<Roster>();
let isWatchingOwnEnd = false;

export class Supervisor {
  readonly roster: Roster;
  readonly threads: Thread[] = [];
  readonly #settings: Settings;
  /** A replacement gets `data` as it was at the start. */
  readonly #data: CallSnapshot;
  readonly #unreported: RestartEvent[] = [];
  #living: number;

  constructor(settings: Settings) {
    const { size, spawnOptions } = settings;
    this.#settings = settings;
    this.#living = size;
    try {
      for (let index = 0; index < size; index++) {
        this.threads.push(this.#spawn({ index, size, restarts: 0 }, spawnOptions.data));
      }
      this.#data = new CallSnapshot('spawnGroup', [spawnOptions.data]);
    } catch (error) {
      for (const thread of this.threads) thread.terminate();
      throw error;
    }
    this.roster = Roster.of(this.threads.map(({ id }) => id));
    if (settings.limit === 0) this.roster.makeAllFinal();
    for (let index = 0; index < size; index++) this.#watch({ index, size, restarts: 0 }, []);
    rosters.add(this.roster);
    watchOwnEnd();
  }

  /** A restart can interrupt any wait, so the user hears of it later, where their code may run. */
  readonly reportRestarts = (): void => {
    for (let event = this.#unreported.shift(); event; event = this.#unreported.shift()) {
      try {
        this.#settings.onRestart?.(event);
      } catch (error) {
        process.nextTick(() => {
          throw error;
        });
      }
    }
  };

  #spawn(membership: Membership, data: unknown): Thread {
    const { module, spawnOptions } = this.#settings;
    const name = spawnOptions.name && `${spawnOptions.name}-${membership.index}`;
    return spawn(module, { ...spawnOptions, name, data, meta: { membership } });
  }

  /** `deaths` has the times of the place's recent deaths. */
  #watch(place: Membership, deaths: number[]): void {
    const thread = this.threads[place.index];
    thread.onExit(this.reportRestarts);
    watchThread(thread, (exit) => {
      if (exit === undefined) return;
      const time = performance.now();
      const recent = [...deaths.filter((death) => time - death < this.#settings.within), time];
      if (recent.length > this.#settings.limit || !this.#replace(place, exit, recent)) {
        this.roster.makeFinal(place.index);
        if (--this.#living === 0) rosters.delete(this.roster);
      }
      notifyWatchers();
    });
  }

  #replace(place: Membership, exit: ThreadExit, deaths: number[]): boolean {
    const { index } = place;
    const { threadId, isFinal } = this.roster.read(index);
    if (isFinal) return false;
    const next = { ...place, restarts: place.restarts + 1 };
    let thread: Thread;
    try {
      thread = this.#data.replay(([data]) => this.#spawn(next, data));
    } catch (error) {
      process.emitWarning(`Member ${index} of a group could not be restarted: ${error}`);
      return false;
    }
    if (!this.roster.replace(index, threadId, thread.id)) {
      thread.terminate();
      return false;
    }
    this.threads[index] = thread;
    this.#unreported.push({ index, exit });
    this.#watch(next, deaths);
    return true;
  }
}

/** A thread closes its children as it ends. Nobody must then wait for their replacements. */
function watchOwnEnd(): void {
  if (isWatchingOwnEnd) return;
  isWatchingOwnEnd = true;
  const stopRestarting = (): void => {
    for (const roster of rosters) roster.makeAllFinal();
    notifyWatchers();
  };
  onCloseIfSpawned(stopRestarting);
  process.on('exit', stopRestarting);
}
