import { publish } from '@threadloop/ipc';
import { Port, RunLoop } from 'threadloop';
import { commands, PORT_NAME } from './protocol.js';

/** Keeps keys and values for other processes. The published port keeps this one alive. */
export function serve(): void {
  const store = new Map<string, string>();
  const port: Port = new Port(({ id, data }) => {
    const [key, value] = data as string[];
    switch (id) {
      case commands.get:
        if (!store.has(key)) throw new Error(`Nothing is stored under ${JSON.stringify(key)}`);
        return store.get(key);
      case commands.set:
        store.set(key, value);
        return 'stored';
      case commands.list:
        return [...store.keys()].join('\n');
      case commands.stop:
        // In a later pass, so that this reply goes out first.
        RunLoop.current.performAfter(0, () => port.invalidate());
        return 'stopping';
      default:
        throw new Error(`There is no command with id ${id}`);
    }
  });
  RunLoop.current.add(port);
  publish(PORT_NAME, port);
  console.log('serving');
}
