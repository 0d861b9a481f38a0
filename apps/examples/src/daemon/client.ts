import { lookup } from '@threadloop/ipc';
import { type Command, commands, PORT_NAME } from './protocol.js';

/** Sends one command and prints the answer. What the daemon throws is thrown here. */
export function ask(command: Command, args: string[]): void {
  const daemon = lookup(PORT_NAME);
  if (!daemon) throw new Error('No daemon is running. Start one: npm run example -- daemon serve');
  console.log(daemon.requestSync({ id: commands[command], data: args }, { timeout: 30_000 }));
}
