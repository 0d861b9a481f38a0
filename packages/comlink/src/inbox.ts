// The receiving half of an endpoint: its listeners, and the messages that wait for one.
import { Mode, Port, RunLoop, Source } from 'threadloop';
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
  #isRetryPending = false;
  readonly #isLoopback: boolean;

  /** `isLoopback` is for a thread's endpoint to itself, where one inbox has both sides' listeners. */
  constructor({ isLoopback }: { isLoopback: boolean }) {
    this.#isLoopback = isLoopback;
  }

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
  receive(message: unknown): Reply | Answer | Promise<Reply | undefined> | undefined {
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

  #offer(message: unknown): Promise<undefined> | undefined {
    this.#held.push(message);
    return this.#deliverHeld();
  }

  /**
   * As on a MessagePort, the promise callbacks that one message made ready run before the next is
   * delivered. The runtime sees to that when a handler returns a promise. In a blocking run none
   * can run, so there is nothing to wait for.
   */
  #deliverHeld(): Promise<undefined> | undefined {
    if (RunLoop.current.isBlocking) {
      while (this.#canDeliver) this.#deliverOldest();
      return undefined;
    }
    if (this.#canDeliver) this.#deliverOldest();
    this.#retryLater();
    return Promise.resolve(undefined);
  }

  #deliverOldest(): void {
    const message = this.#held.shift();
    if (isRequest(message)) this.#serve(message);
    else this.dispatch(message);
  }

  /** Goes through a port, because the runtime takes no notice of what a block returns. */
  #retryLater(): void {
    if (this.#isRetryPending || !this.#canDeliver) return;
    this.#isRetryPending = true;
    const port = new Port(() => {
      port.invalidate();
      this.#isRetryPending = false;
      return this.#deliverHeld();
    });
    RunLoop.current.add(port, Mode.common);
    port.send({ id: 0 });
  }

  get #canDeliver(): boolean {
    if (this.#held.length === 0) return false;
    return isRequest(this.#held[0]) ? this.isServing || this.#isReleased : this.#listeners.size > 0;
  }

  #serve(request: Request): void {
    try {
      if (!this.isServing) throw new Error('The object on this comlink endpoint has been released');
      if (request.type === 'RELEASE') this.#isReleased = true;
      const { isBlocking } = RunLoop.current;
      // A wrapper that heard its own request would take it for the reply, which has the same id.
      for (const listener of this.#isLoopback ? this.#servers.keys() : this.#listeners) {
        if (isBlocking) answerAtOnce(listener, request);
        else listener({ data: request });
      }
    } catch (error) {
      this.answer(failure(request.id, error));
    }
  }
}
