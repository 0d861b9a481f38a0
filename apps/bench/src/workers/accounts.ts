// What each thread of a crowded job does, for either contender.
import { AsyncLocalStorage } from 'node:async_hooks';
import { echoAfter } from './operations.js';

export interface Account {
  id: number;
  name: string;
  /** The context that the thread saw, so that the caller can check that it came along. */
  readBy: string | null;
  tags?: string[];
}

const LOOKUP_MICROS = 5;
const ROWS_KEPT = 500;

export const request = new AsyncLocalStorage<string>();
const visits = new Map<string, number>();
const saved = new Map<number, Account>();

export const admit = (client: string): number =>
  visits.set(client, (visits.get(client) ?? 0) + 1).size;

export function find(id: number): Account {
  echoAfter(LOOKUP_MICROS);
  return { id, name: `account ${id}`, readBy: request.getStore() ?? null };
}

export const save = (account: Account): number => saved.set(account.id % ROWS_KEPT, account).size;
