import { publish } from '@threadloop/ipc';
import { Port, RunLoop } from 'threadloop';
import { add } from '../workers/operations.js';

const port = new Port(({ data }) => add(...(data as [number, number])));
RunLoop.current.add(port);
publish(process.argv[2], port);
process.on('disconnect', () => process.exit());
process.send?.('ready');
