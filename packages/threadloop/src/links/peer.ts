import { quote, summarize, ThreadLoopError } from '../base/errors.js';
import { IdentityMap } from '../base/identity-map.js';
import { unpackError } from '../codec/pack.js';
import { Field, Phase, type Slot } from '../shared-memory/slot.js';
import type { ThreadExit } from '../threads/exit.js';
import { mainKey, ownSlot, spawnData } from '../threads/own-slot.js';
import { counterOrigin, threadTable } from '../threads/tables.js';
import type { Inbox } from './inbox.js';
import type { Outbox } from './outbox.js';
import type { SideChannel } from './side-channel.js';

/** Enough to name a thread even after its slot has been reused. */
export type Identity = [key: number, id: number, name: string];

const known = new IdentityMap<Peer>((peer) => !peer.hasEnded);

/** The peers whose end this thread will hear of, and has not yet dealt with. */
export const watchedPeers = new Set<Peer>();

/** A call or a watcher. It is told as mail is read, and must then take itself out of the Peer. */
export interface Dependent {
  peerDidEnd(): void;
}

/** All that this thread knows of one thread, which may be itself. */
export class Peer {
  readonly slot: Slot;
  readonly id: number;
  // The link with it. Each part is made on first use, and goes when it ends.
  outbox: Outbox | undefined = undefined;
  inbox: Inbox | undefined = undefined;
  sideChannel: SideChannel | undefined = undefined;
  /** This thread's calls that it has yet to answer, by id, the oldest first. */
  readonly calls = new Map<number, Dependent>();
  lastCallId = counterOrigin;
  /** What waits for its end. */
  readonly watchers = new Set<Dependent>();
  /** How many calls, waits and callbacks here would hang if its death went unnoticed. */
  dependents = 0;
  /** When `isAlive` last looked for it. */
  probedAt = -Infinity;
  #exit: ThreadExit | undefined;
  #name: string;
  #renames = 0;
  #isLoaded = false;

  private constructor([key, id, name]: Identity) {
    this.slot = threadTable.slot(key);
    this.id = id;
    this.#name = name || `thread-${id}`;
    known.set(key, this);
  }

  static of(identity: Identity): Peer {
    return known.get(identity[0]) ?? new Peer(identity);
  }

  static withKey(key: number): Peer {
    const peer = known.get(key);
    if (peer !== undefined) return peer;
    const slot = threadTable.slot(key);
    const identity: Identity = [key, slot.get(Field.id), slot.name];
    return new Peer(slot.isCurrent ? identity : [key, -1, 'unknown']);
  }

  get name(): string {
    const renames = this.slot.get(Field.renames);
    if (renames !== this.#renames) {
      const { name } = this.slot;
      if (this.slot.isCurrent) this.#name = name || `thread-${this.id}`;
      this.#renames = renames;
    }
    return this.#name;
  }

  /** Only for the current thread. */
  rename(name: string): void {
    this.slot.rename(name);
    this.#name = name || `thread-${this.id}`;
    this.#renames++;
  }

  get identity(): Identity {
    return [this.slot.key, this.id, this.name];
  }

  get label(): string {
    return `thread ${quote(this.name)} (id ${this.id})`;
  }

  get hasEnded(): boolean {
    return this.slot.phase === Phase.ended;
  }

  /** Whether it refuses new messages: from a close or a termination on, and after it has ended. */
  get isClosing(): boolean {
    return this.slot.phase > Phase.open;
  }

  /** Whether its module has loaded, or had before it ended. */
  get isLoaded(): boolean {
    this.#isLoaded ||= this.slot.get(Field.isLoaded) === 1 && this.slot.isCurrent;
    return this.#isLoaded;
  }

  /** Once it has ended. The table remembers an exit until about a thousand more threads have started. */
  get exit(): ThreadExit {
    if (this.#exit !== undefined) return this.#exit;
    const code = this.slot.get(Field.exitCode);
    const packed = threadTable.readExitError(this.slot);
    this.#exit = { code: this.slot.isCurrent ? code : 1 };
    if (packed !== undefined) this.#exit.error = unpackError(packed);
    return this.#exit;
  }

  set exit(exit: ThreadExit) {
    this.#exit = exit;
  }

  get isWatched(): boolean {
    return watchedPeers.has(this);
  }

  /** Has this thread's bell ring when it has news or ends. */
  watch(): void {
    if (watchedPeers.has(this)) return;
    watchedPeers.add(this);
    this.slot.watchers.add(ownSlot.index);
    // If it ended before it could see the new watcher, nobody else will ring.
    if (this.hasEnded) ownSlot.bell.ringForNews();
  }

  /** `watch`, for a caller that has just looked at it, and may have missed news that came in between. */
  watchAnew(): void {
    if (this.isWatched) return;
    this.watch();
    ownSlot.bell.ringForNews();
  }

  /** Call it once the table shows that it has ended. All that it sent is read before anything fails. */
  end(): void {
    this.inbox?.close();
    this.sideChannel?.close();
    this.outbox = this.inbox = this.sideChannel = undefined;
    watchedPeers.delete(this);
    // Read now, before the table can forget it.
    this.#exit = this.exit;
    for (const call of this.calls.values()) call.peerDidEnd();
    for (const watcher of this.watchers) watcher.peerDidEnd();
  }

  /** `action` is what could not be done, as in `call "add" on thread "db" (id 1)`. */
  exitedError(action: string): ThreadLoopError {
    const start = `Cannot ${action}`;
    const advice = 'Spawn a new thread for this work.';
    if (!this.hasEnded) {
      return new ThreadLoopError('ERR_THREAD_EXITED', `${start}: it is closing. ${advice}`);
    }
    const { exit } = this;
    if (!('error' in exit)) {
      const message = `${start}: it has ended, with code ${exit.code}. ${advice}`;
      return new ThreadLoopError('ERR_THREAD_EXITED', message);
    }
    const message = `${start}: it died of ${summarize(exit.error)}. See this error's cause. ${advice}`;
    return new ThreadLoopError('ERR_THREAD_EXITED', message, { cause: exit.error });
  }
}

export const self: Peer = Peer.of([
  ownSlot.key,
  ownSlot.get(Field.id),
  spawnData?.name ?? ownSlot.name,
]);
export const main: Peer = Peer.withKey(mainKey);
export const spawner: Peer | undefined = spawnData && Peer.withKey(ownSlot.get(Field.parent));
