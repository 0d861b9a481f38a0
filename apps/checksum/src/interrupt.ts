import { quit } from './output.js';

const onInterrupt = (): never => quit('interrupted', 130);

export function quitOnInterrupt(): void {
  process.on('SIGINT', onInterrupt);
}

/**
 * `process.exit` waits for a thread that is blocked in a read, which on a stream can last for ever.
 * So while `read` runs, Ctrl-C is left to end the process as it does by default.
 */
export async function interruptibly(read: () => Promise<void>): Promise<void> {
  process.off('SIGINT', onInterrupt);
  try {
    await read();
  } finally {
    quitOnInterrupt();
  }
}
