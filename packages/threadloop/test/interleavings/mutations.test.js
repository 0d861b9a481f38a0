// The search has teeth: each of these changes to the source is a bug, and it must find it.
// An edit that no longer matches the source fails its test. Bring the edit up to date then.
import { describe, expect, test } from 'vitest';
import { explore, Violation } from './checker/scheduler.js';
import { compile } from './checker/source.js';
import { firstContact, signalThenWakeUp } from './scenarios/bells.js';
import { oneName, oneRow, twoPlaces } from './scenarios/claims.js';
import { closing } from './scenarios/closing.js';
import { draining } from './scenarios/draining.js';
import { records, TINY_SEGMENTS } from './scenarios/records.js';
import { rewrittenText } from './scenarios/texts.js';

const source = await compile();
const soundScenarios = new Set();

/** With races allowed, the search goes on to the harm that a race does. */
function finds(name, { file, edits, scenario, harm, tuning = [], allowsRaces = true }) {
  test(name, async () => {
    // The bug must come from the edit, and not from the scenario.
    const unedited = tuning.length === 0 ? source : await compile(tuning);
    if (!soundScenarios.has(scenario)) explore(unedited(), scenario);
    soundScenarios.add(scenario);
    const mutant = await compile([...tuning, ...edits.map(([from, to]) => ({ file, from, to }))]);
    const search = () => explore(mutant(), scenario, { allowsRaces });
    expect(search).toThrow(
      expect.objectContaining({ constructor: Violation, reason: expect.stringMatching(harm) }),
    );
  });
}

/** The edits that move `statement` to just after `anchor`. */
const moveAfter = (statement, anchor) => [
  [statement, ''],
  [anchor, `${anchor} ${statement}`],
];

const ONE = { lengths: [1] };
const TWO = { lengths: [1, 1] };
const LOST_WAKE_UP = /^lost wake-up/;
const BAD_RECORD = /^(lost|false) record/;
/** A record whose header has been wiped looks like one whose wake-up was lost. */
const STRANDED = /^lost (record|wake-up)/;
const SMALL_RING = records('blocking', [{ lengths: [1, 1, 1, 0, 1], ringWords: 6 }]);

