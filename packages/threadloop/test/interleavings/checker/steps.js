// What a thread can do in one go.
//
// `outcomes(memory)` lists the ways in which a step can turn out, each as [result, memory]. It lists
// none while the thread is blocked.

class Step {
  constructor(name, word, operands, outcomes) {
    this.name = name;
    this.word = word;
    this.operands = operands;
    this.outcomes = outcomes;
    this.isPlain = name === 'read' || name === 'write';
    this.isWrite = name !== 'read' && name !== 'load';
  }

  equals({ name, word, operands }) {
    return (
      name === this.name &&
      word === this.word &&
      operands.every((operand, index) => operand === this.operands[index])
    );
  }

  conflictsWith(other) {
    return other !== this && other.word === this.word && (this.isWrite || other.isWrite);
  }

  toString() {
    return [this.name, this.word?.name, ...this.operands].join(' ');
  }
}

/** What each access leaves in its word. `read` and `write` are plain; the rest are those of `Atomics`. */
export const ACCESSES = {
  read: (old) => old,
  write: (_, value) => value,
  load: (old) => old,
  store: (_, value) => value,
  exchange: (_, value) => value,
  compareExchange: (old, expected, value) => (old === expected ? value : old),
  add: (old, value) => old + value,
  sub: (old, value) => old - value,
  and: (old, value) => old & value,
  or: (old, value) => old | value,
  xor: (old, value) => old ^ value,
};

const fit = (value) => (typeof value === 'bigint' ? BigInt.asIntN(64, value) : value | 0);

export function access(name, word, operands) {
  const [first, second] = operands.map(fit);
  const isBlind = name === 'write' || name === 'store';
  return new Step(name, word, operands, (memory) => {
    const old = memory.read(word);
    const next = memory.write(word, fit(ACCESSES[name](old, first, second)));
    return [[isBlind ? undefined : old, next]];
  });
}

// A word's `waiters` is itself kept in memory: their tickets, oldest first, each ending in a comma.

/** The first half of a wait. False if the word is no longer `expected`. */
export function joinWaiters(word, expected, ticket) {
  return new Step('wait', word, [expected], (memory) => {
    if (memory.read(word) !== expected) return [[false, memory]];
    return [[true, memory.write(word.waiters, `${memory.read(word.waiters)}${ticket},`)]];
  });
}

/** The second half: it can be taken once one of `waits` has been notified, and says which. */
export function wakeFrom(waits) {
  return new Step('wake', undefined, [], (memory) =>
    waits.flatMap(({ word, ticket }, index) =>
      memory.read(word.waiters).includes(`${ticket},`) ? [] : [[index, memory]],
    ),
  );
}

export function notify(word, count) {
  return new Step('notify', word.waiters, [], (memory) => {
    const rest = memory.read(word.waiters).split(',').slice(count);
    return [[undefined, memory.write(word.waiters, rest.join(','))]];
  });
}

export function choice(options) {
  return new Step('choose', undefined, [], (memory) => options.map((option) => [option, memory]));
}
