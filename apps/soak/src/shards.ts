// The group, as main sees it: main owns it, ends and reloads its threads, and causes outages.
import { setTimeout as delay } from 'node:timers/promises';
import type { Thread } from 'threadloop';
import { type Group, spawnGroup } from 'threadloop/group';
import { reportFault } from './faults.js';
import { type Ledger, STALL } from './ledger.js';
import type { Random } from './random.js';
import type * as shard from './shard.js';

/** What each of the eight threads is given. */
export interface SharedGroup {
  group: Group<typeof shard>;
  /** Some keys, each with the index that main found it at. */
  keys: [key: string | number, index: number][];
}

const SIZE = 3;
const KEYS = 16;
const LONGEST_PAUSE = 400;
const RESTART = { limit: 2, within: 3000, retry: 20 };
/** Threads that live this long cannot pass the limit. */
const SHORTEST_LIFE = RESTART.within / RESTART.limit;
/** With the kill that begins it, an outage passes the limit, unless loading is very slow. */
const FAILED_LOADS = RESTART.limit + 1;

/** What main expects of the member at one index. */
interface Place {
  restarts: number;
  /** Until then, a death could pass the limit. */
  sparedUntil: number;
  /** Since an outage, none of its threads has lived for `within`, so one death would make it rest. */
  isOnProbation: boolean;
  loadsToFail: number;
  isOut: boolean;
}

export class Shards {
  readonly #group: SharedGroup['group'];
  readonly #places: Place[] = Array.from({ length: SIZE }, () => ({
    restarts: 0,
    sparedUntil: 0,
    isOnProbation: false,
    loadsToFail: 0,
    isOut: false,
  }));

  constructor(
    readonly ledger: Ledger,
    readonly random: Random,
  ) {
    this.#group = spawnGroup<typeof shard>(new URL('shard.js', import.meta.url), {
      name: 'shard',
      size: SIZE,
      restart: RESTART,
      dataFor: ({ index }): shard.ShardData => {
        const place = this.#places[index];
        const failsToLoad = place.loadsToFail > 0;
        if (failsToLoad) place.loadsToFail--;
        return { cells: ledger.cells, failsToLoad };
      },
      onGiveUp: (event) => {
        if (this.#places[event.index].isOut) ledger.count('groupRests');
        else reportFault(ledger, 'the group gave up a member that was within its limit', event);
      },
      resourceLimits: { maxOldGenerationSizeMb: 64, maxYoungGenerationSizeMb: 8 },
    });
  }

  async share(): Promise<SharedGroup> {
    const keys: SharedGroup['keys'] = [];
    for (let n = 0; n < KEYS; n++) {
      const key = n % 2 === 0 ? n : `key ${n}`;
      keys.push([key, (await this.#group.for(key).call.identify()).index]);
    }
    return { group: this.#group, keys };
  }

  /** Does one thing to the group, and waits until it is whole again. */
  async disturb(): Promise<void> {
    const { random } = this;
    await delay(random.below(LONGEST_PAUSE));
    for (const place of this.#places) {
      if (performance.now() >= place.sparedUntil) place.isOnProbation = false;
    }
    const index = random.below(SIZE);
    if (random.oneIn(20)) return this.#reload();
    // A close does not count against the limit, so it may come at any time.
    if (random.oneIn(5)) return this.#close(index);
    if (performance.now() < this.#places[index].sparedUntil) return;
    return random.oneIn(8) ? this.#causeOutage(index) : this.#kill(index);
  }

  close(): Promise<void> {
    return this.#group.close();
  }

  /** It counts no kill, so any call that fails meanwhile is a fault. */
  async #reload(): Promise<void> {
    await this.#group.reload();
    this.ledger.count('groupReloads');
    for (let index = 0; index < SIZE; index++) await this.#expectRestarts(index, 1);
  }

  async #close(index: number): Promise<void> {
    await this.#end(index, (thread) => thread.close());
    this.ledger.count('groupCloses');
    this.ledger.count('groupDeaths');
    await this.#expectRestarts(index, 1);
  }

  async #kill(index: number): Promise<void> {
    const { post } = this.#group.at(index);
    const kills = [(thread: Thread) => thread.terminate(), () => post.exit(), () => post.crash()];
    await this.#end(index, this.random.pick<(thread: Thread) => unknown>(kills));
    // A call that is made from now on has to wait for the new thread.
    this.ledger.count('groupDeaths');
    await this.#expectRestarts(index, 1);
    this.#places[index].sparedUntil = performance.now() + SHORTEST_LIFE;
  }

  /** The member's next threads fail to load. Calls may fail while it rests, but it must heal by itself. */
  async #causeOutage(index: number): Promise<void> {
    const place = Object.assign(this.#places[index], { loadsToFail: FAILED_LOADS, isOut: true });
    await this.#end(index, (thread) => thread.terminate());
    while (place.loadsToFail > 0 || this.#group.stats()[index].state !== 'running') await delay(10);
    place.isOut = false;
    place.isOnProbation = true;
    this.ledger.count('groupOutages');
    this.ledger.count('groupDeaths');
    await this.#expectRestarts(index, FAILED_LOADS + 1);
  }

  async #end(index: number, end: (thread: Thread) => unknown): Promise<void> {
    const thread: Thread = (await this.#group.at(index).call.identify()).thread;
    this.ledger.count('groupKills');
    end(thread);
    if (this.random.oneIn(2)) thread.joinSync({ timeout: STALL });
    else await thread.join();
  }

  async #expectRestarts(index: number, more: number): Promise<void> {
    const calls = this.#group.at(index);
    const next = this.random.oneIn(2)
      ? calls.with({ timeout: STALL }).callSync.identify()
      : await calls.call.identify();
    const place = this.#places[index];
    place.restarts += more;
    if (place.isOnProbation) place.sparedUntil = performance.now() + RESTART.within;
    const { restarts } = place;
    const stats = this.#group.stats()[index];
    if (next.index === index && next.restarts === restarts && stats.restarts === restarts) return;
    const fault = `restart ${restarts} of index ${index} gave the wrong thread`;
    reportFault(this.ledger, fault, { next, stats });
  }
}
