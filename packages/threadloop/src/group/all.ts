// `group.all`: one call to each member.
import {
  applyOptions,
  Call,
  type CallSettings,
  Condition,
  callAtOnce,
  NO_SETTINGS,
  selectorProxy,
  WAYS,
} from '../core.js';
import type { CallOptions, Selectors } from '../index.js';
import { type Member, MemberTarget } from './member.js';
import type { AllMembers } from './types.js';

type Way = (targets: MemberTarget[], args: unknown[], settings: CallSettings) => unknown;

export function allOf(members: Member[], settings = NO_SETTINGS): AllMembers<Selectors> {
  const offer = <T>(way: Way): T =>
    selectorProxy((name) => {
      const targets = members.map((member) => new MemberTarget(member, name));
      return (...args: unknown[]) => way(targets, args, settings);
    });
  return {
    call: offer(callAll),
    callSync: offer(callAllSync),
    post: offer(postAll),
    with: (options: CallOptions) => allOf(members, applyOptions(settings, options)),
  };
}

const callAll: Way = (targets, args, settings) =>
  Promise.all(targets.map((target) => WAYS.call(target, settings)(...args)));

const postAll: Way = (targets, args, settings) =>
  void tryEach(targets, (target) => WAYS.post(target, settings)(...args));

/** The members work side by side. A caller that is one of them does its own part meanwhile. */
const callAllSync: Way = (targets, args, settings) => {
  const own = targets.map((target) => target.ownFunction());
  const calls = tryEach(targets, (target, index) =>
    own[index] === undefined ? new Call(target, args, settings).start(false) : undefined,
  );
  const ownResults = own.map((fn) => fn && callAtOnce(fn, args, settings));
  const findFailure = (): Call | undefined =>
    calls.find((call) => call?.isDone && call.outcome !== 'result');
  return calls.map((call, index) => {
    if (call === undefined) return ownResults[index];
    // A call that waits for a restart has no thread yet, so the wait starts again once it has one.
    while (!call.isDone && findFailure() === undefined) {
      const { name, peer } = call;
      new Condition({
        name,
        peer: call.blocker(),
        replyMode: settings.replyMode,
        action: () => call.action(),
        isMet: () => call.isDone || call.peer !== peer || findFailure() !== undefined,
      }).waitSync();
    }
    return (findFailure() ?? call).resultSync();
  });
};

/** `map`, but a member that is dead does not keep the call from the later ones. */
function tryEach<T, R>(items: T[], send: (item: T, index: number) => R): R[] {
  const errors: unknown[] = [];
  const results = items.map((item, index) => {
    try {
      return send(item, index);
    } catch (error) {
      errors.push(error);
      return undefined as R;
    }
  });
  if (errors.length > 0) throw errors[0];
  return results;
}
