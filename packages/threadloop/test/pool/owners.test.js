// A pool's work goes on while its owner is blocked, and any thread can be that owner.
import { RunLoop, spawn, Timer } from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { blockUntilOpen, makeGate, open, PATIENCE, timesOpened, until } from '../support/gates.js';
import { EXITED, outcomeOf, startPool, WORKER } from './harness.js';

function startThread() {
  const thread = spawn(WORKER);
  onTestFinished(() => thread.terminate());
  return thread;
}

describe('an owner that is blocked', () => {
  const awaitGate = String(({ blockUntilOpen, Thread }, gate) => {
    blockUntilOpen(gate);
    Thread.main.runLoop.stop();
    return [];
  });

  /** Each blocks, on something other than the pool, until `gate` opens. */
  const waits = {
    callSync: (gate) => startThread().callSync.run(awaitGate, gate),
    streamSync: (gate) => [...startThread().streamSync.run(awaitGate, gate)],
    joinSync(gate) {
      const thread = startThread();
      thread.post.run(awaitGate, gate);
      thread.close();
      thread.joinSync();
    },
    'a run'(gate) {
      const timer = new Timer(() => {}, { delay: PATIENCE });
      onTestFinished(() => timer.invalidate());
      RunLoop.current.add(timer, 'private');
      startThread().post.run(awaitGate, gate);
      RunLoop.current.run({ mode: 'private' });
    },
  };

  test.each(Object.keys(waits))(
    'starts, kills, replaces and recycles threads in %s',
    async (way) => {
      const done = makeGate();
      const pool = startPool({ min: 0, runTimeout: 1000, killAfter: 10, recycle: { tasks: 1 } });
      const { call } = pool;
      const calls = [
        call.hold(makeGate(), makeGate()),
        call.exit(1),
        call.echo(1),
        call.count(done),
      ];
      const outcomes = Promise.all(calls.map(outcomeOf));
      waits[way](done);
      expect(timesOpened(done)).toBe(1);
      expect(await outcomes).toMatchObject([{ code: 'ERR_TIMEOUT' }, EXITED, 1, 1]);
    },
  );

  test('on the pool itself sees it time out, kill and grow', () => {
    const pool = startPool({ max: 2, killAfter: 0 });
    const [first, entered] = [pool.callSync.id(), makeGate()];
    expect(() => pool.with({ timeout: 500 }).callSync.hold(entered, makeGate())).toThrow(/running/);
    expect(pool.callSync.id()).not.toBe(first);
    pool.post.hold(entered, makeGate());
    expect([...pool.streamSync.items(2)]).toEqual(['1', '2']);
    blockUntilOpen(entered, 2);
  });

  test('on the pool hears why its module fails to load', () => {
    const outage = makeGate();
    open(outage);
    expect(() => startPool({ data: { outage } }).callSync.id()).toThrow(/the database is down/);
  });
});

describe('a spawned owner', () => {
  test('has tasks run, threads replaced and the pool reloaded', async () => {
    async function usePool({ spawnPool, moduleUrl }) {
      const pool = spawnPool(moduleUrl, { max: 1 });
      const code = await pool.call.exit(1).catch((error) => error.code);
      const before = pool.callSync.id();
      await pool.reload();
      const isNew = (await pool.call.id()) !== before;
      await pool.close();
      return [code, isNew, pool.stats()];
    }
    expect(await startThread().call.run(String(usePool))).toEqual([
      EXITED.code,
      true,
      { threads: 0, running: 0, queued: 0, completed: 2, failed: 1 },
    ]);
  });

  test('that closes finishes its posts, and takes the threads with it', async () => {
    const [owner, runs] = [startThread(), makeGate()];
    function post({ spawnPool, moduleUrl, Thread }, runs) {
      const pool = spawnPool(moduleUrl, { max: 1 });
      const thread = pool.callSync.thread();
      for (let n = 0; n < 200; n++) pool.post.count(runs);
      Thread.current.close();
      return thread;
    }
    const thread = await owner.call.run(String(post), runs);
    expect(await owner.join()).toEqual({ code: 0 });
    expect(timesOpened(runs)).toBe(200);
    await until(() => !thread.isAlive);
  });
});
