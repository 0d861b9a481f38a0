import { Tinypool } from 'tinypool';
import type { Client } from './client.js';
import { clientOf, poolOptions } from './pool.js';

export function connect(): Partial<Client> {
  return clientOf(new Tinypool(poolOptions));
}
