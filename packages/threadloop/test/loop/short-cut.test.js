// A lone message takes a short cut through the pass, and nobody may be able to tell. An observer
// turns the short cut off, so the same scene with one that does nothing shows what must happen.
import { inspectThreads, Port } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { isOpen, makeGate, until, untilOpen } from '../support/gates.js';
import { addToMain, on, start } from '../threads/harness.js';

const SCENE = new URL('fixtures/lone-message.js', import.meta.url);

const WORK = ['enqueues a block', 'signals a source', 'adds a due timer', 'sends itself messages'];
const SCENES = [
  ...WORK.map((effect) => [effect]),
  ['does nothing'],
  ['adds an observer'],
  ['adds an observer', 'wakes the loop'],
  ['adds an observer', ...WORK],
  ['stops the loop'],
  [...WORK, 'stops the loop'],
  ['starts a nested run'],
  ['starts a nested runAsync'],
  ['throws'],
  ['adds an observer', ...WORK, 'throws'],
  ['empties the mode'],
];

function isAsleep(thread) {
  const { state, mode } = inspectThreads().find((status) => status.thread === thread);
  return state === 'sleeping' && mode === 'default';
}

async function play(kind, settings) {
  let report;
  const reports = addToMain(
    new Port(({ data }) => {
      report = data;
    }),
  );
  const called = makeGate();
  const arrivals = makeGate();
  const thread = start({ entry: 'play', data: { ...settings, called, arrivals, reports } }, SCENE);
  const port = await thread.waitForCheckIn();
  // A selector's first call follows a record with its name, and so does not come alone.
  await thread.call.callout('rehearsal');
  for (let sent = 1; !isOpen(called); sent++) {
    await until(() => isAsleep(thread));
    if (kind === 'perform') thread.post.callout();
    else port.send({ id: 0 });
    await untilOpen(arrivals, sent);
  }
  await until(() => report !== undefined || isAsleep(thread));
  thread.post.finish();
  await until(() => report !== undefined);
  return report;
}

describe.each(['run', 'runAsync', 'serve'])('under %s', (driver) => {
  describe.each(['perform', 'port message'])('a lone %s', (kind) => {
    test.for(SCENES.map((effects) => [effects.join(', '), effects]))('%s', async ([, effects]) => {
      const [short, general] = await Promise.all(
        [false, true].map((isObserved) => play(kind, { driver, effects, isObserved })),
      );
      expect([short.tookShortCut, general.tookShortCut]).toEqual([true, false]);
      expect(short.lines).toEqual(general.lines);
    });
  });
});

test('a timer that is due, and has only been put off by its tolerance, goes before a lone call', async () => {
  const thread = start();
  const date = await on(thread, ({ expose, Timer }) => {
    const timer = Timer.schedule(() => {}, { delay: 20, tolerance: 1e7 });
    Timer.schedule(() => {}, { delay: 1e6 });
    expose({ hasFired: () => !timer.isValid });
    return timer.nextFireTime;
  });
  await thread.call.hasFired();
  await until(() => performance.now() > date);
  expect(await thread.call.hasFired()).toBe(true);
});
