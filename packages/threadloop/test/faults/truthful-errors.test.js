// An error says what really happened, and what it advises can be followed.
import { inspectThreads, Port, performOnThread, Thread } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { makeGate, open, timesOpened } from '../support/gates.js';
import { outputOf, runProgram } from '../support/programs.js';
import { occupy, on, start, thrownBy, withCode } from '../threads/harness.js';

const program = (name) => new URL(`fixtures/programs/${name}`, import.meta.url);

/** What `attempt` throws, or rejects with. */
async function failureOf(attempt) {
  try {
    await attempt();
  } catch (error) {
    return error;
  }
  throw new Error(`${attempt} did not fail`);
}

/** A thread whose selector `work` and whose port both count their starts, and wait for `release`. */
async function startServer({ isInMode = true, ...options } = {}) {
  const [thread, started, release] = [start({ name: 'server' }), makeGate(), makeGate()];
  const serve = (kit, started, release, isInMode, options) => {
    const work = () => {
      kit.open(started);
      kit.blockUntilOpen(release);
    };
    kit.expose({ work });
    const port = new kit.Port(work, options);
    return isInMode ? kit.add(port) : port;
  };
  const port = await on(thread, serve, started, release, isInMode, options);
  return { thread, port, started, release };
}

const REQUESTS = {
  'an awaited request': ({ port }, options) => port.request({ id: 1 }, options),
  'a blocking request': ({ port }, options) => port.requestSync({ id: 1 }, options),
};
const CALLS = {
  'an awaited call': ({ thread }, options) => performOnThread(thread, 'work', options),
  'a blocking call': ({ thread }, options) =>
    performOnThread(thread, 'work', { ...options, waitUntilDone: true }),
  ...REQUESTS,
};
const SENDS = { ...REQUESTS, 'a send': ({ port }, options) => port.send({ id: 1 }, options) };

/** Resolves once the thread has run all that it is going to. */
async function settle({ thread }) {
  await thread.drained();
  await thread.call.echo(0);
}

describe('a timeout says how far the message had come', () => {
  test.for(Object.keys(SENDS))('unsent: %s', async (form) => {
    const server = await startServer({ capacity: 1 });
    const resume = await occupy(server.thread);
    server.port.send({ id: 0 });
    const error = await failureOf(() => SENDS[form](server, { sendTimeout: 5 }));
    expect(error).toMatchObject({ ...withCode('ERR_TIMEOUT'), stage: 'unsent' });
    expect(error.message).toMatch(/sendTimeout of 5 ms.*never sent, so it is safe to send again/);
    open(server.release);
    resume();
    await settle(server);
    expect(timesOpened(server.started)).toBe(1);
  });

  test.for(Object.keys(CALLS))('queued, and then it never runs: %s', async (form) => {
    const server = await startServer();
    const resume = await occupy(server.thread);
    const error = await failureOf(() => CALLS[form](server, { timeout: 5 }));
    expect(error).toMatchObject({ ...withCode('ERR_TIMEOUT'), stage: 'queued' });
    expect(error.message).toMatch(/within 5 ms.*"server".*still queued and will never run/);
    open(server.release);
    resume();
    await settle(server);
    expect(timesOpened(server.started)).toBe(0);
  });

  test.for(Object.keys(CALLS))('running: %s', async (form) => {
    const server = await startServer();
    let error;
    // No gate can hold back a deadline, so the time grows until the call starts within it.
    for (
      let timeout = 20;
      timesOpened(server.started) === 0 && error?.stage !== 'running';
      timeout *= 2
    ) {
      error = await failureOf(() => CALLS[form](server, { timeout }));
    }
    expect(error).toMatchObject({ ...withCode('ERR_TIMEOUT'), stage: 'running' });
    expect(error.message).toMatch(/already running.*could run it twice/);
    expect(error.message).not.toMatch(/safe|never/);
  });

  test.for(Object.keys(REQUESTS))(
    'queued, if it was sent within its sendTimeout: %s',
    async (form) => {
      const server = await startServer({ capacity: 1 });
      await occupy(server.thread);
      const error = await failureOf(() =>
        REQUESTS[form](server, { sendTimeout: 1000, timeout: 5 }),
      );
      expect(error.stage).toBe('queued');
    },
  );

  test('also when the deadline races the start', async () => {
    const [thread, runs] = [start(), new Int32Array(new SharedArrayBuffer(4 * 1000))];
    await on(thread, ({ expose }, runs) => expose({ mark: (n) => Atomics.add(runs, n, 1) }), runs);
    const expected = Array.from(runs, (_, n) => {
      try {
        performOnThread(thread, 'mark', {
          args: [n],
          timeout: (n % 50) / 500,
          waitUntilDone: true,
        });
        return 1;
      } catch ({ stage }) {
        return { queued: 0, running: 1 }[stage];
      }
    });
    await settle({ thread });
    expect([...runs]).toEqual(expected);
  });
});

