import { AsyncLocalStorage } from 'node:async_hooks';
import * as threadloop from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as gates from '../support/gates.js';
import { outputOf } from '../support/programs.js';
import {
  beginToEnd,
  crash,
  EXITED,
  fixture,
  occupy,
  on,
  startGroup,
  startHolder,
} from './harness.js';

const { propagate, RunLoop } = threadloop;
const { blockUntilOpen, makeGate, timesOpened, until } = gates;

describe('a member that dies', () => {
  test('is replaced alone, with a fresh module, and what it had accepted is not sent again', async () => {
    const [events, runs] = [[], makeGate()];
    const group = startGroup({ onRestart: (event) => events.push(event) });
    await group.all.call.note('before');
    const release = await occupy(group.at(1));
    const accepted = [group.at(1).call.exit(7), group.at(1).call.count(runs)];
    release();
    for (const { reason } of await Promise.allSettled(accepted))
      expect(reason).toMatchObject(EXITED);
    expect(await group.all.call.readNotes()).toEqual([[['before', undefined]], []]);
    expect(timesOpened(runs)).toBe(0);
    expect(events).toEqual([{ index: 1, exit: { code: 7 } }]);
  });

  test('is replaced after it is terminated', async () => {
    const member = startGroup({ size: 1 }).at(0);
    await (await member.call.thread()).terminate();
    expect(await member.call.place()).toMatchObject({ restarts: 1 });
  });
});

describe('calls that are made before the replacement', () => {
  /** It calls `ready` once all but the last call have been made. */
  async function callEveryWay({ request, transfer }, group, ready, { open }) {
    const member = group.at(0);
    const value = { n: 1 };
    const bytes = new Uint8Array([9]);
    request.run('a', () => member.post.note(value));
    value.n = 2;
    const call = request.run('b', () => member.with({ timeout: 30_000 }).call.note(value));
    value.n = 3;
    const stream = member.stream.noteAndCount(value);
    member.post.note(transfer(bytes, [bytes.buffer]));
    const lengthAfterPost = bytes.length;
    value.n = 4;
    open(ready);
    const notes = request.run('c', () => member.callSync.readNotes());
    const items = [];
    for await (const item of stream) items.push(item);
    return { notes, items, count: await call, lengthAfterPost };
  }
  const expected = {
    notes: [
      [{ n: 1 }, 'a'],
      [{ n: 2 }, 'b'],
      [{ n: 3 }, undefined],
      [new Uint8Array([9]), undefined],
    ],
    items: [1, 2, 3],
    count: 2,
    lengthAfterPost: 0,
  };

  test('wait in order on the owner, with their arguments and contexts', async () => {
    const request = new AsyncLocalStorage();
    onTestFinished(propagate('request', request));
    const group = startGroup();
    const release = await beginToEnd(group.at(0));
    const kit = { ...threadloop, request };
    expect(await callEveryWay(kit, group, undefined, { open: release })).toEqual(expected);
  });

  test('wait on another holder, while the owner is too busy to restart anything', async () => {
    const [group, holder, ready] = [startGroup(), startHolder(), makeGate()];
    const afterCrash = `async (kit, group, ready) => {
      await group.at(0).call.crash().catch(() => {});
      return (${callEveryWay})(kit, group, ready, kit);
    }`;
    await Promise.all([group.all.call.index(), on(holder, () => {})]);
    const outcome = on(holder, afterCrash, group, ready);
    blockUntilOpen(ready);
    expect(await outcome).toEqual(expected);
  });

  test('can time out, be aborted or be refused, and then never run', async () => {
    const member = startGroup().at(0);
    const release = await beginToEnd(member);
    const unsent = { code: 'ERR_TIMEOUT', stage: 'unsent' };
    const hasty = member.with({ timeout: 2 });
    await expect(hasty.call.note(1)).rejects.toMatchObject(unsent);
    await expect(async () => hasty.callSync.note(2)).rejects.toMatchObject(unsent);
    await expect(hasty.stream.noteAndCount(3).next()).rejects.toMatchObject(unsent);
    const controller = new AbortController();
    const aborted = member.with({ signal: controller.signal }).call.note(4);
    controller.abort('enough');
    await expect(aborted).rejects.toBe('enough');
    await member.stream.noteAndCount(5).return();
    await expect(member.call.note(() => {})).rejects.toMatchObject({ code: 'ERR_NOT_CLONEABLE' });
    release();
    expect(await member.call.readNotes()).toEqual([]);
  });

  test('keep a signal among their arguments alive', async () => {
    const member = startGroup().at(0);
    const release = await beginToEnd(member);
    const [controller, entered] = [new AbortController(), makeGate()];
    const listen = ({ open }, signal, entered) =>
      new Promise((resolve) => {
        signal.onabort = () => resolve(signal.reason);
        open(entered);
      });
    const reason = on(member, listen, controller.signal, entered);
    release();
    await gates.untilOpen(entered);
    controller.abort('enough');
    expect(await reason).toBe('enough');
  });

  test('outlast the close of the holder that posted them', async () => {
    const [group, holder] = [startGroup(), startHolder()];
    const release = await beginToEnd(group.at(0));
    await on(holder, (_, group) => group.at(0).post.note('last'), group);
    const closed = holder.close();
    release();
    await closed;
    await until(() => group.at(0).callSync.readNotes().length > 0);
    expect(await group.at(0).call.readNotes()).toEqual([['last', undefined]]);
  });
});

