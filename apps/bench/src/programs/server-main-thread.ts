// The server of apps/server, with SQLite and the rate limiter on the main thread.
import { Bank } from '@threadloop/server/dist/bank.js';
import { RateLimiter } from '@threadloop/server/dist/rate-limiter.js';
import { runReadingServer } from './reading-server.js';

await runReadingServer(async ({ file, seed, rate }) => {
  const bank = new Bank(file, seed);
  const limiter = new RateLimiter(rate);
  return {
    admit: async (client) => limiter.admit(client),
    getAccount: async (id) => bank.getAccount(id),
    summarize: async () => bank.summarize(),
    close: async () => bank.close(),
  };
});
