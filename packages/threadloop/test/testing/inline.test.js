import { expose, propagate, remote, spawn, Thread, transfer } from 'threadloop';
import { loadInline } from 'threadloop/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { until } from '../support/gates.js';
import { thrownBy, withCode } from '../threads/harness.js';

const SHOP = new URL('./fixtures/shop.js', import.meta.url);
const EXITED = withCode('ERR_THREAD_EXITED');
let loads = 0;

/** The query makes it a module that has not been loaded yet. */
const inline = (options) => loadInline(() => import(`${SHOP}?load=${++loads}`), options);

async function onThread(options) {
  const thread = spawn(SHOP, options);
  await thread.ready();
  return thread;
}

describe.each([
  ['a thread', onThread],
  ['a stand-in', inline],
])('%s', (_, load) => {
  async function open(options) {
    const shop = await load(options);
    onTestFinished(() => shop.close());
    return shop;
  }

  test('copies arguments and results, awaited and blocking', async () => {
    const shop = await open();
    const value = { list: [new Map([[1, 2]])] };
    for (const way of ['call', 'callSync']) {
      await shop[way].mutate(value);
      const copy = await shop[way].echo(value);
      expect(copy).toEqual({ list: [new Map([[1, 2]])] });
      expect(copy.list).not.toBe(value.list);
    }
    const bytes = new Uint8Array([1, 2]);
    expect([await shop.call.echo(transfer(bytes, [bytes.buffer])), bytes.length]).toEqual([
      new Uint8Array([1, 2]),
      0,
    ]);
  });

  test('runs posts and awaited calls later, and all in order', async () => {
    const shop = await open();
    const value = { n: 1 };
    shop.post.note(value);
    value.n = 2;
    const second = shop.call.note(value);
    value.n = 3;
    expect(shop.tryPost.note(value)).toBe(true);
    expect(shop.callSync.readNotes()).toEqual([{ n: 1 }, { n: 2 }, { n: 3 }]);
    expect(await second).toBe(2);
  });

  test('fails with the same errors and codes', async () => {
    const shop = await open();
    for (const way of ['call', 'callSync']) {
      const failureOf = (name, ...args) =>
        (async () => shop[way][name](...args))().catch((error) => error);
      expect(await failureOf('fail')).toMatchObject({ name: 'TypeError', code: 'E_OWN' });
      expect(await failureOf('missing')).toMatchObject(withCode('ERR_UNKNOWN_SELECTOR'));
      expect(await failureOf('echo', () => {})).toMatchObject(withCode('ERR_NOT_CLONEABLE'));
      expect(await failureOf('uncloneable')).toMatchObject(withCode('ERR_NOT_CLONEABLE'));
    }
    await expect(load({ data: { f() {} } })).rejects.toThrow(/data\.f is a function/);
    await expect(load({ data: { failsToLoad: true } })).rejects.toThrow('cannot load');
  });

  test('has its own data and exposed selectors', async () => {
    const data = { file: 'one' };
    const [one, two] = await Promise.all([open({ data }), open({ data: 'two' })]);
    data.file = 'changed';
    expect(await Promise.all([one.call.data(), two.call.data()])).toEqual([
      [{ file: 'one' }, { file: 'one' }],
      ['two', 'two'],
    ]);
    expect([await one.call.exposed(), Thread.current.data]).toEqual(['exposed', undefined]);
    expose({ ofTheTest() {} });
    expect(thrownBy(() => Thread.current.callSync.exposed())).toMatchObject(
      withCode('ERR_UNKNOWN_SELECTOR'),
    );
    await expect(one.call.ofTheTest()).rejects.toMatchObject(withCode('ERR_UNKNOWN_SELECTOR'));
  });

  test('streams, and stops its source at a break', async () => {
    const shop = await open();
    for await (const { n } of shop.stream.numbers()) if (n === 3) break;
    for (const { n } of shop.streamSync.numbers()) if (n === 30_000) break;
    expect(await shop.call.readNotes()).toEqual(['returned', 'returned']);
    const items = [];
    for await (const n of shop.stream.slowNumbers()) items.push(n);
    expect(items).toEqual([1, 2]);
  });

  test('takes handles, timeouts and signals', async () => {
    const shop = await open();
    expect(
      await shop.call.callBack(
        remote((n) => n * 2),
        21,
      ),
    ).toBe(42);
    expect(await (await shop.call.counter()).call.next()).toBe(1);
    const controller = new AbortController();
    const aborted = shop
      .with({ signal: controller.signal })
      .call.untilAborted(remote(() => controller.abort('enough')));
    await expect(aborted).rejects.toBe('enough');
    await expect(shop.with({ timeout: 1 }).call.untilClosing()).rejects.toMatchObject(
      withCode('ERR_TIMEOUT'),
    );
    await until(async () => (await shop.call.readNotes()).includes('aborted'));
  });

  test('carries a propagated context', async () => {
    // It is cancelled at once, since on one thread it would take the place of the module's own.
    const shop = await open();
    const cancel = propagate('shop', { capture: () => 'request 7', run: (_, next) => next() });
    const seen = shop.call.call();
    cancel();
    expect(await seen).toEqual({ expectsReply: true, request: 'request 7' });
  });

  test('closes: refuses new calls, finishes its work, and cleans up with the last first', async () => {
    const [shop, lines] = [await open(), []];
    const log = remote((line) => void lines.push(line));
    for (const name of ['first', 'broken', 'last']) await shop.call.cleanUp(log, name);
    const [subscription, unread] = [shop.call.untilClosing(), shop.stream.numbers()];
    await shop.call.echo();
    shop.post.slowNote(log);
    const closed = shop.close();
    await expect(shop.call.echo()).rejects.toMatchObject(EXITED);
    expect(shop.tryPost.echo()).toBe(false);
    expect(await closed).toMatchObject({ code: 1, error: { message: 'broken' } });
    expect([await subscription, lines]).toEqual(['closing', ['work', 'last', 'first']]);
    await expect(async () => {
      for await (const _ of unread);
    }).rejects.toMatchObject(EXITED);
  });

  test('has its last posts handled before its close resolves', async () => {
    const [shop, lines] = [await open(), []];
    const log = remote((line) => void lines.push(line));
    await shop.call.postAtClose(log, 100);
    await shop.close();
    expect(lines).toHaveLength(100);
  });

  test('gives up a close at its timeout', async () => {
    const shop = await open();
    const stuck = expect(shop.call.untilAborted(remote(() => {}))).rejects.toMatchObject(EXITED);
    await expect(shop.close({ timeout: 20 })).rejects.toMatchObject(withCode('ERR_TIMEOUT'));
    await stuck;
  });

  test('dies of what a post throws', async () => {
    const shop = await open();
    const waiting = shop.call.untilClosing();
    shop.post.fail();
    const died = { ...EXITED, cause: { message: 'failed' } };
    await expect(waiting).rejects.toMatchObject(died);
    await expect(shop.call.echo()).rejects.toMatchObject(died);
  });

  test('is closed by its disposal', async () => {
    const shop = await load();
    await shop[Symbol.asyncDispose]();
    expect(await shop.close()).toEqual({ code: 0 });
    expect(thrownBy(() => shop.callSync.echo())).toMatchObject(EXITED);
  });
});

describe('the limits of a stand-in', () => {
  test('a blocking call that needs the event loop fails at once, and says to await it', async () => {
    const shop = await inline();
    const refused = {
      ...withCode('ERR_DEADLOCK'),
      message: expect.stringContaining('Await the call'),
    };
    expect(thrownBy(() => shop.callSync.data())).toMatchObject(refused);
    expect(thrownBy(() => [...shop.streamSync.slowNumbers()])).toMatchObject(refused);
    expect(shop.callSync.echo(1)).toBe(1);
    await shop.close();
  });

  test('a module that has been loaded keeps its state', async () => {
    const load = () => loadInline(() => import(`${SHOP}?once`));
    const [first, second] = [await load(), await load()];
    await first.call.note('kept');
    expect(await second.call.readNotes()).toEqual(['kept']);
    await Promise.all([first.close(), second.close()]);
  });

  test('bad arguments are named', async () => {
    await expect(loadInline('./shop.js')).rejects.toThrow(/^load must be a function/);
    await expect(loadInline(async () => {})).rejects.toThrow(/must be the module/);
  });
});
