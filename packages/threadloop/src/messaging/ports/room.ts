// Waiting for room in a full port. Sends that wait keep their order, whether they block or not.
import { ThreadLoopError } from '../../base/errors.js';
import { inPresentContext } from '../../node/async-context.js';
import { ownSlot } from '../../threads/own-slot.js';
import { Condition, type Limits } from '../wait.js';
import { NO_ROOM, type PortSender } from './port-sender.js';

/** A send that is tried at once, and again whenever there may be room. */
export class PatientSend<T> {
  readonly #sender: PortSender;
  readonly #send: () => T;
  readonly #limits: Limits;
  #outcome: { value: T } | { error: unknown } | undefined;

  /** `send` calls the sender's `send` once, and throws what that throws. */
  constructor(sender: PortSender, limits: Limits, send: () => T) {
    this.#sender = sender;
    this.#limits = limits;
    this.#send = inPresentContext(send);
    sender.backlog.add(this.#attempt);
    sender.flush();
  }

  resultSync(): T {
    try {
      if (!this.#tryAgain()) this.#condition().waitSync();
    } catch (error) {
      this.#outcome ??= { error };
    }
    return this.#result();
  }

  /** `willWait` is called, before this returns, if there is no room at once. */
  async result(willWait: () => void): Promise<T> {
    try {
      if (!this.#tryAgain()) willWait();
      await this.#condition().wait();
    } catch (error) {
      this.#outcome ??= { error };
    }
    return this.#result();
  }

  #result(): T {
    this.#sender.backlog.delete(this.#attempt);
    const outcome = this.#outcome as { value: T } | { error: unknown };
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  #condition(): Condition {
    const sender = this.#sender;
    return new Condition({
      ...this.#limits,
      name: 'room in a port',
      peer: sender.peer,
      isLoose: this.#limits.timeout !== Infinity,
      action: () => sender.action(),
      isMet: () => this.#tryAgain(),
      timeoutError: () => this.#timeoutError(),
    });
  }

  #tryAgain(): boolean {
    if (this.#outcome !== undefined) return true;
    // First the request to be woken, then the try, so that room made in between is not missed.
    this.#sender.peer.slot.roomWaiters.add(ownSlot.index);
    this.#sender.flush();
    return this.#outcome !== undefined;
  }

  #timeoutError(): Error {
    const sender = this.#sender;
    const advice =
      sender.obstacle() ?? "Allow more time, or see whether the port's mode is running.";
    const error = new ThreadLoopError(
      'ERR_TIMEOUT',
      `Could not ${sender.action()}: there was no room within the sendTimeout of ${this.#limits.timeout} ms. The message was never sent, so it is safe to send again. ${advice}`,
      { cause: sender.fullError() },
    );
    return Object.assign(error, { stage: 'unsent' });
  }

  readonly #attempt = (): boolean => {
    try {
      this.#outcome = { value: this.#send() };
    } catch (error) {
      if (error === NO_ROOM) return false;
      this.#outcome = { error };
    }
    // Another send may have done this one's work, with nobody ringing for it.
    if (this.#sender.backlog.size > 1) ownSlot.bell.wakeWord.wake();
    return true;
  };
}
