// The HTTP layer of apps/server, on a back end that has only what the benchmark's requests use.
import type { Backend, BackendOptions } from '@threadloop/server/dist/backend.js';
import { runServer } from '@threadloop/server/dist/cli.js';
import { refusal } from '@threadloop/server/dist/refusal.js';

type ReadingBackend = Pick<Backend, 'admit' | 'getAccount' | 'summarize' | 'close'>;

function refuse(): never {
  throw refusal(501, 'This server answers only /accounts/ID and /summary');
}

export function runReadingServer(
  open: (options: BackendOptions) => Promise<ReadingBackend>,
): Promise<void> {
  const rest = { createAccount: refuse, forecast: refuse, listAccounts: refuse, transfer: refuse };
  return runServer(async (options) => ({ ...rest, ...(await open(options)) }));
}
