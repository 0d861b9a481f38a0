// A member's sending half: it makes random calls and judges how each one ends.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { Mode, performOnThread, Thread, ThreadLoopError } from 'threadloop';
import { reportFault } from './faults.js';
import { type Counter, LANES, type Ledger, SEATS } from './ledger.js';
import { isIntact, type Letter, type Peer, writeLetter } from './letter.js';
import type { Random } from './random.js';
import { Stamper } from './sequence.js';

interface Plan {
  style: 'oneWay' | 'awaited' | 'blocking';
  byPort: boolean;
  action: Letter['action'];
  options: { timeout?: number; signal?: AbortSignal; replyMode?: string };
}

interface Contact {
  peer: Peer;
  stamper: Stamper;
}

const styles = ['oneWay', 'oneWay', 'awaited', 'awaited', 'blocking'] as const;

function choosePlan(random: Random): Plan {
  const plan: Plan = {
    style: random.pick(styles),
    byPort: random.oneIn(3),
    action: 'return',
    options: {},
  };
  if (random.oneIn(50)) plan.action = 'returnLater';
  if (plan.style === 'oneWay') return plan;

  if (random.oneIn(20)) plan.action = 'throw';
  if (random.oneIn(20)) plan.options.timeout = random.below(2000) / 1000;
  if (plan.style === 'awaited' && random.oneIn(20)) {
    plan.options.signal = AbortSignal.timeout(random.below(2));
  }
  if (plan.style === 'blocking') {
    if (random.oneIn(4)) plan.options.replyMode = Mode.default;
    // No promise settles on a blocked thread, so two of these can stand each other off for good.
    if (plan.action === 'returnLater') plan.options.timeout ??= 5;
  }
  return plan;
}

function send({ thread, port }: Peer, letter: Letter, { style, byPort, options }: Plan): unknown {
  const message = { id: 1, data: letter };
  if (style === 'oneWay') return byPort ? port.send(message) : thread.post.receive(letter);
  const blocks = style === 'blocking';
  if (byPort) return blocks ? port.requestSync(message, options) : port.request(message, options);
  if (Object.keys(options).length === 0)
    return thread[blocks ? 'callSync' : 'call'].receive(letter);
  return performOnThread(thread, 'receive', { ...options, args: [letter], waitUntilDone: blocks });
}

export class Caller {
  readonly #contacts: Contact[] = [];
  #lanes: Promise<void>[] = [];
  #isResting = false;

  constructor(
    readonly seat: number,
    readonly ledger: Ledger,
    readonly random: Random,
  ) {}

  meet(peer: Peer): void {
    this.#contacts[peer.seat] = { peer, stamper: new Stamper(Thread.current.id) };
  }

  start(): void {
    this.#lanes = Array.from({ length: LANES }, (_, lane) => this.#keepCalling(lane));
  }

  /** Resolves when every call has settled, and each living peer has shown that it lost none. */
  async rest(): Promise<void> {
    this.#isResting = true;
    await Promise.all(this.#lanes);
    const last: Plan = { style: 'awaited', byPort: false, action: 'return', options: {} };
    for (const contact of this.#contacts) await this.#call(contact, last, 0);
  }

  async #keepCalling(lane: number): Promise<void> {
    while (!this.#isResting) {
      const contact = this.#contacts[(this.seat + 1 + this.random.below(SEATS - 1)) % SEATS];
      await this.#call(contact, choosePlan(this.random), lane);
      if (this.random.oneIn(4)) await nextTurn();
    }
  }

  async #call({ peer, stamper }: Contact, plan: Plan, lane: number): Promise<void> {
    const { ledger, random } = this;
    const mustRun = plan.style !== 'blocking' && Object.keys(plan.options).length === 0;
    const letter = writeLetter(random, stamper.next(mustRun), plan.action);
    if (random.oneIn(50)) letter.extra = [/a leaf/, new Map([[peer.port, Thread.current]])];

    ledger.count(plan.style);
    ledger.beginWait(this.seat, lane);
    try {
      const reply = await send(peer, letter, plan);
      if (plan.style !== 'oneWay') this.#judgeReply(reply as Letter, letter);
    } catch (error) {
      const outcome = this.#explain(error, peer, letter, plan);
      if (outcome) ledger.count(outcome);
      else reportFault(ledger, `a call of thread ${peer.thread.id} failed`, { plan, error });
    }
    ledger.endWait(this.seat, lane);
  }

  #judgeReply(reply: Letter, letter: Letter): void {
    const isRight = letter.action !== 'throw' && isDeepStrictEqual(reply?.stamp, letter.stamp);
    if (isRight && isIntact(reply)) this.ledger.count('answered');
    else reportFault(this.ledger, 'a call got the wrong reply', { letter, reply });
  }

  /** The outcome that a failure counts as, if this call had a reason to fail so. */
  #explain(
    error: unknown,
    peer: Peer,
    letter: Letter,
    { style, options }: Plan,
  ): Counter | undefined {
    if (options.signal?.aborted && error === options.signal.reason) return 'aborted';
    if (!(error instanceof ThreadLoopError)) {
      const isItsOwn = error instanceof RangeError && isDeepStrictEqual(error.cause, letter.stamp);
      return isItsOwn ? 'threw' : undefined;
    }
    switch (error.code) {
      case 'ERR_TIMEOUT':
        return options.timeout === undefined ? undefined : 'timedOut';
      case 'ERR_DEADLOCK':
        return style === 'blocking' ? 'deadlock' : undefined;
      case 'ERR_THREAD_EXITED':
      case 'ERR_PORT_INVALID':
        return this.ledger.isDismissed(peer.seat, peer.thread.id) ? 'peerEnded' : undefined;
      default:
        return undefined;
    }
  }
}
