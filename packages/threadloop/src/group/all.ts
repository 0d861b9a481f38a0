// `group.all`: one call to each member.
import {
  type ArgumentsOf,
  blockUntil,
  type Callable,
  type PendingCall,
  type Posts,
  type ResultOf,
  type Selectors,
  selectorProxy,
  startCall,
  Thread,
} from 'threadloop';
import type { Member } from './member.js';

export type AllCalls<S> = string extends keyof S
  ? Callable<S>['call']
  : { [K in keyof S]: (...args: ArgumentsOf<S[K]>) => Promise<ResultOf<S[K]>[]> };

export type AllSyncCalls<S> = string extends keyof S
  ? Callable<S>['callSync']
  : { [K in keyof S]: (...args: ArgumentsOf<S[K]>) => ResultOf<S[K]>[] };

export interface All<S> {
  readonly call: AllCalls<S>;
  readonly callSync: AllSyncCalls<S>;
  readonly post: Posts<S>;
}

/** A proxy whose functions give `call` their name and their arguments. */
export function callsBy<T>(call: (name: string, args: unknown[]) => unknown): T {
  return selectorProxy(
    (name) =>
      (...args: unknown[]) =>
        call(name, args),
  );
}

export function allOf(members: Member[], calls: Callable<Selectors>[]): All<Selectors> {
  return {
    call: callsBy((name, args) => Promise.all(calls.map(({ call }) => call[name](...args)))),
    callSync: callsBy((name, args) => callAllSync(members, name, args)),
    post: callsBy((name, args) => void tryEach(calls, ({ post }) => post[name](...args))),
  };
}

/** The members work side by side. A caller that is one of them does its own part meanwhile. */
function callAllSync(members: Member[], name: string, args: unknown[]): unknown[] {
  const self = Thread.current;
  const calls = tryEach(members, (member) => {
    if (!member.isReady) member.waitSync(name);
    member.reportRestarts();
    return member.thread === self ? undefined : startCall(member.thread, name, args);
  });
  const ownResult = calls.includes(undefined) ? self.callSync[name](...args) : undefined;
  const findFailure = (): PendingCall | undefined => calls.find((call) => call?.hasFailed);
  return calls.map((call, index) => {
    if (call === undefined) return ownResult;
    blockUntil(() => call.isDone || findFailure() !== undefined, { thread: members[index].thread });
    return (findFailure() ?? call).resultSync();
  });
}

/** `map`, but a member that is dead for good does not keep the call from the later ones. */
function tryEach<T, R>(items: T[], send: (item: T) => R): R[] {
  const errors: unknown[] = [];
  const results = items.map((item) => {
    try {
      return send(item);
    } catch (error) {
      errors.push(error);
      return undefined as R;
    }
  });
  if (errors.length > 0) throw errors[0];
  return results;
}
