// The receiving half of an endpoint: its listeners, and the messages that wait for one.
import { Mode, RunLoop, Source } from 'threadloop';
import { answerAtOnce } from './answer-at-once.js';
import { failure, isRequest, type Reply, type Request } from './protocol.js';

export type Listener = (event: { data: unknown }) => void;

/** A reply that is yet to be made. Unlike a promise, it settles under a blocking run. */
class Answer {
  reply: Reply | undefined;
  #onReply: ((reply: Reply) => void) | undefined;

  // biome-ignore lint/suspicious/noThenProperty: the runtime waits for it as for a promise.
  then(onReply: (reply: Reply) => void): void {
    if (this.reply) onReply(this.reply);
    else this.#onReply = onReply;
  }

  give(reply: Reply): void {
    this.reply = reply;
    this.#onReply?.(reply);
  }
}

export class Inbox {
  readonly #listeners = new Set<Listener>();
  /** The listeners that answer requests, each with a source that keeps the loop running for it. */
  readonly #servers = new Map<Listener, Source>();
  readonly #answers = new Map<string, Answer>();
  #held: unknown[] = [];
  #isReleased = false;

  get isServing(): boolean {
    return this.#servers.size > 0;
  }

  add(listener: Listener): void {
    this.#listeners.add(listener);
    this.#retryLater();
  }

  remove(listener: Listener): void {
    this.#listeners.delete(listener);
    this.stopServing(listener);
  }

  serveWith(listener: Listener): void {
    if (this.#servers.has(listener) || !this.#listeners.has(listener)) return;
    const source = new Source(() => {});
    RunLoop.current.add(source, Mode.common);
    this.#servers.set(listener, source);
    this.#retryLater();
  }

  stopServing(listener: Listener): void {
    this.#servers.get(listener)?.invalidate();
    this.#servers.delete(listener);
  }

  /** A wrapper's listener stays, to hear its calls fail. */
  close(): void {
    for (const listener of this.#servers.keys()) this.remove(listener);
  }

  /** Takes a message from the other thread, and returns what its sender is to get back. */
  receive(message: unknown): Reply | Answer | Promise<Reply> | undefined {
    if (!isRequest(message)) return this.#offer(message);
    // The garbage collector releases too, and nobody may ever be there to answer that.
    if (message.type === 'RELEASE' && !this.isServing) return this.#offer(message);
    const answer = new Answer();
    this.#answers.set(message.id, answer);
    this.#offer(message);
    if (answer.reply) return answer.reply;
    // The runtime warns of a real promise that a blocking run holds up.
    const isHeldUp = this.#held.length === 0 && RunLoop.current.isBlocking;
    return isHeldUp ? new Promise((resolve) => answer.then(resolve)) : answer;
  }

  /** Whether a request of that id is waiting for its reply. */
  awaits(id: string): boolean {
    return this.#answers.has(id);
  }

  answer(reply: Reply): void {
    const answer = this.#answers.get(reply.id);
    this.#answers.delete(reply.id);
    answer?.give(reply);
  }

  /** Gives the listeners the reply to a request of this thread's. */
  dispatch(data: unknown): void {
    for (const listener of this.#listeners) listener({ data });
  }

  #offer(message: unknown): undefined {
    this.#held.push(message);
    this.#deliverHeld();
  }

  #retryLater(): void {
    if (this.#held.length === 0) return;
    RunLoop.current.enqueue(() => this.#deliverHeld(), { modes: [Mode.common] });
  }

  #deliverHeld(): void {
    while (this.#held.length > 0 && this.#canTake(this.#held[0])) {
      const message = this.#held.shift();
      if (isRequest(message)) this.#serve(message);
      else this.dispatch(message);
    }
  }

  #canTake(message: unknown): boolean {
    return isRequest(message) ? this.isServing || this.#isReleased : this.#listeners.size > 0;
  }

  #serve(request: Request): void {
    try {
      if (!this.isServing) throw new Error('The object on this comlink endpoint has been released');
      if (request.type === 'RELEASE') this.#isReleased = true;
      const { isBlocking } = RunLoop.current;
      for (const listener of this.#listeners) {
        if (isBlocking) answerAtOnce(listener, request);
        else listener({ data: request });
      }
    } catch (error) {
      this.answer(failure(request, error));
    }
  }
}
