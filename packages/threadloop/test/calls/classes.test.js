import { registerClass, remote, Thread } from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { makeGate, open } from '../support/gates.js';
import { start } from '../threads/harness.js';
import { AS_CENTS, Money, Point } from './fixtures/shapes.js';
import { collect, fixture, on, serve, withCode } from './harness.js';

const startKnowing = (options) => start(options, fixture('classes.js'));
const register = (...args) => onTestFinished(registerClass(...args));

function registerBoth() {
  register(Point);
  register(Money, AS_CENTS);
}

describe('an instance of a registered class', () => {
  test('arrives as one, at any depth and both ways, and no constructor runs', async () => {
    registerBoth();
    const thread = startKnowing();
    const point = new Point(3, 4);
    expect(await thread.call.describe(point)).toEqual(['Point', 5]);
    const [map] = thread.callSync.echo([new Map([['key', { point, price: new Money(7) }]])]);
    expect(map.get('key').point).toStrictEqual(point);
    expect(map.get('key').price.cents).toBe(7);
    expect(await thread.call.made()).toBe(0);
  });

  test('does so in data, in items and in errors', async () => {
    registerBoth();
    const thread = startKnowing({ data: { point: new Point(6, 8) } });
    expect(await thread.call.describeData()).toEqual(['Point', 10]);
    expect(await collect(thread.stream.items())).toEqual([expect.any(Point), expect.any(Money)]);
    expect((await thread.call.fail().catch((error) => error)).at.length).toBe(5);
  });

  test('does so in calls that were read before the module had registered it', async () => {
    registerBoth();
    const [gate, controller] = [makeGate(), new AbortController()];
    const thread = startKnowing({ meta: { gate } });
    const calls = [
      thread.call.describe(new Point(3, 4)),
      thread.call.describeWithSignal(new Money(9), controller.signal),
      thread.call.describe(Object.assign(new Point(3, 4), { ballast: Array(50_000).fill(1) })),
    ];
    controller.abort();
    await thread.waitForCheckIn({ timeout: 100 }).catch(() => {});
    open(gate);
    expect(await Promise.all(calls)).toEqual([
      ['Point', 5],
      [['Money', 9], true],
      ['Point', 5],
    ]);
  });

  test('is plain data on a thread that has not registered it', async () => {
    registerBoth();
    const back = await serve().call.echo([new Point(1, 2), new Money(3)]);
    expect(back).toStrictEqual([{ x: 1, y: 2 }, 3]);
  });

  test('must be of exactly that class, and brings its own enumerable fields alone', async () => {
    class Guarded {
      set x(_) {
        throw new Error('a setter ran');
      }
    }
    register(Point);
    register(Guarded);
    const guarded = Object.defineProperties(new Guarded(), {
      x: { value: 1, enumerable: true },
      hidden: { value: 2 },
    });
    const [sub, copy] = await remote((...args) => args).call(
      new (class extends Point {})(1, 2),
      guarded,
    );
    expect(sub).toStrictEqual({ x: 1, y: 2 });
    expect([copy instanceof Guarded, Reflect.ownKeys(copy), copy.x]).toEqual([true, ['x'], 1]);
  });

  test('is matched by its name, until that is cancelled', async () => {
    class Other {
      x = 6;
      y = 8;
    }
    const thread = startKnowing();
    const cancel = registerClass(Other, { name: 'Point' });
    expect(await thread.call.describe(new Other())).toEqual(['Point', 10]);
    cancel();
    cancel();
    expect(await thread.call.describe(new Other())).toEqual(['Object', undefined]);
  });
});

describe('a conversion that fails', () => {
  test('in fromData fails that one message, with the cause', async () => {
    register(Money, { ...AS_CENTS, toData: (money) => money.cents - 10 });
    const thread = startKnowing();
    const refused = { ...withCode('ERR_NOT_CLONEABLE'), cause: { message: 'below zero' } };
    // The first is read before the module has loaded, and the second after.
    for (let round = 0; round < 2; round++) {
      const calls = [thread.call.describe(new Money(1)), thread.call.describe(new Money(12))];
      await expect(calls[0]).rejects.toMatchObject(refused);
      expect(await calls[1]).toEqual(['Money', 2]);
    }
  });

  test('in toData throws at the sender', async () => {
    register(Money, { ...AS_CENTS, toData: () => JSON.parse('{') });
    await expect(serve().call.echo(new Money(1))).rejects.toThrow(SyntaxError);
  });

  test('for a cycle through its own data says so', async () => {
    register(Money, { ...AS_CENTS, toData: (money) => ({ money }) });
    await expect(serve().call.echo(new Money(1))).rejects.toThrow(
      /args\[0\]\.money is a Money inside/,
    );
  });

  test('for a fromData that blocks is an error, and no hang', async () => {
    const thread = startKnowing();
    register(Money, { ...AS_CENTS, fromData: () => thread.callSync.made() });
    const cause = withCode('ERR_DEADLOCK');
    await expect(thread.call.echo(new Money(1))).rejects.toMatchObject({ cause });
    expect(await thread.call.echo(1)).toBe(1);
  });

  test('for threads that have registered it differently says so', async () => {
    register(Money);
    await expect(startKnowing().call.echo(new Money(1))).rejects.toThrow(/only one of the two/);
  });
});

test.each([
  [[{}], /^type must be a class/],
  [[Object], /^type must be a class/],
  [[Thread], /^type must be a class/],
  [[(() => class {})()], /^name must be given/],
  [[Point, { name: 1 }], /^name must be a string/],
  [[Point, { toData: String }], /^fromData must be a function/],
  [[class Index extends Map {}], /"Index" is or extends a built-in class/],
])('registerClass refuses %o', (args, message) => {
  expect(() => registerClass(...args)).toThrow(message);
});

describe("a class instance's methods", () => {
  const exposeService = ({ expose }) => {
    class Base {
      inherited() {
        return 'base';
      }
      overridden() {
        return 'base';
      }
    }
    class Service extends Base {
      #total = 40;
      field = 'no function';
      increase(n) {
        return this.#total + n;
      }
      overridden() {
        return 'service';
      }
      echo() {
        return 'displaced';
      }
      later() {
        return 'method';
      }
      get getter() {
        throw new Error('a getter ran');
      }
    }
    expose({ later: () => 'own' });
    expose(new Service());
  };

  test('are selectors, but displace none, and bring nothing of the language', async () => {
    const thread = serve();
    await on(thread, exposeService);
    const { call } = thread;
    const results = [
      call.increase(2),
      call.inherited(),
      call.overridden(),
      call.echo(1),
      call.later(),
    ];
    expect(await Promise.all(results)).toEqual([42, 'base', 'service', 1, 'own']);
    for (const name of ['constructor', 'toString', 'hasOwnProperty', 'getter', 'field']) {
      await expect(call[name]()).rejects.toMatchObject(withCode('ERR_UNKNOWN_SELECTOR'));
    }
  });

  test.each([
    ['new (class { #n = 40; add(n) { return this.#n + n; } })()', 'constructor'],
    ['Object.assign(() => {}, { add: (n) => 40 + n })', 'bind'],
  ])('of a default export %s', async (source, absent) => {
    const thread = start(
      {},
      `data:text/javascript,${encodeURIComponent(`export default ${source}`)}`,
    );
    expect(await thread.call.add(2)).toBe(42);
    await expect(thread.call[absent]()).rejects.toMatchObject(withCode('ERR_UNKNOWN_SELECTOR'));
  });
});