describe.each(['blocking', 'async'])('a lost wake-up of a sleeper that is %s', (sleeper) => {
  const lost = { scenario: records(sleeper, [TWO]), harm: LOST_WAKE_UP };
  finds('without the re-check in Poller.arm', {
    ...lost,
    file: 'poller.ts',
    edits: [['return kept === 0;', 'return true;']],
  });
  finds('when a ring that has a record counts as armed', {
    ...lost,
    file: 'poller.ts',
    edits: [['header === EMPTY || header === ARMED', 'true']],
  });
  finds('when the wake count is read after looking for work', {
    ...lost,
    scenario: records(sleeper, [ONE, ONE]),
    file: 'poller.ts',
    edits: moveAfter(
      'this.seen = Atomics.load(this.#wakeWord.words, this.#wakeWord.at);',
      'this.#bell.ready.take(this.#startPolling);',
    ),
  });
  finds('when a sender wakes first and says who it is second', {
    ...lost,
    file: 'bell.ts',
    edits: [
      ['this.ready.add(senderSlot);', 'this.wakeWord.wake(); this.ready.add(senderSlot); return;'],
    ],
  });
  finds('when a waker looks for a sleeper before it raises the count', {
    ...lost,
    file: 'wake-word.ts',
    edits: [
      ['if (Atomics.load(words, at + SLEEPING) === 1)', 'if (isSleeping)'],
      [/(?=Atomics\.add\(words)/, 'const { isSleeping } = this;'],
    ],
  });
});

describe('a lost wake-up', () => {
  finds('when a ring is armed by a load and then a store', {
    file: 'poller.ts',
    edits: [
      [
        'Atomics.compareExchange(words, at, EMPTY, ARMED);',
        'Atomics.load(words, at); if (header === EMPTY) Atomics.store(words, at, ARMED);',
      ],
    ],
    scenario: records('blocking', [ONE]),
    harm: LOST_WAKE_UP,
  });
  finds('when a wrap does not ring', {
    file: 'ring.ts',
    edits: [['JUMP) === ARMED', 'JUMP) === ARMED && !wraps']],
    scenario: SMALL_RING,
    harm: LOST_WAKE_UP,
  });
  finds('when the summary bit is set before the member', {
    file: 'slot-set.ts',
    edits: moveAfter(
      'Atomics.or(this.#words, this.#at + 1 + (slot >> 5), 1 << (slot & 31));',
      'Atomics.or(this.#words, this.#at, 1 << ((slot >> 5) & 31));',
    ),
    scenario: records('blocking', [ONE, ONE]),
    harm: LOST_WAKE_UP,
  });
  finds('when a waker clears SLEEPING, and is killed', {
    file: 'wake-word.ts',
    edits: [['Atomics.load(words, at + SLEEPING)', 'Atomics.exchange(words, at + SLEEPING, 0)']],
    scenario: records('blocking', [{ ...ONE, isMortal: true }, ONE]),
    harm: LOST_WAKE_UP,
  });
  finds('when only one waiter is notified', {
    file: 'wake-word.ts',
    edits: [['Atomics.notify(words, at + COUNT)', 'Atomics.notify(words, at + COUNT, 1)']],
    scenario: records('mixed', [ONE]),
    harm: LOST_WAKE_UP,
  });
  finds('when a left-over async wait is trusted without a look at the count', {
    file: 'wake-word.ts',
    edits: [['return Atomics.load(this.words, this.at + COUNT) === seen;', 'return true;']],
    scenario: records('interrupted', [ONE]),
    harm: LOST_WAKE_UP,
  });
  finds('when news is rung for before it is shown', {
    file: 'bell.ts',
    edits: [
      [/(?=Atomics\.store\(this\.#words, this\.#at \+ NEWS, 1\))/, 'this.wakeWord.wake(); return '],
    ],
    scenario: closing({ senders: 1, closer: 'another thread' }),
    harm: LOST_WAKE_UP,
  });
  finds('when a new thread ignores what rang before it started', {
    file: 'poller.ts',
    edits: [['~bell.wakeWord.count', 'bell.wakeWord.count']],
    scenario: firstContact('block'),
    harm: LOST_WAKE_UP,
  });
  finds('when the receiver looks for a want before it shows what it has taken', {
    file: 'link-counters.ts',
    edits: [
      ['return Atomics.load(this.words, IS_WANTED) === 1;', 'return isWanted;'],
      [
        /(?=Atomics\.store\(this\.words, TAKEN)/,
        'const isWanted = Atomics.load(this.words, IS_WANTED) === 1;',
      ],
    ],
    scenario: draining({ drains: 1, held: 0 }),
    harm: LOST_WAKE_UP,
  });
  finds('when the receiver withdraws a want that it has answered', {
    file: 'link-counters.ts',
    edits: [['this.#answered = wanted;', 'Atomics.store(this.words, IS_WANTED, 0);']],
    scenario: draining({ drains: 2, held: 1 }),
    harm: LOST_WAKE_UP,
  });
  finds('when the receiver does not look for a later want', {
    file: 'link-counters.ts',
    edits: moveAfter(
      'Atomics.store(this.#wides, CLEARED, BigInt(position));',
      'const wanted = Number(Atomics.load(this.#wides, WANTED));',
    ),
    scenario: draining({ drains: 2, held: 1 }),
    harm: LOST_WAKE_UP,
  });
});

describe('a lost or damaged record', () => {
  const inRing = { file: 'ring.ts', scenario: SMALL_RING, harm: BAD_RECORD };
  const FILL = 'if (length > SHORT_WORDS)';
  const COMMIT = 'const wasArmed = Atomics.exchange(words, at, length + 1) === ARMED;';
  finds('when a record is committed before it is written', {
    ...inRing,
    edits: [
      [COMMIT, ''],
      [FILL, `words[next] = EMPTY; ${COMMIT} ${FILL}`],
    ],
  });
  finds('when the next header is not cleared', {
    ...inRing,
    edits: [['words[next] = EMPTY;', '']],
  });
  finds('when a wrap leaves no word between the writer and the reader', {
    ...inRing,
    edits: [['FIRST + size < this.#read', 'FIRST + size <= this.#read']],
  });
  finds('when a writer that has wrapped catches up with the reader', {
    ...inRing,
    edits: [['? this.#read : this.words.length', '? this.#read + 1 : this.words.length']],
    scenario: records('blocking', [{ lengths: [1, 1, 1, 1], ringWords: 6 }]),
    harm: STRANDED,
  });
  finds('when a record is released before it is read', {
    ...inRing,
    edits: [['this.at += header;', 'this.at += header; this.release();']],
  });
  finds('when a segment is reused before the reader has left it', {
    ...inRing,
    tuning: [TINY_SEGMENTS],
    edits: [['Atomics.load(oldest, READ) !== LEFT', 'false']],
    scenario: records('blocking', [{ lengths: [1, 1, 1], ringWords: 4 }]),
    harm: STRANDED,
  });

  const inClose = {
    file: 'slot.ts',
    scenario: closing({ senders: 1, closer: 'itself' }),
    harm: BAD_RECORD,
  };
  finds('when a sender does not tell a closing thread of its mail', {
    ...inClose,
    edits: [['this.#move(Phase.closing, Phase.closingWithMail)', 'true']],
  });
  finds('when a closing thread does not read its rings again', {
    ...inClose,
    edits: [['!this.#move(Phase.closingWithMail, Phase.closing)', 'this.advance(Phase.closed)']],
  });
});

describe('other faults', () => {
  finds('a data race, when the reader releases with a plain store', {
    file: 'ring.ts',
    edits: [['Atomics.store(this.words, READ, this.at);', 'this.words[READ] = this.at;']],
    scenario: SMALL_RING,
    harm: /^data race/,
    allowsRaces: false,
  });
  finds('a livelock, when answering the bell does not note the count', {
    file: 'poller.ts',
    edits: [['this.seen = Atomics.load(this.#wakeWord.words, this.#wakeWord.at);', '']],
    scenario: records('blocking', [ONE]),
    harm: /^livelock/,
  });
  finds('a wake-up without its signal, when it is taken after the rings', {
    file: 'poller.ts',
    edits: moveAfter(
      'const reasons = this.#bell.takeReasons();',
      'this.#bell.ready.take(this.#startPolling);',
    ),
    scenario: signalThenWakeUp('block'),
    harm: /without its signal/,
  });
  finds('two owners of a name, when it is listed in a bucket that has changed', {
    file: 'name-table.ts',
    edits: [
      [
        'this.#replace(bucket, members, members | bitOf(entry))',
        '(Atomics.or(this.#members, bucket, bitOf(entry)), true)',
      ],
    ],
    scenario: oneName({}),
    harm: /^too many winners/,
  });
  finds('two occupants of a row, when a failed swap is ignored', {
    file: 'slot.ts',
    edits: [['Phase.claimed)) return undefined;', 'Phase.claimed)) return next;']],
    scenario: oneRow,
    harm: /^too many winners/,
  });
  finds('a port above its capacity, when a failed swap is ignored', {
    file: 'cells.ts',
    edits: [['BigInt(change)) === seen)', 'BigInt(change)) !== undefined)']],
    scenario: twoPlaces,
    harm: /^too many winners/,
  });
});

describe('a text or a name that is read while it is rewritten', () => {
  finds('a torn text, when the version is not looked at again', {
    file: 'shared-text.ts',
    edits: [['if (Atomics.load(words, at + VERSION) === version) return', 'return']],
    scenario: rewrittenText,
    harm: /^torn text/,
  });
  finds('a data race, when a text is read plainly', {
    file: 'shared-text.ts',
    edits: [
      [
        'pair = Atomics.load(words, at + wordOf(version, UNITS + i / 2))',
        'pair = words[at + wordOf(version, UNITS + i / 2)]',
      ],
    ],
    scenario: rewrittenText,
    harm: /^data race/,
    allowsRaces: false,
  });
  finds('a data race, when an entry is read plainly', {
    file: 'name-table.ts',
    edits: [['Atomics.load(this.#words, at + SERIAL)', 'this.#words[at + SERIAL]']],
    scenario: oneName({ wasHeld: true, hasReader: true }),
    harm: /^data race/,
    allowsRaces: false,
  });
});
