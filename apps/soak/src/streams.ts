// Reads one random stream from a peer, and judges its items and its end.
import { Mode } from 'threadloop';
import { reportFault } from './faults.js';
import { faultOfEnd, faultOfItem, type Item, type StreamRequest } from './items.js';
import type { Ledger } from './ledger.js';
import type { Contact } from './letter.js';
import { judgeFailure, type Options } from './outcomes.js';
import type { Random } from './random.js';

function chooseOptions(random: Random, blocks: boolean, isAsync: boolean): Options {
  const options: Options = {};
  if (random.oneIn(20)) options.timeout = random.below(2000) / 1000;
  if (!blocks && random.oneIn(10)) options.signal = AbortSignal.timeout(random.below(10));
  if (blocks && random.oneIn(4)) options.replyMode = Mode.default;
  // No promise settles on a blocked thread, so two of these can stand each other off for good.
  if (blocks && isAsync) options.timeout ??= 20;
  return options;
}

export async function readStream(
  { peer, stamper }: Contact,
  ledger: Ledger,
  random: Random,
): Promise<void> {
  const [blocks, isAsync] = [random.oneIn(3), random.oneIn(3)];
  const options = chooseOptions(random, blocks, isAsync);
  const request: StreamRequest = {
    stamp: stamper.next(!blocks && Object.keys(options).length === 0),
    count: random.below(200),
    // The large ones fill the window, so that their producer has to wait.
    size: random.below(random.oneIn(4) ? 10_000 : 100),
    isAsync,
    throws: random.oneIn(10),
  };
  const wanted = random.oneIn(3) ? 1 + random.below(50) : Infinity;
  const source = (random.oneIn(3) ? peer.remote : peer.thread).with(options);
  let taken = 0;

  function judge(fault: string | undefined): void {
    if (fault) reportFault(ledger, `a stream of thread ${peer.thread.id}: ${fault}`, request);
  }

  /** Says whether another is wanted. */
  function take(item: Item): boolean {
    judge(faultOfItem(request, taken, item));
    return ++taken < wanted;
  }

  ledger.count(blocks ? 'blockingStreams' : 'awaitedStreams');
  try {
    if (blocks) {
      for (const item of source.streamSync.items(request)) if (!take(item)) break;
    } else {
      for await (const item of source.stream.items(request)) if (!take(item)) break;
    }
    if (taken < wanted) judge(faultOfEnd(request, taken, false));
    ledger.count(taken < wanted ? 'answered' : 'brokenOff');
  } catch (error) {
    if (error instanceof RangeError) judge(faultOfEnd(request, taken, true));
    judgeFailure(ledger, error, { what: 'a stream', peer, blocks, options, stamp: request.stamp });
  }
  ledger.count('items', taken);
}