describe('an owner that is blocked', () => {
  const crashAndCall = String(({ Thread }, group) => {
    try {
      group.at(0).callSync.crash();
    } catch {}
    const { restarts } = group.at(0).callSync.place();
    Thread.main.runLoop.stop();
    return [restarts];
  });

  test('restarts in callSync', () => {
    expect(startHolder().callSync.run(crashAndCall, startGroup())).toEqual([1]);
  });

  test('restarts in streamSync', () => {
    expect([...startHolder().streamSync.run(crashAndCall, startGroup())]).toEqual([1]);
  });

  test('restarts in joinSync', async () => {
    const holder = startHolder();
    const result = on(holder, crashAndCall, startGroup());
    holder.close();
    holder.joinSync();
    expect(await result).toEqual([1]);
  });

  test('restarts in a run', async () => {
    const timer = new threadloop.Timer(() => {}, { delay: gates.PATIENCE });
    onTestFinished(() => timer.invalidate());
    RunLoop.current.add(timer, 'private');
    const result = on(startHolder(), crashAndCall, startGroup());
    expect(RunLoop.current.run({ mode: 'private' })).toBe('stopped');
    expect(await result).toEqual([1]);
  });

  test('restarts in its own calls to the group, and hears of it', () => {
    const events = [];
    const group = startGroup({ size: 1, onRestart: ({ exit }) => events.push(exit.error.message) });
    for (const callable of [group.at(0), group.any, group.all]) {
      expect(() => callable.callSync.crash('again')).toThrow(/again/);
    }
    expect(group.for('key').callSync.place().restarts).toBe(3);
    expect(events).toEqual(['again', 'again', 'again']);
  });
});

