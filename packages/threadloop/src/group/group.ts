// A group, as each thread that has it sees it. This file and its imports travel with it to other threads.
import { inspect } from 'node:util';
import {
  addCleanUp,
  beginClosing,
  type Call,
  Calls,
  Condition,
  CustomHandle,
  cached,
  checkNumber,
  checkRange,
  checkWaitOptions,
  listenForNews,
  NO_SETTINGS,
  type Peer,
  peerOf,
  Roster,
  scheduler,
  self,
  spawnData,
  ThreadLoopError,
  threadOf,
} from '../core.js';
import { closeAll } from '../dispatch/closing.js';
import type { Callable, CloseOptions, Selectors, Thread } from '../index.js';
import { allOf } from './all.js';
import { AnyDispatcher, AnyTarget } from './any.js';
import { indexOfKey } from './keys.js';
import { type GroupLink, Member, MemberTarget } from './member.js';
import type { Owner } from './owner.js';
import type { AnyMember, Group, MemberStats } from './types.js';

interface State {
  readonly owner: Thread;
  readonly memory: SharedArrayBuffer;
  readonly threads: Thread[];
  readonly maxQueuedBytes: number;
}

/** The members, and the watch that this thread keeps on them while any of its calls waits for one. */
class Members implements GroupLink {
  readonly owner: Peer;
  readonly roster: Roster;
  readonly maxQueuedBytes: number;
  readonly list: Member[];
  readonly dispatcher: AnyDispatcher;
  /** Set on the owner itself. */
  readonly supervisor: Owner | undefined;
  /** Kept from collection, or a second object for the group could overtake the calls that wait here. */
  readonly handle: object;
  uses = 0;
  #stopWatching: (() => void) | undefined;

  constructor(handle: object, state: State, supervisor: Owner | undefined) {
    this.handle = handle;
    this.owner = peerOf(state.owner);
    this.roster = new Roster(state.memory);
    this.maxQueuedBytes = state.maxQueuedBytes;
    this.supervisor = supervisor;
    this.list = state.threads.map((thread, index) => new Member(this, index, peerOf(thread)));
    this.dispatcher = new AnyDispatcher(this, this.list);
  }

  block(call: Call): void {
    try {
      call.block();
    } finally {
      this.supervisor?.flushReports();
    }
  }

  updateWatch(): void {
    const hasTasks = this.dispatcher.unfinished > 0;
    let isNeeded = false;
    for (const member of this.list) {
      // A resting member comes back too, and can then take over what waits for the others.
      if (member.backlog.size === 0 && (!hasTasks || member.isOpen)) continue;
      isNeeded = true;
      // A member announces itself that it has loaded.
      if (!member.peer.hasEnded) member.peer.watchAnew();
    }
    if (isNeeded) this.#stopWatching ??= this.#watch();
    else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  /** Resolves once `isMet`, which is asked whenever the owner has changed a member. */
  until(name: string, isMet: () => boolean): Promise<void> {
    return new Condition({ name, peer: this.owner, action: () => name, isMet }).wait();
  }

  #watch(): () => void {
    const catchUp = (): void => {
      for (const member of this.list) member.catchUp();
      this.dispatcher.dispatch();
    };
    const cancelWatch = listenForNews(this.owner, catchUp, true);
    // A thread that ends first would take its waiting posts with it.
    const sendPosts = (): Promise<void> =>
      this.until('send to a group', () => this.list.every((each) => each.backlog.size === 0));
    const cancelCleanUp = spawnData && addCleanUp(sendPosts);
    return () => {
      cancelWatch();
      cancelCleanUp?.();
    };
  }
}

export class GroupHandle extends CustomHandle implements Group {
  readonly any: Group['any'];
  readonly all: Group['all'];
  readonly #members: Members;
  readonly #calls: Callable<Selectors>[];

  constructor(state: State, onOwner?: { code: string; supervisor: Owner }) {
    super(onOwner?.code);
    this.#members = new Members(this, state, onOwner?.supervisor);
    const { list, dispatcher } = this.#members;
    this.#calls = list.map(
      (member) =>
        new Calls(
          cached((name) => new MemberTarget(member, name)),
          NO_SETTINGS,
          true,
        ),
    );
    this.any = anyOf(
      new Calls(
        cached((name) => new AnyTarget(dispatcher, name)),
        NO_SETTINGS,
        true,
      ),
    );
    this.all = allOf(list);
  }

  get size(): number {
    return this.#calls.length;
  }

  for(key: string | number): Callable<Selectors> {
    return this.#calls[indexOfKey(key, this.#calls.length)];
  }

  indexOf(key: string | number): number {
    return indexOfKey(key, this.size);
  }

  at(index: number): Callable<Selectors> {
    const calls = this.#calls[checkNumber(index, 'index')];
    if (calls === undefined)
      checkRange(false, 'index', `a whole number from 0 to ${this.size - 1}`, index);
    return calls;
  }

  async ready(): Promise<void> {
    const members = this.#members;
    const isLoaded = (member: Member): boolean => {
      if (member.isOpen) return true;
      const { isComing, peer } = member;
      if (!peer.hasEnded) peer.watchAnew();
      if (isComing || !(peer.hasEnded || members.roster.isClosed)) return false;
      if (peer.hasEnded && 'error' in peer.exit) throw peer.exit.error;
      throw peer.exitedError(`wait for member ${member.index} of a group to load`);
    };
    await members.until('wait for a group to load', () =>
      members.list.map(isLoaded).every(Boolean),
    );
  }

  stats(): MemberStats[] {
    scheduler.checkMail();
    return this.#members.list.map((member) => member.stats);
  }

  async reload(): Promise<void> {
    const { supervisor, owner } = this.#members;
    if (supervisor !== undefined) return supervisor.reload();
    throw new ThreadLoopError(
      'ERR_WRONG_THREAD',
      `Cannot reload the group from ${self.label}: only its owner, ${owner.label}, can. Call the owner, and have it do so.`,
    );
  }

  async close(options: CloseOptions = {}): Promise<void> {
    checkWaitOptions(options);
    const { list, roster, dispatcher, supervisor } = this.#members;
    roster.close();
    supervisor?.stop();
    for (const member of list) member.catchUp();
    dispatcher.flush();
    // Members that each waited here for the others to end would wait for ever.
    const own = list.find(({ peer }) => peer === self);
    if (own !== undefined) roster.markCloser(own.index);
    const awaited = list.filter(({ index }) => own === undefined || !roster.isCloser(index));
    const closing = closeAll(
      awaited.map(({ peer }) => peer),
      options,
    );
    for (const { peer } of list) beginClosing(peer);
    await closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  [inspect.custom](): string {
    return `Group { size: ${this.size} }`;
  }

  protected toState(): State {
    const { owner, roster, list, maxQueuedBytes } = this.#members;
    const threads = list.map(({ peer }) => threadOf(peer));
    return { owner: threadOf(owner), memory: roster.memory, threads, maxQueuedBytes };
  }
}

function anyOf(calls: Callable<Selectors>): AnyMember<Selectors> {
  return {
    call: calls.call,
    callSync: calls.callSync,
    with: (options) => anyOf(calls.with(options)),
  };
}

export function revive(state: State): GroupHandle {
  return new GroupHandle(state);
}
