import { nextSerial } from './serials.js';

/** A caller's abort is a flag in shared memory, so it has to be looked at now and then. */
const ABORT_POLL_INTERVAL = 10;
/** With very many calls the looks are spaced out, so that they leave time for the work. */
const CALLS_POLLED_PER_MS = 100;

interface Caller {
  readonly aborted: boolean;
  readonly deadline: number;
}

interface OutgoingCall {
  /** The number of the other process's port. */
  port: number;
  caller: Caller;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** The requests that the other process has yet to answer. */
export class OutgoingCalls {
  readonly #calls = new Map<number, OutgoingCall>();
  readonly #onAbandoned: (serial: number, call: OutgoingCall) => void;
  #lastSerial = 0;
  #isPolling = false;

  constructor(onAbandoned: (serial: number, call: OutgoingCall) => void) {
    this.#onAbandoned = onAbandoned;
  }

  get size(): number {
    return this.#calls.size;
  }

  /** Returns the call's number on the wire. */
  add(call: OutgoingCall): number {
    this.#lastSerial = nextSerial(this.#lastSerial, this.#calls);
    this.#calls.set(this.#lastSerial, call);
    if (!this.#isPolling) this.#pollLater();
    return this.#lastSerial;
  }

  /** Undefined for a late answer. */
  take(serial: number): OutgoingCall | undefined {
    const call = this.#calls.get(serial);
    this.#calls.delete(serial);
    return call;
  }

  /** Removes the calls to one port, or all, and returns them by their numbers. */
  takeAll(port?: number): [number, OutgoingCall][] {
    const taken = [...this.#calls].filter(([, call]) => port === undefined || call.port === port);
    for (const [serial] of taken) this.#calls.delete(serial);
    return taken;
  }

  #pollLater(): void {
    this.#isPolling = true;
    const delay = Math.max(ABORT_POLL_INTERVAL, this.#calls.size / CALLS_POLLED_PER_MS);
    setTimeout(() => this.#dropAbandoned(), delay);
  }

  #dropAbandoned(): void {
    const now = performance.now();
    for (const [serial, call] of this.#calls) {
      if (!call.caller.aborted && now < call.caller.deadline) continue;
      this.#calls.delete(serial);
      this.#onAbandoned(serial, call);
    }
    this.#isPolling = false;
    if (this.#calls.size > 0) this.#pollLater();
  }
}
