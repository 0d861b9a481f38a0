// Ordinary code around calls: logging their objects, publishing to those who may have gone, and rich errors.
import { inspect } from 'node:util';
import { remote, selectorProxy } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { occupy, on, serve, thrownBy, withCode } from './harness.js';

describe('an object that holds the ways to call', () => {
  test('sends nothing when it is printed, logged or turned into JSON', async () => {
    const thread = serve();
    const spy = ({ expose, log }) =>
      expose(
        Object.fromEntries(
          ['toJSON', 'toString', 'valueOf', 'inspect'].map((name) => [name, () => log(name)]),
        ),
      );
    await on(thread, spy);
    const handle = await on(thread, ({ remote }) => remote({}));
    for (const callable of [thread, thread.with({ timeout: 30_000 }), handle]) {
      for (const way of ['call', 'callSync', 'post', 'tryPost', 'stream', 'streamSync']) {
        const held = callable[way];
        const texts = [
          JSON.stringify({ held }),
          JSON.stringify([held]),
          JSON.stringify(held),
          inspect({ held }),
          `${held}`,
        ];
        for (const text of texts) expect(text).toContain('[threadloop selectors]');
      }
    }
    expect(await thread.call.takeLog()).toEqual([]);
  });

  test('still calls a selector named toJSON or toString', async () => {
    const thread = serve();
    await on(thread, ({ expose }) =>
      expose({ toJSON: (...args) => args.length, toString: () => 'own' }),
    );
    const { call } = thread;
    expect(await Promise.all([call.toJSON(), call.toJSON(1), call.toString()])).toEqual([
      0,
      1,
      'own',
    ]);
    expect(selectorProxy((name) => () => name).toJSON()).toBe('toJSON');
  });
});

describe('tryPost', () => {
  test('posts, and gives false for a thread that is full or has ended', async () => {
    const thread = serve('small', { maxQueuedBytes: 4096 });
    const release = await occupy(thread);
    const answers = Array.from({ length: 100 }, (_, n) => thread.tryPost.log(n));
    const accepted = answers.indexOf(false);
    expect(accepted).toBeGreaterThan(0);
    release();
    await thread.drained();
    expect(await thread.call.takeLog()).toHaveLength(accepted);
    await thread.terminate();
    expect(thread.tryPost.log(1)).toBe(false);
  });

  test('gives false for a remote function or object that is invalid, or whose thread has ended', async () => {
    const thread = serve();
    const make = ({ remote }) => [remote(() => {}), remote({ note() {} })];
    const [[fn, object], [other]] = [await on(thread, make), await on(thread, make)];
    expect([fn.tryPost(1), object.tryPost.note(1)]).toEqual([true, true]);
    for (const handle of [fn, object]) handle.invalidate();
    await thread.close();
    expect([fn.tryPost(1), object.with({}).tryPost.note(1), other.tryPost(1)]).toEqual([
      false,
      false,
      false,
    ]);
    const own = remote(() => {});
    own.invalidate();
    expect(own.tryPost()).toBe(false);
  });

  test('still throws for a bad argument', () => {
    expect(thrownBy(() => serve().tryPost.log(() => {}))).toMatchObject(
      withCode('ERR_NOT_CLONEABLE'),
    );
  });
});

describe("an error's property that cannot be copied whole", () => {
  const failureOf = (body) => on(serve(), body).catch((error) => error);

  test('loses only the parts that cannot, also in a cause', async () => {
    const error = await failureOf(() => {
      const socket = new (process.getBuiltinModule('node:net').Socket)();
      const response = {
        socket,
        status: 404,
        retry() {},
        list: [1, Symbol(), { a: 2, f() {} }],
        map: new Map([
          ['f', Number],
          ['n', 3],
        ]),
      };
      response.self = response;
      Object.defineProperty(response, 'broken', { enumerable: true, get: () => JSON.parse('{') });
      const cause = Object.assign(new Error('inner'), { response });
      throw Object.assign(new Error('outer', { cause }), {
        callback() {},
        options: { set: new Set([1, Number]) },
      });
    });
    const { response } = error.cause;
    // Where Node can transfer a socket it is a host object, of which nothing is kept.
    const keys = Object.keys(response).filter((key) => key !== 'socket');
    expect(keys).toEqual(['status', 'list', 'map', 'self']);
    expect(Object.entries(response.list)).toEqual([
      ['0', 1],
      ['2', { a: 2 }],
    ]);
    expect([response.status, response.map, error.options]).toEqual([
      404,
      new Map([['n', 3]]),
      { set: new Set([1]) },
    ]);
    expect(response.self).toBe(response);
    expect('callback' in error).toBe(false);
  });

  test('keeps 8 levels and 1,000 values', async () => {
    const error = await failureOf(() => {
      let deep = { end: true, f() {} };
      for (let level = 1; level < 8; level++) deep = { deep, f() {} };
      throw Object.assign(new Error('big'), {
        deep,
        wide: Array.from({ length: 1000 }, (_, n) => ({ n, f() {} })),
      });
    });
    expect(error.deep.deep.deep.deep.deep.deep.deep.deep).toEqual({ end: true });
    expect(error.wide).toEqual(Array.from({ length: 1000 }, (_, n) => ({ n })));
  });

  test('is still refused outside an error', async () => {
    const options = { f() {} };
    await expect(
      serve().call.echo(Object.assign(new Error('x'), { options }), options),
    ).rejects.toThrow(/args\[1\]\.f/);
  });

  test('does not crowd out the rest of the error that ends a thread', async () => {
    const thread = serve();
    const die = () => {
      const rows = Array.from({ length: 3000 }, (_, n) => ({ text: `row ${n}`, f() {} }));
      throw Object.assign(new Error('fatal'), {
        details: { id: 7 },
        response: { status: 500, rows },
      });
    };
    thread.post.withKit(String(die));
    expect(thread.joinSync().error).toMatchObject({
      details: { id: 7 },
      response: { status: 500 },
    });
  });
});