describe('the budget', () => {
  test('is spent by deaths while loading, and calls then fail with the last cause', async () => {
    const loads = makeGate();
    const group = startGroup({ size: 1, restart: {}, data: { loads, failsToLoad: true } });
    const last = { ...EXITED, cause: { message: 'load 3 failed' } };
    await expect(group.any.call.index()).rejects.toMatchObject(last);
    await expect(group.at(0).call.index()).rejects.toMatchObject(last);
    expect(() => group.at(0).post.index()).toThrow(/load 3 failed/);
    expect(timesOpened(loads)).toBe(4);
  });

  test('belongs to one member, and a holder that missed the deaths gets the last cause', async () => {
    const group = startGroup({ restart: { limit: 1, within: Infinity } });
    const holder = startHolder({ data: group });
    await crash(group.at(0), 'first');
    await crash(group.at(0), 'second');
    await crash(group.at(1), 'other');
    const failure = on(holder, ({ Thread }) => Thread.current.data.at(0).call.index());
    await expect(failure).rejects.toMatchObject({ ...EXITED, cause: { message: 'second' } });
    expect(await group.any.call.index()).toBe(1);
    expect(() => group.all.post.note('all')).toThrow(/second/);
    expect(await group.at(1).call.readNotes()).toHaveLength(1);
  });

  test('forgets deaths that are older than `within`', async () => {
    const member = startGroup({ size: 1, restart: { limit: 1, within: 1 } }).at(0);
    for (let deaths = 0; deaths < 3; deaths++) await crash(member);
    expect(await member.call.place()).toMatchObject({ restarts: 3 });
  });

  test('is nothing with `restart: false`', async () => {
    const member = startGroup({ size: 1, restart: false }).at(0);
    await crash(member, 'once');
    await expect(member.call.index()).rejects.toMatchObject({ cause: { message: 'once' } });
  });
});

describe('ending', () => {
  test('a close finishes accepted work, refuses more, and restarts nothing', async () => {
    const [loads, events] = [makeGate(), []];
    const group = startGroup({ data: { loads }, onRestart: (event) => events.push(event) });
    const releases = [await occupy(group.at(0)), await occupy(group.at(1))];
    const calls = Promise.allSettled([group.at(0).call.exit(3), group.at(1).call.index()]);
    const closed = group.close();
    await expect(group.at(1).call.index()).rejects.toMatchObject(EXITED);
    await expect(group.any.call.index()).rejects.toMatchObject(EXITED);
    for (const release of releases) release();
    expect(await closed).toBeUndefined();
    expect(await calls).toMatchObject([{ reason: EXITED }, { value: 1 }]);
    expect([timesOpened(loads), events]).toEqual([2, []]);
  });

  test('a close by another holder fails the calls that wait for a restart', async () => {
    const group = startGroup();
    const threads = await group.all.call.thread();
    const release = await beginToEnd(group.at(0));
    const waiting = expect(group.at(0).call.index()).rejects.toMatchObject(EXITED);
    const closed = on(startHolder(), (_, group) => group[Symbol.asyncDispose](), group);
    await until(() => threads[1].isClosing);
    release();
    await Promise.all([waiting, closed]);
    expect(threads.map(({ isAlive }) => isAlive)).toEqual([false, false]);
  });

  test('a close that times out terminates the members', async () => {
    const group = startGroup({ size: 1 });
    const thread = await group.at(0).call.thread();
    await occupy(group.at(0));
    await expect(group.close({ timeout: 1 })).rejects.toMatchObject({ code: 'ERR_TIMEOUT' });
    expect(thread.isAlive).toBe(false);
  });

  test.each(['close', 'terminate'])("the owner's %s ends the group", async (end) => {
    const owner = threadloop.spawn(fixture('member.js'));
    const group = await on(owner, ({ spawnGroup, moduleUrl }) =>
      spawnGroup(moduleUrl, { size: 1 }),
    );
    await crash(group.at(0));
    const thread = await group.at(0).call.thread();
    await owner[end]();
    await thread.join();
    await expect(group.at(0).call.index()).rejects.toMatchObject(EXITED);
    await expect(async () => group.any.callSync.index()).rejects.toMatchObject(EXITED);
  });

  test('a call that waits for a restart fails if the owner is killed', async () => {
    const owner = threadloop.spawn(fixture('member.js'));
    const group = await on(owner, ({ spawnGroup, moduleUrl }) =>
      spawnGroup(moduleUrl, { size: 1 }),
    );
    await group.at(0).call.index();
    await occupy(owner);
    await crash(group.at(0));
    const waiting = expect(group.at(0).call.index()).rejects.toMatchObject(EXITED);
    await owner.terminate();
    await waiting;
  });

  test('an idle group lets the process end, and its members clean up', async () => {
    const lines = (await outputOf(fixture('idle.js'))).trim().split('\n');
    expect(lines.sort()).toEqual(['closed 0', 'closed 1', 'restarted 1']);
  });
});
