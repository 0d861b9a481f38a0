// All that the HTTP layer needs. It does not know on which threads the work is done.

export interface Account {
  id: number;
  name: string;
  balance: number;
}

export interface Transfer {
  from: number;
  to: number;
  amount: number;
}

export interface Summary {
  accounts: number;
  total: number;
  median: number | null;
}

export interface Forecast {
  years: number;
  mean: number;
  chanceOfLoss: number;
}

export interface BackendOptions {
  file: string;
  /** How many accounts a new file starts with. */
  seed: number;
  /** How many requests one client may make in a second. */
  rate: number;
  /** How many forecasts may run at once, and how many more may wait. */
  threads?: number;
  queue: number;
}

/** A `signal` aborts when the client has left. */
export interface Backend {
  /** Counts a request. False if the client is over its rate. */
  admit(client: string): Promise<boolean>;
  getAccount(id: number): Promise<Account>;
  createAccount(name: string, balance: number): Promise<Account>;
  /** In pages, by id. */
  listAccounts(after: number, limit: number, signal: AbortSignal): AsyncIterable<Account[]>;
  summarize(signal: AbortSignal): Promise<Summary>;
  /** Resolves with the transfer's id, once it is in the file. */
  transfer(transfer: Transfer, signal: AbortSignal): Promise<number>;
  /** Refuses with a 503 if too many wait. */
  forecast(balance: number, runs: number, signal: AbortSignal): Promise<Forecast>;
  /** Kills the database's thread, to show the recovery. */
  crash?(): void;
  close(): Promise<void>;
}
