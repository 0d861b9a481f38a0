// A group, as each of its holders has it. This file and its imports travel with it to other threads.
import { inspect } from 'node:util';
import {
  type Callable,
  type CloseOptions,
  CustomHandle,
  type Selectors,
  type Thread,
} from 'threadloop';
import { type All, allOf, callsBy } from './all.js';
import { Balancer } from './balancer.js';
import { check } from './checks.js';
import { indexOfKey } from './keys.js';
import { Member, type Owner } from './member.js';
import { MemberCalls } from './member-calls.js';
import { Roster } from './roster.js';

/** It can be sent to other threads, which then call the members directly. `S` is their module's type. */
export interface Group<S = Selectors> extends AsyncDisposable {
  readonly size: number;
  /** The member that has `key`. It is the same one on every thread, and after every restart. */
  for(key: string | number): Callable<S>;
  at(index: number): Callable<S>;
  /** Whichever member is free. A call does not wait behind a long one while another member is idle. */
  readonly any: Pick<Callable<S>, 'call' | 'callSync'>;
  /** Every member. The results come as an array, by index, and the first failure fails the call. */
  readonly all: All<S>;
  /** Stops the restarts, and closes every member as `Thread.close` does. Any holder may call it. */
  close(options?: CloseOptions): Promise<void>;
}

interface State {
  readonly owner: Thread;
  readonly memory: SharedArrayBuffer;
  readonly threads: Thread[];
}

export class GroupHandle extends CustomHandle implements Group {
  readonly any: Group['any'];
  readonly all: Group['all'];
  readonly #owner: Owner;
  readonly #members: Member[];
  readonly #calls: MemberCalls[];
  readonly #balancer: Balancer;

  constructor(state: State, onOwner?: { code: string; reportRestarts(): void }) {
    super(onOwner?.code);
    const roster = new Roster(state.memory);
    this.#owner = {
      group: this,
      thread: state.owner,
      roster,
      reportRestarts: onOwner?.reportRestarts,
    };
    this.#members = state.threads.map((thread, index) => new Member(this.#owner, index, thread));
    this.#calls = this.#members.map((member) => new MemberCalls(member));
    this.#balancer = new Balancer(this.#members);
    this.any = {
      call: callsBy((name, args) => this.#balancer.call(name, args)),
      callSync: callsBy((name, args) => this.#balancer.callSync(name, args)),
    };
    this.all = allOf(this.#members, this.#calls);
  }

  get size(): number {
    return this.#members.length;
  }

  for(key: string | number): Callable<Selectors> {
    return this.#calls[indexOfKey(key, this.#calls.length)];
  }

  at(index: number): Callable<Selectors> {
    const calls = typeof index === 'number' ? this.#calls[index] : undefined;
    if (calls === undefined) {
      check('index', index, 'number', `a whole number from 0 to ${this.size - 1}`, () => false);
    }
    return calls as MemberCalls;
  }

  async close(options: CloseOptions = {}): Promise<void> {
    check('options', options, 'object', 'an object');
    check('timeout', options.timeout ?? 0, 'number', 'a number', (ms) => !Number.isNaN(ms));
    this.#owner.roster.makeAllFinal();
    this.#balancer.flush();
    const closings = this.#members.map((member) => closeMember(member, options));
    await Promise.allSettled(closings);
    await Promise.all(closings);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  [inspect.custom](): string {
    return `Group { size: ${this.size} }`;
  }

  protected toState(): State {
    const threads = this.#members.map(({ thread }) => thread);
    return { owner: this.#owner.thread, memory: this.#owner.roster.memory, threads };
  }
}

export function revive(state: State): GroupHandle {
  return new GroupHandle(state);
}

/** A group's close has no result, so an error that ends a member meanwhile goes to stderr. */
async function closeMember(member: Member, options: CloseOptions): Promise<void> {
  const wasOpen = member.isReady && !member.thread.isClosing;
  const exit = await member.thread.close(options);
  if (!wasOpen || !('error' in exit)) return;
  process.emitWarning(`Member ${member.index} of a group failed as it closed`, {
    detail: inspect(exit.error),
  });
}
