// The thread that has the SQLite file.
import { onClose, propagate, type Remote, Thread } from 'threadloop';
import type { Account, BackendOptions, Summary } from '../backend.js';
import { Bank } from '../bank.js';
import { log, requestId } from '../log.js';
import { beginTransaction, type Transaction } from './transaction.js';

const { file, seed } = Thread.current.data as BackendOptions;
const bank = new Bank(file, seed);
propagate('requestId', requestId);
onClose(() => {
  bank.close();
  log('database closed');
});

/** By the time that this thread closes, every client has left. So no query that waits is begun. */
function openBank(): Bank {
  Thread.current.closing.throwIfAborted();
  return bank;
}

export const getAccount = (id: number): Account => bank.getAccount(id);
export const summarize = (): Summary => openBank().summarize();
export const begin = (): Remote<Transaction> => beginTransaction(openBank());

export function createAccount(name: string, balance: number): Account {
  const account = openBank().createAccount(name, balance);
  log('account created', { id: account.id });
  return account;
}

export function* listAccounts(after: number, limit: number): Generator<Account[]> {
  let rows = 0;
  try {
    for (const page of bank.listAccounts(after, limit)) {
      rows += page.length;
      yield page;
    }
  } finally {
    log('listing ended', { rows });
  }
}

export function crash(): never {
  throw new Error('The database thread was asked to crash');
}
