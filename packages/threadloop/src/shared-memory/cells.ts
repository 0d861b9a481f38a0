// The state of a handle that every thread can see. A handle gets a cell when it first crosses threads.
// A call that can be given up has one too, as its ticket: see messaging/call.ts.
//
//   words        written by                           holds
//   CHUNKS       any thread, by CAS                   for each chunk of cells, its owner's key
//   then for each cell:
//   SERIAL       the owner; any thread ends it        odd while the handle is valid
//   NOTE         the owner                            a port's entry in the name table plus 1, and IN_NO_MODE
//                a remote handle's holders, by CAS    the key of the thread that invalidated it
//   WIDE (×2)    a timer's owner; a port's senders    its date; or its serial and its message count
//
// A thread claims whole chunks and deals out their cells by itself. A cell's serial only rises, so
// a stale handle finds the cell invalid, whoever has it now.
const SERIAL = 0;
const NOTE = 1;
const WIDE = 2;
const CELL_WORDS = 4;

const IN_NO_MODE = 1 << 30;

const CHUNK_CELLS = 256;
const RESTING_CELLS = 8192;
const CHUNKS = 8192;
export const MAX_CELLS = CHUNKS * CHUNK_CELLS;

/** A cell that has had this serial is never used again, so that serials do not wrap. */
const LAST_SERIAL = 2 ** 31 - 3;

const float = new Float64Array(1);
const floatBits = new BigInt64Array(float.buffer);

export class CellTable {
  static readonly bytes = (CHUNKS + MAX_CELLS * CELL_WORDS) * 4;
  readonly words: Int32Array;
  readonly wides: BigInt64Array;
  readonly #origin: number;
  readonly #free: number[] = [];
  readonly #resting: number[] = [];
  #restingCount = 0;

  /** `origin` is where the serials start. */
  constructor(buffer: SharedArrayBuffer, origin = 0) {
    this.#origin = Math.min(origin, LAST_SERIAL - 64);
    this.words = new Int32Array(buffer);
    this.wides = new BigInt64Array(buffer);
  }

  /** A cell for a handle. */
  allocate(owner: number, hasEnded: (key: number) => boolean): Cell | undefined {
    const cell = this.allocateBare(owner, hasEnded);
    if (cell === undefined) return undefined;
    const at = CHUNKS + cell.index * CELL_WORDS;
    Atomics.store(this.words, at + NOTE, 0);
    Atomics.store(this.wides, (at + WIDE) / 2, BigInt(cell.serial) << 32n);
    return cell;
  }

  /** A cell of which only the serial is set. That is all that a call's ticket needs. */
  allocateBare(owner: number, hasEnded: (key: number) => boolean): Cell | undefined {
    if (this.#free.length === 0) this.#claimChunk(owner, hasEnded);
    const index = this.#free.pop();
    if (index === undefined) return undefined;
    const at = CHUNKS + index * CELL_WORDS;
    const serial = ((Atomics.load(this.words, at + SERIAL) || this.#origin) + 1) | 1;
    if (serial > LAST_SERIAL) return this.allocateBare(owner, hasEnded);
    Atomics.store(this.words, at + SERIAL, serial);
    return new Cell(this, index, serial);
  }

  /** True if this call did it. */
  invalidate(index: number, serial: number): boolean {
    const at = CHUNKS + index * CELL_WORDS + SERIAL;
    return Atomics.compareExchange(this.words, at, serial, serial + 1) === serial;
  }

  free(cell: Cell): void {
    this.invalidate(cell.index, cell.serial);
    this.#free.push(cell.index);
  }

  /** Frees it only after many others, so that its `invalidator` can be read for a while. */
  freeLater(cell: Cell): void {
    cell.invalidate();
    const place = this.#restingCount++ % RESTING_CELLS;
    if (place < this.#resting.length) this.#free.push(this.#resting[place]);
    this.#resting[place] = cell.index;
  }

  #claimChunk(owner: number, hasEnded: (key: number) => boolean): void {
    for (let chunk = 0; chunk < CHUNKS; chunk++) {
      const holder = Atomics.load(this.words, chunk);
      if (holder === owner || (holder !== 0 && !hasEnded(holder))) continue;
      if (Atomics.compareExchange(this.words, chunk, holder, owner) !== holder) continue;
      for (let i = CHUNK_CELLS - 1; i >= 0; i--) this.#free.push(chunk * CHUNK_CELLS + i);
      return;
    }
  }
}

export class Cell {
  readonly index: number;
  readonly serial: number;
  readonly #table: CellTable;
  readonly #at: number;

  constructor(table: CellTable, index: number, serial: number) {
    this.index = index;
    this.serial = serial;
    this.#table = table;
    this.#at = CHUNKS + index * CELL_WORDS;
  }

  /** One number for the handle, the same on every thread. */
  get id(): number {
    return this.serial * MAX_CELLS + this.index;
  }

  get isValid(): boolean {
    return Atomics.load(this.#table.words, this.#at + SERIAL) === this.serial;
  }

  /** A plain read (see poller.ts), for a step that an invalidation could follow at once anyway. */
  get seemsValid(): boolean {
    return this.#table.words[this.#at + SERIAL] === this.serial;
  }

  /** True if this call did it. */
  invalidate(): boolean {
    return this.#table.invalidate(this.index, this.serial);
  }

  /** For a remote handle: `invalidate`, on behalf of the thread with this key. */
  invalidateAs(key: number): boolean {
    if (this.isValid) Atomics.compareExchange(this.#table.words, this.#at + NOTE, 0, key);
    return this.invalidate();
  }

  /** The key that `invalidateAs` was first given, or 0 if the cell has passed to another handle. */
  get invalidator(): number {
    const { note } = this;
    return Atomics.load(this.#table.words, this.#at + SERIAL) === this.serial + 1 ? note : 0;
  }

  get note(): number {
    return Atomics.load(this.#table.words, this.#at + NOTE) & ~IN_NO_MODE;
  }

  set note(value: number) {
    Atomics.store(this.#table.words, this.#at + NOTE, this.isInNoMode ? value | IN_NO_MODE : value);
  }

  get isInNoMode(): boolean {
    return (Atomics.load(this.#table.words, this.#at + NOTE) & IN_NO_MODE) !== 0;
  }

  set isInNoMode(isSo: boolean) {
    Atomics.store(this.#table.words, this.#at + NOTE, isSo ? this.note | IN_NO_MODE : this.note);
  }

  get date(): number {
    floatBits[0] = Atomics.load(this.#table.wides, (this.#at + WIDE) / 2);
    return float[0];
  }

  set date(value: number) {
    float[0] = value;
    Atomics.store(this.#table.wides, (this.#at + WIDE) / 2, floatBits[0]);
  }

  /** Takes one of a port's `capacity` places. */
  reservePlace(capacity: number): boolean {
    return this.#count(1, capacity);
  }

  get placesTaken(): number {
    return Number(Atomics.load(this.#table.wides, (this.#at + WIDE) / 2) & 0xffffffffn);
  }

  releasePlace(): void {
    this.#count(-1, Infinity);
  }

  #count(change: number, limit: number): boolean {
    const { wides } = this.#table;
    const at = (this.#at + WIDE) / 2;
    for (;;) {
      const seen = Atomics.load(wides, at);
      // The serial beside the count keeps a stale sender from changing the next handle's state.
      if (Number(seen >> 32n) !== this.serial) return false;
      const count = Number(seen & 0xffffffffn) + change;
      if (count < 0 || count > limit) return false;
      if (Atomics.compareExchange(wides, at, seen, seen + BigInt(change)) === seen) return true;
    }
  }
}
