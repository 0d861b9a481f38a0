// Waiting for room in a full port. Sends that wait keep their order, whether they block or not.

import { ThreadLoopError } from '../../base/errors.js';
import type { Peer } from '../../links/peer.js';
import { inPresentContext } from '../../node/async-context.js';
import type { Wait } from '../../scheduler/blocking.js';
import { waitAsync, waitSync } from '../../scheduler/waits.js';
import { ownSlot } from '../../threads/own-slot.js';
import { blockInMode } from '../nested-runs.js';
import { NO_ROOM, type PortSender } from './port-sender.js';

class RoomWait<T> implements Wait {
  readonly peer: Peer;
  readonly name = 'room in a port';
  readonly timeout: number;
  readonly isLoose: boolean;
  readonly #sender: PortSender;
  readonly #send: () => T;
  #outcome: { value: T } | { error: unknown } | undefined;

  /** `send` calls the sender's `send` once, and throws what that throws. */
  constructor(sender: PortSender, timeout: number, send: () => T) {
    this.peer = sender.peer;
    this.timeout = timeout;
    this.isLoose = timeout !== Infinity;
    this.#sender = sender;
    this.#send = inPresentContext(send);
    sender.backlog.add(this.#attempt);
    sender.flush();
  }

  get isDone(): boolean {
    if (this.#outcome !== undefined) return true;
    // First the request to be woken, then the try, so that room made in between is not missed.
    this.peer.slot.roomWaiters.add(ownSlot.index);
    this.#sender.flush();
    return this.#outcome !== undefined;
  }

  action(): string {
    return this.#sender.action();
  }

  /** What `send` returned or threw. `failure` is why the wait ended, if it ended early. */
  result(failure?: unknown): T {
    this.#sender.backlog.delete(this.#attempt);
    const outcome = this.#outcome ?? { error: this.#explain(failure) };
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  #explain(failure: unknown): unknown {
    if (!(failure instanceof ThreadLoopError) || failure.code !== 'ERR_TIMEOUT') return failure;
    const advice =
      this.#sender.obstacle() ?? "Allow more time, or see whether the port's mode is running.";
    const error = new ThreadLoopError(
      'ERR_TIMEOUT',
      `Could not ${this.action()}: there was no room within the sendTimeout of ${this.timeout} ms. The message was never sent, so it is safe to send again. ${advice}`,
      { cause: this.#sender.fullError() },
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

export function sendWhenRoomSync<T>(
  sender: PortSender,
  timeout: number,
  replyMode: string | undefined,
  send: () => T,
): T {
  const wait = new RoomWait(sender, timeout, send);
  try {
    if (!wait.isDone) waitSync(wait, (_, deadline) => blockInMode(wait, deadline, replyMode));
  } catch (failure) {
    return wait.result(failure);
  }
  return wait.result();
}

/** `willWait` is called, before this returns, if there is no room at once. */
export function sendWhenRoom<T>(
  sender: PortSender,
  timeout: number,
  signal: AbortSignal | undefined,
  send: () => T,
  willWait: () => void,
): Promise<T> {
  const wait = new RoomWait(sender, timeout, send);
  try {
    if (!wait.isDone) willWait();
  } catch (failure) {
    wait.result(failure);
  }
  return waitAsync(wait, signal).then(
    () => wait.result(),
    (failure) => wait.result(failure),
  );
}
