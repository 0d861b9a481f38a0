// A group's supervisor. It shows each change in the roster, where every thread that has the group sees it.
import {
  beginClosing,
  childOf,
  loadWait,
  ownSlot,
  type Peer,
  Roster,
  type Succession,
  summarize,
  ThreadLoopError,
  tell,
  warn,
} from '../core.js';
import { type Blame, DEFAULT_POLICY, type Place, Supervisor } from '../dispatch/supervisor.js';
import type { ThreadExit } from '../index.js';
import type { GroupSettings } from './options.js';
import type { Membership } from './types.js';

export class Owner extends Supervisor {
  readonly roster: Roster;
  readonly #settings: GroupSettings;
  /** The place that a reload is replacing, until its new thread has been started. */
  #reloading: { place: Place; peer?: Peer } | undefined;

  constructor(settings: GroupSettings) {
    super(settings, settings.policy ?? { ...DEFAULT_POLICY, retry: undefined }, settings.size);
    this.#settings = settings;
    this.roster = Roster.ofSize(settings.size);
    try {
      for (const place of this.places) this.start(place);
    } catch (error) {
      this.stop();
      for (const peer of this.threads) childOf(peer)?.terminate();
      throw error;
    }
  }

  override stop(): void {
    super.stop();
    this.roster.close();
    tell(ownSlot.watchers);
  }

  protected async replaceAll(): Promise<void> {
    for (const place of this.places) await this.#replace(place);
  }

  async #replace(place: Place): Promise<void> {
    const until = (isMet: () => boolean): Promise<void> =>
      this.until('reload a group', () => {
        if (!this.roster.isClosed) return isMet();
        throw new ThreadLoopError(
          'ERR_THREAD_EXITED',
          'Cannot reload the group: it has been closed.',
        );
      });
    // A thread that is still loading may have read the old module.
    await until(() => place.state !== 'starting');
    const reloading: { place: Place; peer?: Peer } = { place };
    this.#reloading = reloading;
    try {
      if (place.hasThread) {
        // Show that another thread will follow before this one closes, so that later calls wait for it.
        this.#show(place);
        beginClosing(place.peer as Peer);
      } else {
        // Its deaths were those of the old module.
        if (place.state === 'dead') Object.assign(place, { deaths: [], rests: 0 });
        this.refill(place);
      }
      await until(() => reloading.peer !== undefined || !place.hasThread);
    } finally {
      this.#reloading = undefined;
    }
    if (reloading.peer === undefined) throw place.exit?.error;
    await loadWait(reloading.peer).wait();
  }

  #isReloading(place: Place): boolean {
    return this.#reloading?.place === place && this.#reloading.peer === undefined;
  }

  protected metaFor(place: Place): object {
    return { membership: this.#membership(place) };
  }

  protected override dataFor(place: Place): unknown {
    const { dataFor } = this.#settings;
    return dataFor === undefined ? super.dataFor(place) : dataFor(this.#membership(place));
  }

  #membership({ index, starts }: Place): Membership {
    return { index, size: this.places.length, restarts: starts };
  }

  protected wantsThread(place: Place): boolean {
    if (this.roster.isClosed) return false;
    return this.#settings.policy !== undefined || this.#isReloading(place);
  }

  protected override blame(peer: Peer): Blame {
    const isExpected =
      this.roster.isClosed ||
      this.#settings.policy === undefined ||
      (this.#reloading?.place.peer === peer && this.#reloading.peer === undefined);
    return isExpected ? 'none' : super.blame(peer);
  }

  protected override hearsLoadError(place: Place): boolean {
    return this.#isReloading(place) || super.hearsLoadError(place);
  }

  protected didChange(place: Place): void {
    const { index, state, peer, exit } = place;
    const isNew = state === 'starting';
    if (isNew && this.#reloading !== undefined && this.#isReloading(place))
      this.#reloading.peer = peer;
    if (!this.#show(place)) {
      // Another thread has closed the group, and has not seen this member.
      if (isNew) childOf(peer as Peer)?.terminate();
      if (!this.isStopped) this.stop();
    } else if (isNew && exit !== undefined) {
      this.report(() => this.#settings.onRestart?.({ index, exit }));
    }
  }

  protected didGiveUp({ index }: Place, exit: ThreadExit): void {
    const { onGiveUp, policy } = this.#settings;
    if (onGiveUp !== undefined) this.report(() => onGiveUp({ index, exit }));
    else if (policy !== undefined) {
      const cause = 'error' in exit ? `of ${summarize(exit.error)}` : `with code ${exit.code}`;
      const future = policy.retry === undefined ? 'It stays dead' : 'It will be tried again';
      warn(
        `Member ${index} of a group has passed its limit on restarts, and last died ${cause}. ${future}.`,
      );
    }
  }

  /** False if the group has been closed. */
  #show(place: Place): boolean {
    const { index, state, peer, starts } = place;
    const isReplaced = place.hasThread && this.wantsThread(place);
    const succession: Succession = isReplaced
      ? 'prompt'
      : state === 'resting'
        ? 'afterRest'
        : 'none';
    const isShown = this.roster.write(
      index,
      { threadId: (peer as Peer).id, succession },
      starts - 1,
    );
    tell(ownSlot.watchers);
    return isShown;
  }
}
