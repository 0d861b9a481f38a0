// One place in a group, as one thread that has the group sees it: the thread that fills it now, and
// the calls that wait for the next one.
import {
  Call,
  Field,
  IS_POST,
  isAlive,
  NO_SETTINGS,
  type OwnFunction,
  ownSlot,
  type Peer,
  PLAIN_TERMS,
  peerOf,
  quote,
  type Roster,
  type Route,
  routeTo,
  type SendExtras,
  type Succession,
  scheduler,
  self,
  Target,
  Thread,
  type Tracker,
  traffic,
} from '../core.js';
import { Backlog, hasCode, type Waiting } from '../dispatch/backlog.js';
import type { Receiver } from '../dispatch/lane.js';
import type { MemberStats } from './types.js';

/** What a member needs of its group. */
export interface GroupLink {
  readonly owner: Peer;
  readonly roster: Roster;
  readonly maxQueuedBytes: number;
  /** How many calls this thread has made by key or index. */
  uses: number;
  /** Call it when calls begin or cease to wait. */
  updateWatch(): void;
  /** Blocks on a call, and on the owner tells the user of restarts. */
  block(call: Call): void;
}

interface HeldCall extends Waiting<HeldCall>, Tracker {}

export class Member implements Receiver {
  readonly index: number;
  readonly group: GroupLink;
  peer: Peer;
  lastUse = 0;
  readonly backlog: Backlog<HeldCall>;
  #isFlushing = false;

  constructor(group: GroupLink, index: number, peer: Peer) {
    this.group = group;
    this.index = index;
    this.peer = peer;
    this.backlog = new Backlog(group.maxQueuedBytes);
  }

  /** Whether a call can be sent to `peer` now, to be run or to fail there. */
  get isReady(): boolean {
    return (this.backlog.size === 0 && this.peer.slot.seemsOpen) || this.catchUp();
  }

  get isOpen(): boolean {
    return this.isReady && this.peer.isLoaded && !this.peer.isClosing;
  }

  /** Whether it is loading or about to be replaced. */
  get isComing(): boolean {
    return !this.isReady || !(this.peer.isLoaded || this.peer.isClosing);
  }

  get stats(): MemberStats {
    const { isComing, isOpen, index, peer } = this;
    const idle = this.#findThread() === 'afterRest' ? 'resting' : 'dead';
    return {
      state: isComing ? 'starting' : isOpen || !peer.hasEnded ? 'running' : idle,
      restarts: this.group.roster.restarts(index),
      queued: this.backlog.size + (peer.hasEnded ? 0 : traffic.queued(ownSlot.key, peer.slot.key)),
    };
  }

  /** Finds the thread that has the place now, and sends it what has waited. False if there is none yet. */
  catchUp(): boolean {
    const { backlog } = this;
    if (this.#isFlushing) return false;
    this.#isFlushing = true;
    try {
      for (;;) {
        if (this.#findThread() === 'prompt') return false;
        if (backlog.first === undefined) return true;
        this.#sendHeld(backlog.first);
      }
    } finally {
      this.#isFlushing = false;
    }
  }

  /** Brings `peer` up to date. If that takes no more calls, it returns what is to follow it. */
  #findThread(): Succession | undefined {
    const { roster, owner } = this.group;
    for (;;) {
      const { threadId } = roster.read(this.index);
      const thread = threadId === this.peer.id ? undefined : Thread.withId(threadId);
      if (thread !== undefined) this.peer = peerOf(thread);
      // A member that is closing would wait for its own end.
      if (!this.peer.isClosing || this.peer === self) return undefined;
      // Read again, since a reload shows that a thread will follow and only then closes this one.
      const entry = roster.read(this.index);
      if (entry.threadId === threadId) return isAlive(owner) ? entry.succession : 'none';
    }
  }

  /** Whether a send failed because the thread has just begun to close, and another will take its place. */
  hasJustLeft(peer: Peer, error: unknown): boolean {
    if (!hasCode(error, 'ERR_THREAD_EXITED') || !peer.isClosing) return false;
    return this.#findThread() === 'prompt' || this.peer !== peer;
  }

  hold(call: Call): void {
    const held: HeldCall = {
      call,
      bytes: 0,
      previous: undefined,
      next: undefined,
      stage: 'unsent',
      blocker: () => this.peer,
      didEnd: () => {
        if (this.backlog.has(held)) this.backlog.remove(held);
        this.group.updateWatch();
      },
    };
    this.backlog.accept(held);
    call.tracker = held;
    if (call.outcome !== undefined) held.didEnd(call, undefined);
    this.group.updateWatch();
  }

  #sendHeld(held: HeldCall): void {
    const { call } = held;
    const { peer } = this;
    const route = routeTo(peer, call.name);
    const isPost = (call.flags & IS_POST) !== 0;
    try {
      if (isPost) route.send(0, [], call.limits.extras, { ...PLAIN_TERMS, parcel: call.parcel });
      else call.sendTo(route);
    } catch (error) {
      if (this.hasJustLeft(peer, error)) return;
      if (isPost)
        process.emitWarning(`A post that waited for a restart is lost. ${Object(error).message}`);
      call.end('error', error, undefined);
      return;
    }
    if (this.backlog.has(held)) this.backlog.remove(held);
    call.tracker = undefined;
    if (isPost) call.end('result', undefined, undefined);
  }
}

/** One selector of whichever thread fills a place. */
export class MemberTarget extends Target {
  readonly name: string;
  readonly #member: Member;
  #route: Route;

  constructor(member: Member, name: string) {
    super();
    this.name = name;
    this.#member = member;
    this.#route = routeTo(member.peer, name);
  }

  action(): string {
    return `call ${quote(this.name)} on member ${this.#member.index} of a group`;
  }

  override obstacle(): string {
    return 'That member has yet to be restarted.';
  }

  submit(call: Call): void {
    const route = this.#findRoute();
    try {
      if (route !== undefined) return void call.sendTo(route);
    } catch (error) {
      if (!this.#mayResend(route as Route, error)) throw error;
    }
    this.#member.hold(call);
  }

  post(values: readonly unknown[], extras: SendExtras | undefined): void {
    const route = this.#findRoute();
    try {
      if (route !== undefined) return void route.post(values, extras);
    } catch (error) {
      if (!this.#member.hasJustLeft((route as Route).peer, error)) throw error;
      // It may have run, and so counts as one that the member had accepted.
      if (!this.#mayResend(route as Route, error)) return;
    }
    const call = new Call(this, values, { ...NO_SETTINGS, extras });
    call.flags = IS_POST;
    this.#member.hold(call);
  }

  override ownFunction(): OwnFunction | undefined {
    return this.#findRoute()?.ownFunction();
  }

  override block(call: Call): void {
    this.#member.group.block(call);
  }

  #findRoute(): Route | undefined {
    const member = this.#member;
    member.lastUse = ++member.group.uses;
    if (!member.isReady) {
      // On the owner, reading the mail is what restarts a member.
      scheduler.checkMail();
      if (!member.isReady) return undefined;
    }
    if (this.#route.peer !== member.peer) this.#route = routeTo(member.peer, this.name);
    return this.#route;
  }

  /** A thread that is being terminated runs on for a moment, and may yet read what it seemed to refuse. */
  #mayResend({ peer }: Route, error: unknown): boolean {
    return this.#member.hasJustLeft(peer, error) && peer.slot.get(Field.isTerminating) === 0;
  }
}
