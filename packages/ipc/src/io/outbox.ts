import { Port, type PortMessage, RunLoop } from 'threadloop';
import { WINDOW } from '../wire/frames.js';
import { keepAlive } from './keep-alive.js';

/** A sender's `maxQueuedBytes` is for all outboxes together. This keeps one from taking it all. */
const CAPACITY = 250_000;

/** A stalled port stays in this mode. In none at all, the runtime would take it for forgotten. */
const NEVER_RUN = 'stalled';

/** As a `replyTo`, marks a message that goes no further than the outbox. No user can name it. */
const MARKER = new Port(() => {});

/**
 * Stands for a port of the other process. Out of credit, it leaves the running mode: messages then
 * wait in `port`, and the runtime pushes back on their senders.
 */
export class Outbox {
  readonly port: Port;
  /** All the credit so far, which grows for as long as the other process's port is read. */
  credited = 0;
  /** The socket's position after the last message that was forwarded. */
  lastPosition = 0;
  #uncredited = 0;
  #queuedMarkers = 0;
  #isPeerFull = false;
  /** Each ends one wait of `whenForwardedOrStuck`. */
  readonly #waits = new Set<() => void>();

  constructor(label: string, forward: (message: PortMessage) => unknown) {
    const receive = (message: PortMessage) => {
      if (message.replyTo !== MARKER) return forward(message);
      this.#queuedMarkers--;
      return undefined;
    };
    this.port = new Port(receive, { portable: true, capacity: CAPACITY, label });
    RunLoop.current.add(this.port, NEVER_RUN);
    RunLoop.current.add(this.port);
  }

  get queuedMessages(): number {
    return this.port.isValid ? this.port.pendingCount - this.#queuedMarkers : 0;
  }

  get #isStalled(): boolean {
    return this.#uncredited >= WINDOW;
  }

  spend(cost: number): void {
    this.#uncredited += cost;
    if (!this.#isStalled) return;
    keepAlive(this, true);
    RunLoop.current.remove(this.port);
    this.#endWaitsIfStuck();
  }

  credit(amount: number): void {
    this.#uncredited -= amount;
    this.credited += amount;
    this.#isPeerFull = false;
    if (this.#isStalled) return;
    RunLoop.current.add(this.port);
    keepAlive(this, false);
  }

  peerIsFull(): void {
    this.#isPeerFull = true;
    this.#endWaitsIfStuck();
  }

  /** Resolves when what is queued now has been forwarded, or dropped with the port. */
  async whenForwarded(): Promise<void> {
    this.#queuedMarkers++;
    await this.port.request({ id: 0, replyTo: MARKER }, { force: true }).catch(() => {});
  }

  /**
   * The same, or when it is stuck behind a full port, whose
   * owner may be blocked on the very reply that waits here.
   */
  whenForwardedOrStuck(): Promise<void> {
    return new Promise((resolve) => {
      const done = () => {
        this.#waits.delete(done);
        resolve();
      };
      this.#waits.add(done);
      this.#endWaitsIfStuck();
      if (this.#waits.has(done)) this.whenForwarded().then(done);
    });
  }

  close(): void {
    this.port.invalidate();
    keepAlive(this, false);
  }

  #endWaitsIfStuck(): void {
    if (this.#isStalled && this.#isPeerFull) for (const done of this.#waits) done();
  }
}
