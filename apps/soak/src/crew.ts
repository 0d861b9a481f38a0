// The eight threads, as main sees them: it seats them, ends them and replaces them.
import { spawn, type Thread } from 'threadloop';
import { reportFault } from './faults.js';
import { faultOfJournal, takeJournal } from './journal.js';
import { type Ledger, SEATS, STALL } from './ledger.js';
import type { Peer } from './letter.js';
import type * as member from './member.js';
import { retainedBytes } from './memory.js';
import type { Random } from './random.js';
import type { SharedGroup } from './shards.js';

type MemberThread = Thread<typeof member>;

/** The first seats keep their threads, so that a leak has somewhere to build up. */
const ELDERS = 2;
const MOST_LINES = 200;

const endings = {
  close: (thread: MemberThread) => thread.close(),
  terminate: (thread: MemberThread) => thread.terminate(),
  exit: (thread: MemberThread) => thread.post.exit(),
  crash: (thread: MemberThread) => thread.post.crash(),
  outOfMemory: (thread: MemberThread) => thread.post.exhaustMemory(),
};

export type Ending = keyof typeof endings;

function chooseEnding(random: Random): Ending {
  if (random.oneIn(25)) return 'outOfMemory';
  return random.pick<Ending>([
    'close',
    'close',
    'terminate',
    'terminate',
    'terminate',
    'exit',
    'crash',
  ]);
}

export class Crew {
  readonly ended: Record<Ending, number> = {
    close: 0,
    terminate: 0,
    exit: 0,
    crash: 0,
    outOfMemory: 0,
  };
  #members: Peer[] = [];
  #shared!: SharedGroup;

  constructor(
    readonly ledger: Ledger,
    readonly random: Random,
  ) {}

  async start(shared: SharedGroup): Promise<void> {
    this.#shared = shared;
    this.#members = await Promise.all(
      Array.from({ length: SEATS }, (_, seat) => this.#spawn(seat)),
    );
    for (const { thread } of this.#members) thread.post.start(this.#members);
  }

  /** Ends a thread in the middle of its work, and seats a new one. */
  async replaceOne(): Promise<void> {
    const seat = ELDERS + this.random.below(SEATS - ELDERS);
    const leaver = this.#members[seat].thread;
    await this.#end(this.#members[seat], chooseEnding(this.random));

    const newcomer = await this.#spawn(seat);
    this.#members[seat] = newcomer;
    newcomer.thread.post.start(this.#members);
    for (const { thread } of this.#members) {
      if (thread !== newcomer.thread) thread.post.replace(leaver.id, newcomer);
    }
  }

  async retainedBytes(): Promise<number> {
    const elders = this.#members.slice(0, ELDERS);
    const theirs = await Promise.all(elders.map(({ thread }) => thread.call.retainedBytes()));
    return theirs.reduce((sum, bytes) => sum + bytes, retainedBytes());
  }

  async finish(): Promise<void> {
    await Promise.all(this.#members.map(({ thread }) => thread.call.rest()));
    await Promise.all(this.#members.map(({ thread }) => thread.call.cleanedUp()));
    await Promise.all(this.#members.map(({ thread }) => thread.close()));
  }

  async #spawn(seat: number): Promise<Peer> {
    const data: member.MemberData = {
      seat,
      seed: this.random.nextSeed(),
      cells: this.ledger.cells,
      shared: this.#shared,
    };
    const thread = spawn<typeof member>(new URL('member.js', import.meta.url), {
      name: `seat ${seat}`,
      data,
      resourceLimits: { maxOldGenerationSizeMb: 64, maxYoungGenerationSizeMb: 8 },
    });
    const port = await thread.waitForCheckIn();
    return { seat, thread, port, remote: await thread.call.openRemote() };
  }

  async #end({ seat, thread }: Peer, ending: Ending): Promise<void> {
    this.ledger.dismiss(seat, thread.id);
    const lines = ending === 'close' ? 1 + this.random.below(MOST_LINES) : 0;
    for (let line = 0; line < lines; line++) thread.post.log(line);
    endings[ending](thread);
    // While main blocks, Node cannot tell it of the death, and the runtime must see that itself.
    const exit = this.random.oneIn(2) ? thread.joinSync({ timeout: STALL }) : await thread.join();
    if ((exit.code === 0) !== (ending === 'close')) {
      reportFault(this.ledger, `thread ${thread.id} had the wrong exit for ${ending}`, exit);
    }
    if (lines > 0) this.#checkJournal(thread.id, lines);
    this.ledger.vacate(seat);
    this.ended[ending]++;
  }

  #checkJournal(threadId: number, lines: number): void {
    const fault = faultOfJournal(takeJournal(threadId), lines);
    if (fault) reportFault(this.ledger, `thread ${threadId} closed with a bad journal: ${fault}`);
    else this.ledger.count('lines', lines);
  }
}
