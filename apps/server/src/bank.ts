// The SQL. It is synchronous, and knows nothing of threads.
import Database from 'libsql';
import type { Account, Summary, Transfer } from './backend.js';
import { notNow, refusal } from './refusal.js';

const PAGE_SIZE = 500;

// After a crash, the dead thread's connection can hold its lock for a moment more.
const SETUP = `
  PRAGMA busy_timeout = 5000;
  PRAGMA journal_mode = WAL;
  CREATE TABLE IF NOT EXISTS accounts (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, balance INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS transfers (
    id INTEGER PRIMARY KEY, payer INTEGER NOT NULL, payee INTEGER NOT NULL, amount INTEGER NOT NULL);`;

const QUERIES = {
  seed: `WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ?)
    INSERT INTO accounts (name, balance) SELECT 'account ' || CAST(n AS INTEGER), 1000 FROM numbers`,
  account: 'SELECT id, name, balance FROM accounts WHERE id = ?',
  page: 'SELECT id, name, balance FROM accounts WHERE id > ? ORDER BY id LIMIT ?',
  create: 'INSERT INTO accounts (name, balance) VALUES (?, ?)',
  credit: 'UPDATE accounts SET balance = balance + ? WHERE id = ?',
  record: 'INSERT INTO transfers (payer, payee, amount) VALUES (?, ?, ?)',
  summary: `SELECT count(*), total(balance), (
      SELECT balance FROM accounts ORDER BY balance LIMIT 1 OFFSET (SELECT count(*) / 2 FROM accounts)
    ) FROM accounts`,
};

type Statements = Record<keyof typeof QUERIES, Database.Statement<unknown[]>>;

export class Bank {
  readonly #db: Database.Database;
  readonly #statements: Statements;

  constructor(file: string, seed: number) {
    this.#db = new Database(file);
    this.#db.exec(SETUP);
    const prepared = Object.entries(QUERIES).map(([name, sql]) => [name, this.#db.prepare(sql)]);
    this.#statements = Object.fromEntries(prepared);
    this.#statements.account.raw();
    this.#statements.summary.raw();
    if (seed > 0 && this.#statements.page.all(0, 1).length === 0)
      this.#write(() => this.#statements.seed.run(seed));
  }

  getAccount(id: number): Account {
    const row = this.#statements.account.get(id) as [number, string, number] | undefined;
    if (row === undefined) throw refusal(404, `There is no account ${id}`);
    return { id, name: row[1], balance: row[2] };
  }

  createAccount(name: string, balance: number): Account {
    const { lastInsertRowid } = this.#write(() => this.#statements.create.run(name, balance));
    return { id: Number(lastInsertRowid), name, balance };
  }

  /** Each page is a query of its own, so a slow reader holds no cursor open. */
  *listAccounts(after: number, limit: number): Generator<Account[]> {
    for (let last = after, left = limit; left > 0; ) {
      const page = this.#statements.page.all(last, Math.min(left, PAGE_SIZE)) as Account[];
      if (page.length === 0) return;
      last = page[page.length - 1].id;
      left -= page.length;
      yield page;
    }
  }

  /** The slow query: it sorts the whole table. */
  summarize(): Summary {
    const [accounts, total, median] = this.#statements.summary.get() as number[];
    return { accounts, total, median };
  }

  /** A negative amount takes money out. */
  credit(id: number, amount: number): void {
    const balance = this.getAccount(id).balance + amount;
    if (balance < 0) throw refusal(409, `Account ${id} has less than ${-amount}`);
    if (!Number.isSafeInteger(balance)) throw refusal(409, `Account ${id} cannot hold so much`);
    this.#statements.credit.run(amount, id);
  }

  record({ from, to, amount }: Transfer): number {
    return Number(this.#statements.record.run(from, to, amount).lastInsertRowid);
  }

  /**
   * Every write takes the lock here first. The driver does not reset a prepared statement that has
   * met SQLITE_BUSY, and no transaction could commit while that one counts as in progress.
   */
  begin(): void {
    try {
      this.#db.exec('BEGIN IMMEDIATE');
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY') throw error;
      throw notNow(503, 'The database is locked by another program. Nothing has been written.');
    }
  }

  commit(): void {
    this.#db.exec('COMMIT');
  }

  /** False if no transaction was open. */
  rollBack(): boolean {
    if (!this.#db.inTransaction) return false;
    this.#db.exec('ROLLBACK');
    return true;
  }

  close(): void {
    this.#db.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.#db.close();
  }

  #write<R>(change: () => R): R {
    this.begin();
    try {
      const result = change();
      this.commit();
      return result;
    } finally {
      this.rollBack();
    }
  }
}
