// Borrows a remote function from a peer, calls it, invalidates it, and judges each step.
import { type Remote, remote, type Thread } from 'threadloop';
import { reportFault } from './faults.js';
import type { Held } from './held.js';
import type { Ledger } from './ledger.js';
import type { Contact } from './letter.js';
import { judgeFailure } from './outcomes.js';
import type { Random } from './random.js';

/** Adds a number to its list, and returns the list. */
export type Recorder = Remote<(number: number) => number[]>;

export function lendRecorder(holder: Thread, held: Held): Recorder {
  const numbers: number[] = [];
  function record(number: number): number[] {
    numbers.push(number);
    return [...numbers];
  }
  const recorder = remote(record, { holder });
  recorder.onInvalidate(held.add(`a remote function for thread ${holder.id}`));
  return recorder;
}

/** Resolves with the whole list. The last call is still on its way as the handle is invalidated. */
function recordUpTo(recorder: Recorder, last: number, blocks: boolean): Promise<number[]> {
  try {
    for (let number = 0; number < last; number++) {
      if (blocks && number % 2 === 1) recorder.callSync(number);
      else recorder.post(number);
    }
    return recorder.call(last);
  } finally {
    recorder.invalidate();
  }
}

export async function useHandle({ peer }: Contact, ledger: Ledger, random: Random): Promise<void> {
  const [blocks, last] = [random.oneIn(4), random.below(8)];
  const complain = (fault: string, detail: unknown) =>
    reportFault(ledger, `a remote function of thread ${peer.thread.id} ${fault}`, detail);

  ledger.count('handles');
  try {
    const recorder = await peer.thread.call.lend();
    const numbers = await recordUpTo(recorder, last, blocks);
    if (numbers.length !== last + 1 || numbers.some((number, index) => number !== index)) {
      complain(`did not run calls 0 to ${last} once each and in order`, numbers);
    }
    await recorder.call(last + 1).then(
      (later) => complain('ran a call after it was invalidated', later),
      (error) => {
        if (error?.code !== 'ERR_REMOTE_INVALID') throw error;
      },
    );
    ledger.count('answered');
  } catch (error) {
    judgeFailure(ledger, error, { what: 'a remote function', peer, blocks });
  }
}
