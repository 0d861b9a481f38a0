import {
  CommandSource,
  isHandle,
  Observer,
  Port,
  RunLoop,
  Source,
  Thread,
  Timer,
} from 'threadloop';
import { describe, expect, test } from 'vitest';
import { until } from '../support/gates.js';
import { addToMain, on, shared, start } from './harness.js';

const ignore = () => {};

const makeHandles = () => ({
  Thread: Thread.current,
  RunLoop: RunLoop.current,
  Source: new Source(ignore, { order: 4 }),
  CommandSource: new CommandSource(ignore, { order: -4 }),
  Timer: new Timer(ignore, { at: 1e9, interval: 2.5, userInfo: ignore }),
  Observer: new Observer(ignore, { activities: ['exit'], repeats: false, order: 9 }),
  Port: new Port(ignore),
});

describe('a handle', () => {
  test('that is twice in one message arrives twice, as do the objects after it', async () => {
    const handles = Object.values(makeHandles());
    const sent = [...handles, {}].flatMap((each) => [each, each]);
    const back = await on(shared(), (_kit, values) => values, sent);
    expect(handles.every((handle, n) => back[2 * n] === handle && back[2 * n + 1] === handle)).toBe(
      true,
    );
    expect(back.at(-1)).toBe(back.at(-2));
    expect(back.at(-1)).toEqual({});
  });

  test('arrives as an instance of its class, with its traits', async () => {
    const describeAll = (kit, handles) => ({
      strangers: Object.keys(handles).filter((name) => handles[name].constructor !== kit[name]),
      areHandles: Object.values(handles).every(kit.isHandle),
      source: [handles.Source.order, handles.Source.runLoop === handles.RunLoop],
      commands: [handles.CommandSource.order, handles.CommandSource instanceof kit.Source],
      timer: [handles.Timer.nextFireTime, handles.Timer.interval, handles.Timer.isValid],
      observer: [handles.Observer.activities, handles.Observer.repeats, handles.Observer.order],
      isRemote: handles.Port.isRemote,
      loop: handles.RunLoop.thread === handles.Thread,
    });
    expect(await on(shared(), describeAll, makeHandles())).toEqual({
      strangers: [],
      areHandles: true,
      source: [4, true],
      commands: [-4, true],
      timer: [1e9, 2.5, true],
      observer: [['exit'], false, 9],
      isRemote: true,
      loop: true,
    });
    expect([{}, null, 1, Port].some(isHandle)).toBe(false);
  });

  test('is the same object each time, by whichever way it comes, and comes home as itself', async () => {
    const handles = Object.values(makeHandles());
    const [holder, courier] = [start({ data: { handles } }), start()];
    const compare = ({ Thread }, arrived) => {
      const { handles } = Thread.current.data;
      return handles.map((handle, index) => handle === arrived[index] && handle);
    };
    const relay = (_kit, holder, source, handles) => holder.call.withKit(source, handles);
    const direct = await on(holder, compare, handles);
    const relayed = await on(courier, relay, holder, String(compare), handles);
    for (const [index, handle] of handles.entries()) {
      expect(direct[index]).toBe(handle);
      expect(relayed[index]).toBe(handle);
    }
  });

  test('may sit at any depth, in any container', async () => {
    const port = new Port(ignore);
    class Box {
      content = port;
    }
    const value = {
      array: Object.assign([[[port]]], { extra: port }),
      map: new Map([[port, new Set([port])]]),
      error: Object.assign(new Error('', { cause: { port } }), { port }),
      bare: Object.assign(Object.create(null), { port }),
      box: new Box(),
      beside: [/a leaf/, port],
    };
    const { array, map, error, bare, box, beside } = await shared().call.echo(value);
    const found = [array[0][0][0], array.extra, ...map.keys(), ...map.get(port), error.cause.port];
    for (const each of [...found, error.port, bare.port, box.content, beside[1]]) {
      expect(each).toBe(port);
    }
  });

  test('keeps its identity once it is invalid, or its thread has ended', async () => {
    const [maker, mirror] = [start(), start()];
    const remote = await on(maker, ({ Port, log }) => new Port(log));
    const [crossed, neverCrossed] = [new Port(ignore), new Timer(ignore)];
    await mirror.call.echo(crossed);
    crossed.invalidate();
    neverCrossed.invalidate();
    await maker.terminate();
    for (const handle of [crossed, neverCrossed, remote, maker, maker.runLoop]) {
      expect(await mirror.call.echo(handle)).toBe(handle);
    }
    const areValid = (_kit, ...handles) => handles.map(({ isValid }) => isValid);
    expect(await on(mirror, areValid, crossed, neverCrossed, remote)).toEqual([
      false,
      false,
      false,
    ]);
  });

  test('that is stale never reaches an item made later', async () => {
    const thread = start();
    const makePort = ({ Port, add }) => add(new Port(() => 'answer'));
    const stale = await on(thread, makePort);
    await on(thread, (_kit, port) => port.invalidate(), stale);
    const fresh = await on(thread, makePort);
    stale.invalidate();
    thread.runLoop.remove(stale);
    expect(fresh).not.toBe(stale);
    expect([stale.isValid, await fresh.request({ id: 1 })]).toEqual([false, 'answer']);
  });

  test('that has crossed is kept by its maker, though only another thread holds it', async () => {
    const thread = start();
    const port = await on(thread, ({ Port, state }) => {
      process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
      state.collect = process.getBuiltinModule('node:vm').runInNewContext('gc');
      const port = new Port(() => 'still here');
      state.weak = new WeakRef(port);
      return port;
    });
    const isCollected = async ({ state }) => {
      await new Promise((resolve) => setTimeout(resolve));
      state.collect();
      return state.weak.deref() === undefined;
    };
    expect(await on(thread, isCollected)).toBe(false);
    thread.runLoop.add(port);
    expect(await port.request({ id: 1 })).toBe('still here');
  });

  test('of a subclass arrives as the base class, and comes home as itself', async () => {
    class Counter extends Source {
      count = 0;
      constructor() {
        super(() => this.count++);
      }
    }
    const counter = addToMain(new Counter());
    const signal = ({ Source }, source) => {
      source.signal();
      source.runLoop.wakeUp();
      return source.constructor === Source && source;
    };
    expect(await on(shared(), signal, counter)).toBe(counter);
    await until(() => counter.count === 1);
  });
});
