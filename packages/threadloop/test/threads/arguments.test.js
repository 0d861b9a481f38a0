// A bad argument gets a TypeError or a RangeError that names it, and changes nothing.
import {
  CommandSource,
  checkIn,
  expose,
  Observer,
  Port,
  performOnMainThread,
  performOnThread,
  RunLoop,
  registerError,
  Source,
  spawn,
  Thread,
  Timer,
  transfer,
} from 'threadloop';
import { afterAll, expect, test } from 'vitest';

const ignore = () => {};
const loop = RunLoop.current;
const thread = spawn(new URL('./fixtures/helper.js', import.meta.url));
const [source, port, timer] = [new Source(ignore), new Port(ignore), new Timer(ignore)];
const perform = (options) => performOnThread(thread, 'log', options);

afterAll(() => thread.terminate());

const wrongTypes = [
  ['perform', () => new Source()],
  ['handle', () => new CommandSource('handler')],
  ['order', () => new Source(ignore, { order: '1' })],
  ['schedule', () => new Source(ignore, { schedule: true })],
  ['options', () => new Source(ignore, null)],
  ['callback', () => new Timer({ delay: 1 })],
  ['options', () => new Timer(ignore, 100)],
  ['at', () => new Timer(ignore, { at: '2030-01-01' })],
  ['modes', () => Timer.schedule(ignore, { modes: 'default' })],
  ['nextFireTime', () => Object.assign(timer, { nextFireTime: new Date() })],
  ['callback', () => new Observer()],
  ['activities', () => new Observer(ignore, { activities: ['beforeWait'] })],
  ['activities', () => new Observer(ignore, { activities: 'exit' })],
  ['repeats', () => new Observer(ignore, { repeats: 'no' })],
  ['item', () => loop.add(ignore)],
  ['item', () => loop.add(thread)],
  ['item', () => loop.remove(undefined)],
  ['item', () => loop.contains({})],
  ['mode', () => loop.add(source, ['default'])],
  ['mode', () => loop.addCommonMode()],
  ['mode', () => thread.runLoop.addCommonMode(1)],
  ['mode', () => loop.nextFireTime(1)],
  ['options', () => loop.run('default')],
  ['mode', () => loop.run({ mode: null })],
  ['timeout', () => loop.run({ timeout: '10' })],
  ['returnAfterSourceHandled', () => loop.run({ timeout: 0, returnAfterSourceHandled: 1 })],
  ['signal', () => loop.runAsync({ signal: new AbortController() })],
  ['block', () => loop.enqueue()],
  ['modes', () => loop.enqueue(ignore, { modes: [1] })],
  ['options', () => loop.enqueue(ignore, ['modalPanel'])],
  ['delay', () => loop.performAfter(undefined, ignore)],
  ['fn', () => loop.performAfter(1, 'selector')],
  ['match', () => loop.cancelPerforms()],
  ['module', () => spawn(42)],
  ['module', () => spawn({ name: 'no module' })],
  ['module', () => spawn(undefined, { entry: 'main' })],
  ['name', () => spawn(undefined, { name: 1 })],
  ['entry', () => spawn('worker.js', { entry: ignore })],
  ['transfer', () => spawn(undefined, { transfer: new ArrayBuffer(1) })],
  ['Thread', () => new Thread()],
  ['RunLoop', () => new RunLoop()],
  ['selectors', () => expose(ignore)],
  ['thread', () => performOnThread(loop, 'log')],
  ['fn', () => performOnThread(thread, undefined, true)],
  ['fn', () => performOnMainThread({})],
  ['options', () => perform('yes')],
  ['options', () => perform(null)],
  ['options', () => perform(['an argument'])],
  ['args', () => perform({ args: 'one' })],
  ['waitUntilDone', () => perform({ waitUntilDone: 1 })],
  ['modes', () => perform({ modes: 'common' })],
  ['replyMode', () => perform({ waitUntilDone: true, replyMode: true })],
  ['transfer', () => perform({ transfer: new ArrayBuffer(1) })],
  ['signal', () => perform({ signal: {} })],
  ['options', () => thread.joinSync(10)],
  ['timeout', () => thread.waitForCheckIn({ timeout: null })],
  ['callback', () => thread.onExit()],
  ['value', () => transfer('text', [])],
  ['list', () => transfer({}, new ArrayBuffer(1))],
  ['errorClass', () => registerError(new Error())],
  ['receive', () => new Port({ name: 'port' })],
  ['name', () => new Port(ignore, { name: 1 })],
  ['name', () => Port.lookup()],
  ['message', () => port.send('text')],
  ['message.id', () => port.send({ id: null, data: 1 })],
  ['message.id', () => port.request({ id: '1' })],
  ['message.replyTo', () => port.send({ id: 1, replyTo: thread })],
  ['options', () => port.send({ id: 1 }, 100)],
  ['callback', () => port.onInvalidate()],
  ['port', () => checkIn(source)],
  ['to', () => checkIn(port, Thread.main)],
];

const outOfRange = [
  ['order', () => new Observer(ignore, { order: Number.NaN })],
  ['at', () => new Timer(ignore, { at: new Date('never') })],
  ['tolerance', () => new Timer(ignore, { tolerance: -1 })],
  ['timeout', () => loop.run({ timeout: Number.NaN })],
  ['delay', () => loop.performAfter(Number.NaN, ignore)],
  ['modes', () => perform({ modes: [] })],
  ['replyMode', () => perform({ waitUntilDone: true, replyMode: 'common' })],
  ['maxQueuedBytes', () => spawn(undefined, { maxQueuedBytes: 0 })],
  ['capacity', () => new Port(ignore, { capacity: 0 })],
  ['capacity', () => new Port(ignore, { capacity: 1.5 })],
  ['sendTimeout', () => port.send({ id: 1 }, { sendTimeout: -1 })],
];

for (const [errorClass, cases] of [
  [TypeError, wrongTypes],
  [RangeError, outOfRange],
]) {
  for (const [name, use] of cases) {
    const code = String(use).replace(/^\(\) =>\s*|__vite_ssr_import_\d+__\./g, '');
    test(`${code.replace(/\s+/g, ' ')} is a ${errorClass.name}`, async () => {
      const attempt = (async () => use())();
      await expect(attempt).rejects.toThrow(errorClass);
      await expect(attempt).rejects.toThrow(`${name} must be`);
      expect(await thread.call.takeLog()).toEqual([]);
      expect([Thread.all.length, port.pendingCount, loop.nextFireTime()]).toEqual([
        2,
        0,
        undefined,
      ]);
    });
  }
}
