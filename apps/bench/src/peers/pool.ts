// What piscina and tinypool have in common.
import { type Client, workerUrl } from './client.js';

/** One worker that never retires, and is sent each task at once, which is a pool's fastest. */
export const poolOptions = {
  filename: workerUrl('pool').href,
  minThreads: 1,
  maxThreads: 1,
  concurrentTasksPerWorker: 1000,
};

interface Pool {
  run(task: unknown, options: { name: string }): Promise<unknown>;
}

export function clientOf(pool: Pool): Partial<Client> {
  return {
    add: (a, b) => pool.run([a, b], { name: 'addPair' }) as Promise<number>,
    echo: (value) => pool.run(value, { name: 'echo' }),
    echoAfter: (micros, value) => pool.run([micros, value], { name: 'echoAfterPair' }),
    lastByte: (bytes) => pool.run(bytes, { name: 'lastByte' }) as Promise<number>,
    put: (key, value) => pool.run([key, value], { name: 'putPair' }) as Promise<number>,
    get: (key) => pool.run(key, { name: 'get' }),
  };
}
