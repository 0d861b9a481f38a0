import { CommandSource, Port, RunLoop } from 'threadloop';
import { count } from './operations.js';

export * from './operations.js';

export function openPort(): Port {
  const port = new Port(({ data }) => count(data as number));
  RunLoop.current.add(port);
  return port;
}

export function openCommands(): CommandSource<number> {
  const commands = new CommandSource(count);
  RunLoop.current.add(commands);
  return commands;
}
