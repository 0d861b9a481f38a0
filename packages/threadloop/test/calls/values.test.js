import { MIMEType } from 'node:util';
import { remote } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { shared } from '../threads/harness.js';
import { collect, on, serve, withCode } from './harness.js';

describe('no value arrives as {}', () => {
  test('a URL, URLSearchParams and Headers arrive as themselves', async () => {
    const url = new URL('https://user:pw@example.com:8080/ü?a=1&a=2#top');
    const query = new URLSearchParams('b=2&a=%20%26&b=ü');
    const cookies = ['a=1', 'b=2'];
    const headers = new Headers([['Accept', '*/*'], ...cookies.map((c) => ['set-cookie', c])]);
    const back = await shared().call.echo({ url, deep: new Map([[url, [query, headers]]]) });
    const [queryBack, headersBack] = back.deep.get(back.url);
    expect([back.url, queryBack, headersBack].map((value) => value.constructor)).toEqual([
      URL,
      URLSearchParams,
      Headers,
    ]);
    expect(back.url.href).toBe(url.href);
    expect([...queryBack]).toEqual([...query]);
    expect([headersBack.get('accept'), headersBack.getSetCookie()]).toEqual(['*/*', cookies]);
  });

  test("also as items, in an error's properties and in a thread's data", async () => {
    const url = new URL('file:///a?b=1');
    const thread = serve('child', { data: url });
    expect((await on(thread, ({ Thread }) => Thread.current.data)).href).toBe(url.href);
    expect((await collect(thread.stream.echo([url])))[0].href).toBe(url.href);
    expect((await thread.call.echo(Object.assign(new Error(), { url }))).url.href).toBe(url.href);
  });

  test.each([
    ['a Request', new Request('https://example.com')],
    ['a Response', new Response('body')],
    ['a Response', new (class Mine extends Response {})()],
    ['an AbortController', new AbortController()],
    ['a FormData', new FormData()],
    ['an EventTarget', new EventTarget()],
    ['an Event', new Event('a')],
    ['a TextEncoder', new TextEncoder()],
    ['a TextDecoder', new TextDecoder()],
    ['a MIMEType', new MIMEType('text/plain')],
    ['a ReadableStream', new ReadableStream()],
    ['a WeakRef', new WeakRef({})],
    ['a Promise', Promise.resolve()],
    ['a NumberFormat', new Intl.NumberFormat()],
  ])('%s is refused, with its path', async (what, value) => {
    await expect(shared().call.echo({ value })).rejects.toMatchObject({
      ...withCode('ERR_NOT_CLONEABLE'),
      message: expect.stringContaining(`args[0].value is ${what}`),
    });
  });
});

describe('the limit on nesting', () => {
  const LIMIT = 2000;
  /** How to add a level, and how to take one off. */
  const LEVELS = {
    arrays: [(inner) => [inner], (outer) => outer[0]],
    objects: [(inner) => ({ inner }), (outer) => outer.inner],
    causes: [(cause) => new Error('outer', { cause }), (outer) => outer.cause],
    Maps: [(inner) => new Map([[1, inner]]), (outer) => outer.get(1)],
    Sets: [(inner) => new Set([inner]), (outer) => [...outer][0]],
  };

  function sendNested(_kit, to, wrapSource, levels) {
    const wrap = new Function(`return ${wrapSource}`)();
    let value = 'core';
    for (let i = 0; i < levels; i++) value = wrap(value);
    return to.call(value);
  }

  function makeCounter({ remote }, unwrapSource) {
    const unwrap = new Function(`return ${unwrapSource}`)();
    return remote((value) => {
      let levels = 0;
      for (let inner = value; inner !== 'core'; inner = unwrap(inner)) levels++;
      return levels;
    });
  }

  test.each(Object.keys(LEVELS))('of %s is reached on main and on a small stack', async (kind) => {
    const [wrap, unwrap] = LEVELS[kind].map(String);
    const small = serve('small', { resourceLimits: { stackSizeMb: 0.5 } });
    for (const counter of [makeCounter({ remote }, unwrap), await on(small, makeCounter, unwrap)]) {
      expect(await on(shared(), sendNested, counter, wrap, LIMIT)).toBe(LIMIT);
      const tooDeep = on(shared(), sendNested, counter, wrap, LIMIT + 1);
      await expect(tooDeep).rejects.toMatchObject(withCode('ERR_LIMIT'));
    }
  });
});
