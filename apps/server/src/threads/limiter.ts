// One shard of the rate limiter. A client's key always leads to the same one.
import { Thread } from 'threadloop';
import { RateLimiter } from '../rate-limiter.js';

const limiter = new RateLimiter(Thread.current.data as number);

export const admit = (client: string): boolean => limiter.admit(client);
