import { nextSerial } from './serials.js';

/** A caller's abort is a flag in shared memory, so it has to be looked at now and then. */
const ABORT_POLL_INTERVAL = 10;

interface Caller {
  readonly aborted: boolean;
  readonly deadline: number;
}

interface OutgoingCall {
  caller: Caller;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** The requests that the other process has yet to answer. */
export class OutgoingCalls {
  readonly #calls = new Map<number, OutgoingCall>();
  readonly #onAbandoned: (serial: number, call: OutgoingCall) => void;
  #lastSerial = 0;
  #poll: NodeJS.Timeout | undefined;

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
    this.#poll ??= setInterval(() => this.#dropAbandoned(), ABORT_POLL_INTERVAL);
    return this.#lastSerial;
  }

  /** Undefined for a late answer. */
  take(serial: number): OutgoingCall | undefined {
    const call = this.#calls.get(serial);
    this.#calls.delete(serial);
    return call;
  }

  failAll(error: Error): void {
    for (const call of this.#calls.values()) call.reject(error);
    this.#calls.clear();
  }

  #dropAbandoned(): void {
    const now = performance.now();
    for (const [serial, call] of this.#calls) {
      if (!call.caller.aborted && now < call.caller.deadline) continue;
      this.#calls.delete(serial);
      this.#onAbandoned(serial, call);
    }
    if (this.#calls.size > 0) return;
    clearInterval(this.#poll);
    this.#poll = undefined;
  }
}
