import * as CF from '@threadloop/corefoundation';
import { Thread } from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { HELLO, listen, shouter, unpack } from './fixtures/tasks.js';
import { addSource, fixture, fresh, temporary } from './support.js';

const { kCFStringEncodingASCII: ASCII, kCFStringEncodingUTF8: UTF8 } = CF;
const LATIN1 = CF.kCFStringEncodingISOLatin1;

describe('a format', () => {
  const format = (...args) => CF.CFStringCreateWithFormat(null, null, ...args);

  test.each([
    ['100%% plain', [], '100% plain'],
    ['%d %i %+d % d', [0, -7, 7, 7.9], '0 -7 +7  7'],
    ['[%5d][%-5d][%05d][%.3d]', [-42, 42, -42, 5], '[  -42][42   ][-0042][005]'],
    ['%u %hhu %lld', [-1, 257, -(2n ** 63n)], '4294967295 1 -9223372036854775808'],
    ['%x %#06X %#o %lx', [255, 255, 8, 2 ** 40], 'ff 0X00FF 010 10000000000'],
    ['%f %.2f %07.1f %.0f', [1.5, 2.346, -2.26, 1e21], `1.500000 2.35 -0002.3 1${'0'.repeat(21)}`],
    ['%e %.1E %f', [1234.5, 1e-100, -Infinity], '1.234500e+03 1.0E-100 -inf'],
    ['%g %g %g %g %g', [100, 0.00025, 1e-5, 1234567, 0], '100 0.00025 1e-05 1.23457e+06 0'],
    ['%@ %@ %@ %.2s %c', ['$&%d', null, [1], 'tea', 65], '$&%d (null) [ 1 ] te A'],
    ['[%*d][%*d][%.*f]', [3, 1, -3, 2, 1, 0.5], '[  1][2  ][0.5]'],
    ['%2$@ %1$d', [1, 'two'], 'two 1'],
  ])('%s', (text, args, expected) => {
    expect(format(text, ...args)).toBe(expected);
  });

  test('that does not fit its arguments is refused', () => {
    expect(() => format('%d and %d', 1)).toThrow(/no argument for %d/);
    expect(() => format('%d', 'one')).toThrow(/"%d" must be given a finite number/);
    expect(() => format('%n', 1)).toThrow(/unknown specifier %n/);
    expect(() => format('50%')).toThrow(/unknown specifier %/);
  });
});

describe('bytes', () => {
  function encode(text, encoding, lossByte, room, range = CF.CFRangeMake(0, text.length)) {
    const buffer = room === null ? null : CF.CFAllocatorAllocate(null, room, 0);
    const used = {};
    const count = CF.CFStringGetBytes(text, range, encoding, lossByte, false, buffer, room, used);
    return [count, buffer ? buffer.toString('hex', 0, used.value) : used.value];
  }

  test('a string is encoded as far as its encoding and the buffer allow', () => {
    expect(encode('aéb', ASCII, 0, 9)).toEqual([1, '61']);
    expect(encode('aéb', ASCII, 0x3f, 9)).toEqual([3, '613f62']);
    expect(encode('é€', LATIN1, 0, 9)).toEqual([1, 'e9']);
    expect(encode('a😀', UTF8, 0, 4)).toEqual([1, '61']);
    expect(encode('a😀', UTF8, 0, null)).toEqual([3, 5]);
    expect(encode('a\ud800', UTF8, 0, 9)).toEqual([1, '61']);
    expect(encode('abcd', ASCII, 0, 9, CF.CFRangeMake(1, 2))).toEqual([2, '6263']);
  });

  test('bytes that are not text in the encoding give null', () => {
    const bytes = Buffer.from('-aéb').subarray(1);
    const decode = (length, encoding) => CF.CFStringCreateWithBytes(null, bytes, length, encoding);
    expect([decode(3, UTF8), decode(3, LATIN1), decode(1, ASCII)]).toEqual(['aé', 'aÃ©', 'a']);
    expect([decode(2, UTF8), decode(3, ASCII)]).toEqual([null, null]);
    expect(() => decode(5, UTF8)).toThrow(/"bytes" must be at least 5 bytes/);
    expect(() => decode(1, 99)).toThrow(/"encoding" must be/);
  });

  test('a range of data is copied, if it is there and fits', () => {
    const data = CF.CFDataCreate(null, [1, 2, 3, 4]);
    const buffer = CF.CFAllocatorAllocate(null, 3, 0);
    const copy = (...range) => CF.CFDataGetBytes(data, CF.CFRangeMake(...range), buffer);
    copy(1, 2);
    expect([...buffer]).toEqual([2, 3, 0]);
    expect(() => copy(3, 2)).toThrow(/"range" must be a CFRange within a length of 4/);
    expect(() => copy(0, 4)).toThrow(/"buffer" must be at least 4 bytes/);
    expect(() => CF.CFAllocatorAllocate(null, -1, 0)).toThrow(/"size" must be/);
  });
});

test('values are equal and hash alike by content, and handles by identity', () => {
  const sources = [addSource(fresh('mode')), addSource(fresh('mode'))];
  const make = () => ['a', 'b', 1, Buffer.of(1), Buffer.of(2), new Date(5), [['a']], ...sources];
  for (const [i, one] of make().entries()) {
    for (const [j, other] of make().entries()) {
      expect(CF.CFEqual(one, other)).toBe(i === j);
      expect(CF.CFHash(one) === CF.CFHash(other)).toBe(i === j);
    }
  }
  expect(CF.CFCopyDescription(sources[0])).toMatch(/^Source .*isValid: true/);
});

describe('a task', () => {
  function start(entry, parameter) {
    const id = {};
    const entryPoint = { module: fixture('tasks.js'), entry };
    expect(CF.MPCreateTask(entryPoint, parameter, 32_768, null, null, null, 0, id)).toBe(CF.noErr);
    const thread = Thread.all.find((each) => each.id === id.value);
    onTestFinished(() => thread.terminate());
    return thread;
  }

  test('checks in with the name of its port as bytes, and is then reached by it', async () => {
    const home = fresh('port');
    const hello = new Promise((resolve) => {
      temporary(listen(home, (_port, id, data) => void resolve([id, unpack(data)])));
    });
    const name = `task-${start(shouter, home).id}`;
    expect(await hello).toEqual([HELLO, name]);
    const reply = {};
    const remote = CF.CFMessagePortCreateRemote(null, name);
    CF.CFMessagePortSendRequest(remote, 1, Buffer.from('tea'), 1, 30, 'reply', reply);
    expect(unpack(reply.value)).toBe('TEA');
  });

  test('ends itself with MPExit, which main cannot', async () => {
    expect(await start('shouter', 'no such port').join()).toMatchObject({ code: 9 });
    expect(() => CF.MPExit(0)).toThrow(/cannot end the main thread/);
  });

  test('needs a module', () => {
    expect(() => CF.MPCreateTask(shouter, null)).toThrow(/"entryPoint" must be { module, entry }/);
  });
});
