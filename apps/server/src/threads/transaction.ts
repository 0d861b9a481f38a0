// A transaction that lasts for several calls. Meanwhile the thread runs its loop in a mode that only
// the transaction's calls are for, so all other requests wait, and see none of its changes.
import { currentCall, Mode, Observer, type Remote, RunLoop, remote, Timer } from 'threadloop';
import type { Transfer } from '../backend.js';
import type { Bank } from '../bank.js';
import { log } from '../log.js';
import { refusal } from '../refusal.js';

const MODE = 'transaction';
/** A caller that stalls must not keep everyone else out for longer. */
const TIME_LIMIT_MS = 2000;

export interface Transaction {
  credit(id: number, amount: number): void;
  record(transfer: Transfer): number;
  commit(): void;
}

/** It rolls back if its handle is disposed of before the commit, or if its caller's thread ends. */
export function beginTransaction(bank: Bank): Remote<Transaction> {
  const loop = RunLoop.current;
  const run = new AbortController();
  const end = (): void => run.abort(refusal(503, 'The transaction has been rolled back'));
  const whileOpen = (): Bank => {
    run.signal.throwIfAborted();
    return bank;
  };

  bank.begin();
  const transaction = remote<Transaction>(
    {
      credit: (id, amount) => whileOpen().credit(id, amount),
      record: (transfer) => whileOpen().record(transfer),
      commit() {
        whileOpen().commit();
        log('committed');
        end();
      },
    },
    // A call that comes too late is refused in the default mode.
    { modes: [MODE, Mode.default], holder: currentCall()?.caller },
  );
  const timeLimit = new Timer(end, { delay: TIME_LIMIT_MS });
  // However the run ends, this comes before the next request does.
  const cleanUp = new Observer(
    () => {
      if (bank.rollBack()) log('rolled back');
      end();
      for (const item of [transaction, timeLimit, cleanUp]) item.invalidate();
    },
    { activities: ['exit'] },
  );
  transaction.onInvalidate(end);
  loop.add(timeLimit, MODE);
  loop.add(cleanUp, MODE);
  loop.runAsync({ mode: MODE, signal: run.signal });
  return transaction;
}
