import type { Port } from 'threadloop';
import { Kind, ProtocolError, WINDOW } from '../wire/frames.js';
import type { FrameSocket } from './frame-socket.js';

/** A full port is looked at again at once a few times, then ever less often, down to this. */
const QUICK_RETRIES = 32;
const MAX_RETRY_DELAY = 20;
/** A slow port pays what it has earned this often. That is how a sender can tell it from a stuck one. */
const SLOW_CREDIT_INTERVAL = 100;

interface Delivery {
  cost: number;
  /** Puts the message into the port, whether or not that has room. */
  deliver(): void;
}

/**
 * Holds the other process's messages for a port of this one until it has room, and pays credit for
 * those that went in. So the socket is always read, and a full port holds up nothing else on it.
 */
export class Inbox {
  readonly port: Port;
  readonly #number: number;
  readonly #socket: FrameSocket;
  readonly #waiting: Delivery[] = [];
  /** The cost of the messages that have had no credit, and of those of them that went in. */
  #uncredited = 0;
  #earned = 0;
  #hasReportedFull = false;
  #retries = 0;
  #paidAt = 0;

  constructor(port: Port, number: number, socket: FrameSocket) {
    this.port = port;
    this.#number = number;
    this.#socket = socket;
  }

  add(delivery: Delivery): void {
    if (this.#uncredited >= WINDOW) throw new ProtocolError('a message was sent without credit');
    this.#uncredited += delivery.cost;
    if (this.#waiting.push(delivery) === 1) this.#deliverWaiting();
  }

  /** A peer that does not read gets no credit, or its replies would pile up without bound. */
  payCredit(): void {
    if (!this.#isCreditDue || this.#socket.unsentBytes >= WINDOW) return;
    this.#socket.write({ kind: Kind.credit, port: this.#number, value: this.#earned });
    this.#uncredited -= this.#earned;
    this.#earned = 0;
    this.#hasReportedFull = false;
    this.#paidAt = performance.now();
  }

  get #isCreditDue(): boolean {
    if (this.#earned >= WINDOW / 2) return true;
    if (this.#earned === 0 || this.#waiting.length === 0) return false;
    return performance.now() - this.#paidAt >= SLOW_CREDIT_INTERVAL;
  }

  #deliverWaiting(): void {
    while (this.#waiting.length > 0 && !(this.port.isValid && this.port.isFull)) {
      const { cost, deliver } = this.#waiting.shift() as Delivery;
      deliver();
      this.#earned += cost;
      this.#retries = 0;
    }
    this.payCredit();
    if (this.#waiting.length > 0) this.#waitForRoom();
  }

  #waitForRoom(): void {
    if (!this.#hasReportedFull) this.#socket.write({ kind: Kind.full, port: this.#number });
    this.#hasReportedFull = true;

    const delay = Math.min(++this.#retries - QUICK_RETRIES, MAX_RETRY_DELAY);
    if (delay > 0) setTimeout(() => this.#deliverWaiting(), delay);
    else setImmediate(() => this.#deliverWaiting());
  }
}
