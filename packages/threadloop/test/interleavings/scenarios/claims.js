// Threads race for something that only so many can have.

function checkWinners(ends, places) {
  const rivals = Object.entries(ends).filter(([name]) => name.startsWith('rival'));
  const winners = rivals.filter(([, { notes }]) => notes.hasWon).map(([name]) => name);
  const killed = rivals.filter(([, { status }]) => status === 'killed');
  if (winners.length > places) throw new Error(`too many winners: ${winners.join(' and ')}`);
  if (winners.length + killed.length < places) throw new Error('too few winners');
  return [...winners.map((name) => `${name} won`), ...killed.map(([name]) => `${name} killed`)];
}

/**
 * Two threads register one name, and a third may look it up. With `wasHeld`, a thread that has ended
 * left the name behind. Entries are read while they may be rewritten, so a plain access is a race.
 */
export const oneName =
  ({ wasHeld = false, hasReader = false, mortal = [] }) =>
  ({ NameTable, createBuffer }) => {
    const ENDED = 9;
    const buffer = createBuffer(NameTable.bytes);
    const liveness = { hasEnded: (key) => key === ENDED, isValid: ({ owner }) => owner !== ENDED };
    const open = () => new NameTable(buffer, liveness);
    const portOf = (owner) => ({ owner, cell: owner * 10, serial: owner * 100, traits: owner });
    if (wasHeld) open().register('a', portOf(ENDED));

    const register = (owner) => (thread) => {
      thread.notes.hasWon = typeof open().register('a', portOf(owner)) === 'number';
    };
    function reader(thread) {
      const port = open().lookup('a');
      thread.notes.found = port?.owner;
      if (port === undefined || port.serial === portOf(port.owner).serial) return;
      throw new Error(`a look-up found a mix of two ports: ${JSON.stringify(port)}`);
    }

    return {
      threads: { rival1: register(1), rival2: register(2), ...(hasReader ? { reader } : {}) },
      mortal,
      check(ends) {
        const found = ends.reader?.notes.found;
        if (found !== undefined && ends[`rival${found}`].notes.hasWon === false) {
          throw new Error('a look-up found the loser');
        }
        return [...checkWinners(ends, 1), ...(found === undefined ? [] : ['found'])];
      },
    };
  };

/** Three senders want the two places of a port. */
export const twoPlaces = ({ Cell, CellTable, createBuffer }) => {
  const buffer = createBuffer(CellTable.bytes);
  const { index, serial } = new CellTable(buffer).allocate(1, () => false);
  const reserve = (thread) => {
    thread.notes.hasWon = new Cell(new CellTable(buffer), index, serial).reservePlace(2);
  };
  return {
    threads: { rival1: reserve, rival2: reserve, rival3: reserve },
    check: (ends) => checkWinners(ends, 2),
  };
};

/** Two threads want one unused row of the thread table. */
export const oneRow = ({ SLOT_WORDS, Slot, createWords }) => {
  const words = createWords(SLOT_WORDS);
  const claim = (thread) => {
    thread.notes.hasWon = Slot.at(words, 0).succeed('') !== undefined;
  };
  return { threads: { rival1: claim, rival2: claim }, check: (ends) => checkWinners(ends, 1) };
};
