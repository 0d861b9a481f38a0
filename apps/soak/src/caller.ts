// A member's sending half: it makes random calls and judges how each one ends.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { Mode, performOnThread, Thread } from 'threadloop';
import { reportFault } from './faults.js';
import type { GroupCaller } from './group-caller.js';
import { useHandle } from './handles.js';
import { type Ledger, SEATS } from './ledger.js';
import { type Contact, isIntact, type Letter, type Peer, writeLetter } from './letter.js';
import { judgeFailure, type Options } from './outcomes.js';
import type { Random } from './random.js';
import { Stamper } from './sequence.js';
import { readStream } from './streams.js';

interface Plan {
  style: 'oneWay' | 'awaited' | 'blocking';
  road: (typeof roads)[number];
  action: Letter['action'];
  options: Options;
}

const roads = ['selector', 'selector', 'port', 'remote'] as const;
const styles = ['oneWay', 'oneWay', 'awaited', 'awaited', 'blocking'] as const;

function choosePlan(random: Random): Plan {
  const plan: Plan = {
    style: random.pick(styles),
    road: random.pick(roads),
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

function send({ thread, port, remote }: Peer, letter: Letter, plan: Plan): unknown {
  const { style, road, options } = plan;
  const message = { id: 1, data: letter };
  if (style === 'oneWay') {
    if (road === 'port') return port.send(message);
    return (road === 'remote' ? remote : thread).post.receive(letter);
  }
  const blocks = style === 'blocking';
  if (road === 'port') return port[blocks ? 'requestSync' : 'request'](message, options);
  if (road === 'remote') return remote.with(options)[blocks ? 'callSync' : 'call'].receive(letter);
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
    readonly groupCaller: GroupCaller,
  ) {}

  meet(peer: Peer): void {
    this.#contacts[peer.seat] = { peer, stamper: new Stamper(Thread.current.id) };
  }

  start(): void {
    const { ledger, random } = this;
    const call = () => this.#call(this.#anyContact(), choosePlan(random));
    const steps = [
      call,
      call,
      call,
      () => readStream(this.#anyContact(), ledger, random),
      () => useHandle(this.#anyContact(), ledger, random),
      () => this.groupCaller.burst(),
    ];
    this.#lanes = steps.map((step, lane) => this.#repeat(lane, step));
  }

  /** Resolves when every call has settled, and each living peer has shown that it lost none. */
  async rest(): Promise<void> {
    this.#isResting = true;
    await Promise.all(this.#lanes);
    const last: Plan = { style: 'awaited', road: 'selector', action: 'return', options: {} };
    for (const contact of this.#contacts) await this.#timed(0, () => this.#call(contact, last));
  }

  #anyContact(): Contact {
    return this.#contacts[(this.seat + 1 + this.random.below(SEATS - 1)) % SEATS];
  }

  /**
   * A closing thread goes on in one lane only. Its journal needs hundreds of turns of the event loop,
   * and on a busy machine the blocking calls of every lane would stretch those past all patience.
   */
  async #repeat(lane: number, step: () => Promise<void>): Promise<void> {
    while (!this.#isResting && (lane === 0 || !Thread.current.isClosing)) {
      await this.#timed(lane, step);
      if (this.random.oneIn(4)) await nextTurn();
    }
  }

  async #timed(lane: number, step: () => Promise<void>): Promise<void> {
    this.ledger.beginWait(this.seat, lane);
    await step();
    this.ledger.endWait(this.seat, lane);
  }

  async #call({ peer, stamper }: Contact, plan: Plan): Promise<void> {
    const { ledger, random } = this;
    const mustRun = plan.style !== 'blocking' && Object.keys(plan.options).length === 0;
    const letter = writeLetter(random, stamper.next(mustRun), plan.action);
    if (random.oneIn(50)) letter.extra = [/a leaf/, new Map([[peer.port, Thread.current]])];

    ledger.count(plan.style);
    try {
      const reply = await send(peer, letter, plan);
      if (plan.style !== 'oneWay') this.#judgeReply(reply as Letter, letter);
    } catch (error) {
      const { road, style, options } = plan;
      const [what, blocks] = [`a call by ${road}`, style === 'blocking'];
      judgeFailure(ledger, error, { what, peer, blocks, options, stamp: letter.stamp });
    }
  }

  #judgeReply(reply: Letter, letter: Letter): void {
    const isRight = letter.action !== 'throw' && isDeepStrictEqual(reply?.stamp, letter.stamp);
    if (isRight && isIntact(reply)) this.ledger.count('answered');
    else reportFault(this.ledger, 'a call got the wrong reply', { letter, reply });
  }
}
