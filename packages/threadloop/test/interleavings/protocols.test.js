// Every interleaving of small cases, on the source as it is. checker/scheduler.js has the method.
import { describe, expect, test } from 'vitest';
import { explore } from './checker/scheduler.js';
import { compile } from './checker/source.js';
import { firstContact, signalThenWakeUp } from './scenarios/bells.js';
import { oneName, oneRow, twoPlaces } from './scenarios/claims.js';
import { closing } from './scenarios/closing.js';
import { draining } from './scenarios/draining.js';
import { records, TINY_SEGMENTS } from './scenarios/records.js';
import { rewrittenText } from './scenarios/texts.js';

const source = await compile();
const sourceWithTinySegments = await compile([TINY_SEGMENTS]);

/** `labels` are what must each have happened in some interleaving, so that the case is no empty one. */
function holds(name, scenario, labels, { load = source, atLeast = 1e9 } = {}) {
  test(name, async ({ annotate }) => {
    const found = explore(load(), scenario);
    await annotate(`${found.states} states, ${found.interleavings.toPrecision(2)} interleavings`);
    expect(found.labels).toEqual(expect.arrayContaining(labels));
    expect(found.interleavings).toBeGreaterThan(atLeast);
  });
}

const ONE = { lengths: [1] };
const TWO = { lengths: [1, 1] };
const KILLED = ['delivered', 'killed, last record read', 'killed, last record not read'];

describe('no record and no wake-up is lost', () => {
  holds('two senders, a blocking sleeper', records('blocking', [TWO, ONE]), ['delivered']);
  holds('two senders, an async sleeper', records('async', [TWO, ONE]), ['delivered']);
  holds('two senders, a sleeper that spins first', records('spinning', [ONE, ONE]), ['delivered']);
  holds('an async wait that is left over', records('interrupted', [ONE, ONE]), ['interrupted']);
  holds('a ring that is disarmed for a reply', records('calling', [TWO, ONE]), ['interrupted']);
  holds('a blocking wait beside an async one', records('mixed', [ONE, ONE]), ['interrupted']);
  holds(
    'senders whose slots share a summary bit but not a word',
    records('blocking', [ONE, { ...ONE, slot: 1024 }]),
    ['delivered'],
  );
  holds('senders whose slots share neither', records('blocking', [ONE, { ...ONE, slot: 1023 }]), [
    'delivered',
  ]);
});

describe('a small ring', () => {
  for (const [ringWords, lengths] of [
    [6, [1, 1, 1, 1, 1]],
    [6, [1, 1, 1, 0, 1]],
    [5, [2, 1, 0, 1, 1]],
    [7, [2, 1, 0, 2, 0]],
  ]) {
    holds(
      `of ${ringWords} words wraps, or grows when it is full, for records of ${lengths}`,
      records('blocking', [{ lengths, ringWords }]),
      ['wrapped', 'new segment'],
    );
  }
  holds(
    'takes a record that is larger than itself',
    records('async', [{ lengths: [1, 6, 1], ringWords: 4 }]),
    ['new segment'],
  );
  holds(
    'wraps and grows beside another sender',
    records('blocking', [{ lengths: [2, 1], ringWords: 5 }, ONE]),
    ['wrapped', 'new segment'],
  );
  holds(
    'reuses a segment only once the reader has left it',
    records('blocking', [{ lengths: [1, 1, 1, 1], ringWords: 4 }]),
    ['reused segment'],
    { load: sourceWithTinySegments },
  );
});

describe('a sender that is killed at any step', () => {
  const mortal = { ...ONE, isMortal: true };
  holds(
    'does not silence another, for a blocking sleeper',
    records('blocking', [mortal, TWO]),
    KILLED,
  );
  holds('does not silence another, for an async sleeper', records('async', [mortal, TWO]), KILLED);
  holds(
    'leaves no part of a record, though the ring wraps or grows',
    records('blocking', [{ lengths: [2, 1, 2, 1], ringWords: 6, isMortal: true }]),
    [...KILLED, 'wrapped', 'new segment'],
  );
});

describe.each(['block', 'park'])('the bell of a thread that sleeps by %s', (sleep) => {
  holds('wakes the loop with its signal, and not for a stale handle', signalThenWakeUp(sleep), [
    'woken',
  ]);
  holds('brings news of a new link', firstContact(sleep), ['delivered']);
});

describe('a message that races a close is handled if and only if it counts as sent', () => {
  const OUTCOMES = ['refused at once', 'confirmed', 'read in time', 'too late'];
  holds('closed by another thread', closing({ senders: 1, closer: 'another thread' }), OUTCOMES);
  holds('two senders', closing({ senders: 2, closer: 'itself' }), OUTCOMES);
  holds(
    'two senders, of which one is killed',
    closing({ senders: 2, closer: 'itself', mortal: ['sender0'] }),
    [...OUTCOMES, 'killed'],
  );
});

describe('the counters end each wait for messages to be taken up', () => {
  holds('when all are taken', draining({ drains: 2, held: 0 }), ['saw all taken', 'not rung']);
  holds('when a later one is held', draining({ drains: 2, held: 1 }), ['saw it cleared', 'rung']);
});

describe('a race has as many winners as places', () => {
  const EITHER = ['rival1 won', 'rival2 won'];
  holds('for a name, beside a look-up', oneName({ hasReader: true }), [...EITHER, 'found']);
  holds(
    'for the name of an ended thread, with a rival killed',
    oneName({ wasHeld: true, mortal: ['rival1'] }),
    [...EITHER, 'rival1 killed'],
  );
  holds('for a row of the thread table', oneRow, EITHER, { atLeast: 10_000 });
  holds('for the places of a port', twoPlaces, [...EITHER, 'rival3 won'], { atLeast: 100 });
});

holds('a text is read whole while it is rewritten', rewrittenText, ['abc', 'wxyz', 'mno'], {
  atLeast: 100,
});
