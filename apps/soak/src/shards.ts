// The group, as main sees it: main owns it, and kills its threads within the restart budget.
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
const BUDGET = { limit: 3, within: 1000 };
/** A thread that lives this long cannot spend the budget. */
const SHORTEST_LIFE = BUDGET.within / (BUDGET.limit - 1);

export class Shards {
  readonly #group: SharedGroup['group'];
  readonly #places = Array.from({ length: SIZE }, () => ({ restarts: 0, since: 0 }));

  constructor(
    readonly ledger: Ledger,
    readonly random: Random,
  ) {
    this.#group = spawnGroup<typeof shard>(new URL('shard.js', import.meta.url), {
      name: 'shard',
      size: SIZE,
      restart: BUDGET,
      data: ledger.cells,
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

  /** Kills a random thread, unless it is too young, and waits for its replacement. */
  async killOne(): Promise<void> {
    const { ledger, random } = this;
    const index = random.below(SIZE);
    const place = this.#places[index];
    if (performance.now() - place.since < SHORTEST_LIFE) return;

    const calls = this.#group.at(index);
    const thread: Thread = (await calls.call.identify()).thread;
    ledger.count('groupKills');
    random.pick([() => thread.terminate(), calls.post.exit, calls.post.crash])();
    if (random.oneIn(2)) thread.joinSync({ timeout: STALL });
    else await thread.join();
    // A call that is made from now on has to wait for the new thread.
    ledger.count('groupDeaths');

    const next = random.oneIn(2)
      ? calls.with({ timeout: STALL }).callSync.identify()
      : await calls.call.identify();
    place.restarts++;
    place.since = performance.now();
    if (next.index !== index || next.restarts !== place.restarts) {
      reportFault(
        ledger,
        `restart ${place.restarts} of index ${index} gave the wrong thread`,
        next,
      );
    }
  }

  close(): Promise<void> {
    return this.#group.close();
  }
}