describe('a port that is in no mode', () => {
  const ADVICE = /The port is in no mode.*RunLoop\.current\.add\(port\)/;
  const stderrOf = async (scene) => {
    const { code, stderr } = await runProgram(program('stranded.js'), [scene]);
    expect(code).toBe(0);
    return stderr.split('\n').slice(0, -1);
  };

  test.for(Object.keys(REQUESTS))('is named in the timeout of %s', async (form) => {
    const server = await startServer({ isInMode: false });
    const error = await failureOf(() => REQUESTS[form](server, { timeout: 5 }));
    expect(error).toMatchObject({ stage: 'queued', message: expect.stringMatching(ADVICE) });
  });

  test('is named in a timeout for room', async () => {
    const { port } = await startServer({ isInMode: false, capacity: 1 });
    port.send({ id: 1 });
    expect(thrownBy(() => port.send({ id: 2 }, { sendTimeout: 5 })).message).toMatch(ADVICE);
  });

  test('is blamed only while it is in none', async () => {
    const { thread, port } = await startServer({ isInMode: false });
    const timeOut = () => thrownBy(() => port.requestSync({ id: 1 }, { timeout: 5 })).message;
    await on(thread, ({ add }, port) => void add(port, 'other'), port);
    expect(timeOut()).not.toMatch(/no mode/);
    await on(thread, ({ RunLoop }, port) => RunLoop.current.remove(port, 'other'), port);
    expect(timeOut()).toMatch(ADVICE);
  });

  test.for(['awaited', 'blocking'])('gets one warning when a request hangs: %s', async (scene) => {
    const lines = await stderrOf(scene);
    expect(lines).toEqual([expect.stringMatching(ADVICE)]);
    expect(lines[0]).toMatch(/"main".* has waited .* the port "inbox" of thread "owner"/);
  });

  test.for(['threadCloses', 'processEnds', 'mainEnds'])(
    'gets one warning at the end: %s',
    async (scene) => {
      const lines = await stderrOf(scene);
      expect(lines).toEqual([expect.stringMatching(ADVICE)]);
      expect(lines[0]).toContain('2 messages were never handled by the port "inbox"');
    },
  );

  test.for(['addedLate', 'invalidated'])('gets none once that is mended: %s', async (scene) => {
    expect(await stderrOf(scene)).toEqual([]);
  });
});

describe('control and direction characters are escaped', () => {
  const NAME = 'a\x1b[2J\n\x7f\x9b\u202e\u2066\u200f\u2028z';
  const closed = async (options) => {
    const thread = start(options);
    await thread.close();
    return thread;
  };
  const timeOut = (port) =>
    port.request({ id: 1 }, { timeout: 1 }).finally(() => port.invalidate());

  test.for(
    Object.entries({
      "a thread's name": async () => (await closed({ name: NAME })).call.echo(),
      'an unknown selector': () => start().call[NAME](),
      "a port's name": () => timeOut(new Port(() => {}, { name: NAME })),
      "a port's label": () => timeOut(new Port(() => {}, { label: NAME })),
      'a name that is taken': () => [1, 2].map(() => new Port(() => {}, { name: `${NAME}.` })),
      'a key of what cannot be sent': () => start().call.echo({ [NAME]: () => {} }),
      'a bad argument': () => new Port(NAME),
      'the name of a sent function': () => {
        const fn = Object.defineProperty(() => {}, 'name', { value: NAME });
        return performOnThread(start(), fn, { modes: ['never'], timeout: 1 });
      },
      'the error that ended a thread': async () => {
        const thread = start();
        const fail = (_kit, text) => {
          setImmediate(() => {
            throw new Error(text);
          });
        };
        await Promise.all([thread.join(), on(thread, fail, NAME.replace('\n', ''))]);
        await thread.call.echo();
      },
    }),
  )('in %s', async ([, attempt]) => {
    const { message } = await failureOf(attempt);
    expect(message).toContain('\\u202e');
    expect(message).not.toMatch(/[\p{Cc}\p{Bidi_Control}\p{Zl}]/u);
  });
});

describe("a port's label", () => {
  const label = 'the port "db" of process 7';

  test('replaces its name and thread in errors, on any thread', async () => {
    const { thread, port } = await startServer({ label, name: 'relay', capacity: 1 });
    const resume = await occupy(thread);
    const errors = [await failureOf(() => port.request({ id: 1 }, { timeout: 1 }))];
    errors.push(thrownBy(() => port.send({ id: 2 })));
    errors.push(await failureOf(() => on(start(), (_kit, port) => port.send({ id: 3 }), port)));
    port.invalidate();
    resume();
    errors.push(thrownBy(() => port.send({ id: 4 })));
    expect(errors.map(({ code }) => code)).toEqual([
      'ERR_TIMEOUT',
      'ERR_QUEUE_FULL',
      'ERR_QUEUE_FULL',
      'ERR_PORT_INVALID',
    ]);
    for (const { message } of errors) {
      expect(message).toContain(label);
      expect(message).not.toMatch(/relay|server/);
    }
  });

  test('must be a string', () => {
    expect(() => new Port(() => {}, { label: 7 })).toThrow(/label must be a string/);
  });
});

describe("setting a thread's name", () => {
  const rename = ({ Thread }, name) => {
    Thread.current.name = name;
  };

  test('shows on other threads, and in their errors', async () => {
    const thread = start({ name: 'before' });
    for (const name of ['between', 'after']) {
      await on(thread, rename, name);
      expect(thread.name).toBe(name);
    }
    expect(inspectThreads().map((status) => status.thread.name)).toContain('after');
    await thread.close();
    expect((await failureOf(() => thread.call.echo())).message).toContain('thread "after"');
  });

  test('is refused on another thread, and for anything but a string', () => {
    const thread = start({ name: 'kept' });
    expect(thrownBy(() => Object.assign(thread, { name: 'x' }))).toMatchObject(
      withCode('ERR_WRONG_THREAD'),
    );
    expect(() => rename({ Thread }, 7)).toThrow(/name must be a string/);
    expect([thread.name, Thread.current.name]).toEqual(['kept', 'main']);
  });
});

test('a timer that has fired or been invalidated lets go of its callback', async () => {
  const options = { execArgv: ['--expose-gc'] };
  expect(await outputOf(program('timer-callback.js'), [], options)).toBe('valid\n');
});
